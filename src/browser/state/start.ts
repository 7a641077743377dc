// The state in which the browser opens.
import type { Match } from '../../query/resolve.js';
import type { History } from '../../store/history.js';
import { keyFor } from '../input/key-table.js';
import type { Library } from '../library/library.js';
import { EMPTY_FIELD, insert } from './field.js';
import type { Size } from './geometry.js';
import { FRESH_SIDEBAR, IDLE_QUERY, open } from './navigation.js';
import { startQuery } from './query.js';
import { settle } from './reduce.js';
import { type Notice, type State, withNotice } from './state.js';

export interface Start {
  readonly library: Library;
  readonly size: Size;
  readonly history: History;
  readonly query: string;
  /** What the query resolves to. With none, it is typed into the bar. */
  readonly matches: readonly Match[];
  readonly notices: readonly Notice[];
}

export function startState({ library, size, history, query, matches, notices }: Start): State {
  const [first, ...others] = matches;
  const field = insert(EMPTY_FIELD, query);
  const blank: State = {
    ...history,
    library,
    size,
    focus: 'query',
    isUntouched: !first?.ref.includes(':'),
    back: [],
    forward: [],
    beganAtHome: !first,
    query: IDLE_QUERY,
    sidebar: FRESH_SIDEBAR,
    label: '',
    help: { top: 0, from: 'query' },
    notices,
    effects: [],
  };
  if (!first) return settle(startQuery(blank, field));
  const opened = settle(open(blank, first));
  if (others.length === 0) return opened;
  const lastQuery = { ...IDLE_QUERY, field, choices: library.withFirst(matches, []), selected: 1 };
  const hint = `${matches.length} topics match. ${keyFor('pager', 'lastSearch')} lists them.`;
  return withNotice({ ...opened, lastQuery }, 'note', hint);
}
