// The key hints at the foot of the screen. Their keys are looked up in the key table.
import type { ReactElement } from 'react';
import { type Command, type Focus, keyFor } from '../input/key-table.js';
import { selectedLink } from '../state/links.js';
import { isHome } from '../state/query.js';
import type { State } from '../state/state.js';
import { Fixed } from './layout.js';
import { quiet } from './spans.js';
import { Line } from './styled.js';

type Hints = Readonly<Record<string, readonly Command[]>>;

const ENDING: Hints = { help: ['help'], quit: ['quit'] };
const CHOOSING: Hints = { choose: ['up', 'down'], open: ['accept'] };

const HINTS: Readonly<Record<Focus, Hints>> = {
  query: { ...CHOOSING, preview: ['pageDown'], leave: ['leave'], quit: ['quit'] },
  home: { search: ['search'], ...CHOOSING, ...ENDING },
  pager: {
    search: ['search'],
    find: ['find'],
    links: ['nextLink'],
    contents: ['contents'],
    back: ['back'],
    copy: ['copyCode'],
    ...ENDING,
  },
  contents: { move: ['up', 'down'], fold: ['fold', 'unfold'], jump: ['accept'], leave: ['leave'], ...ENDING },
  find: { keep: ['accept'], cancel: ['leave'] },
  labels: { cancel: ['leave'] },
  help: { scroll: ['down', 'up'], close: ['leave'], quit: ['quit'] },
};

function hintsFor(state: State): Hints {
  const { focus, query, find } = state;
  if (focus === 'query' && isHome(query)) return { ...CHOOSING, leave: ['leave'], ...ENDING };
  if (focus !== 'pager') return HINTS[focus];
  if (selectedLink(state) !== undefined)
    return { follow: ['accept'], next: ['nextLink'], back: ['back'], ...ENDING };
  return find
    ? { next: ['nextMatch'], previous: ['previousMatch'], clear: ['leave'], ...ENDING }
    : HINTS.pager;
}

/** As many hints as fit in `room`. The last two say how to get help or get out, and so they go last. */
export function KeyHints({ state, room }: { state: State; room: number }): ReactElement {
  const hints = Object.entries(hintsFor(state)).map(([word, commands]) => {
    const keys = commands.map((command) => keyFor(state.focus, command) || keyFor('home', command));
    return { word, keys: keys.join(keys.every((key) => /^\W$/.test(key)) ? '' : ' ') };
  });
  const cells = (): number => hints.reduce((sum, { word, keys }) => sum + keys.length + word.length + 3, -2);
  while (hints.length > 0 && cells() > room) hints.splice(Math.max(hints.length - 3, 0), 1);
  return (
    <Fixed columnGap={2}>
      {hints.map(({ word, keys }) => (
        <Line key={word} spans={[{ text: keys, role: 'hintKey' }, quiet(` ${word}`)]} />
      ))}
    </Fixed>
  );
}
