// The top row: the query bar, and while it is idle the breadcrumb of the section that is being read.
import type { ReactElement } from 'react';
import { measure } from '../../formatters/monospace/cells.js';
import { type Span, widthOf } from '../../formatters/terminal/spans.js';
import { keyFor } from '../input/key-table.js';
import { textIn } from '../state/field.js';
import { geometryOf } from '../state/geometry.js';
import { isHome } from '../state/query.js';
import type { Dispatch, State } from '../state/state.js';
import { breadcrumb } from './breadcrumb.js';
import { Fill, Fixed } from './layout.js';
import { quiet } from './spans.js';
import { Line, Styled } from './styled.js';
import { TextField } from './text-field.js';

const PROMPT = ' ❯ ';

export function QueryBar({ state, dispatch }: { state: State; dispatch: Dispatch }): ReactElement {
  const { focus, query, size } = state;
  if (focus !== 'query') return <IdleBar state={state} />;
  const room = geometryOf(size).width - PROMPT.length;
  const position = `  ${query.selected + 1}/${query.choices.length}`;
  const showsPosition =
    !isHome(query) && query.choices.length > 0 && measure(textIn(query.field)) + position.length <= room;
  return (
    <Fixed height={1}>
      <Fixed>
        <Styled look="accent">{PROMPT}</Styled>
      </Fixed>
      <TextField
        field={query.field}
        placeholder={invitation(state)}
        width={room - (showsPosition ? position.length : 0)}
        dispatch={dispatch}
      />
      {showsPosition && <Styled look="quiet">{position}</Styled>}
    </Fixed>
  );
}

/** It names its key, because letters are commands until that is pressed. */
function IdleBar({ state }: { state: State }): ReactElement {
  const { width } = geometryOf(state.size);
  const label = (text: string): Span[] => [
    quiet(`${PROMPT}${text} (press `),
    { text: keyFor('pager', 'search'), role: 'hintKey' },
    quiet(')'),
  ];
  const [long, short] = [label(invitation(state)), label('Search')];
  const trail = breadcrumb(state, width - widthOf(short) - 2);
  return (
    <Fixed height={1}>
      <Fill>
        <Line spans={widthOf(long) + widthOf(trail) + 3 <= width ? long : short} />
      </Fill>
      {trail.length > 0 && (
        <Fixed>
          <Line spans={trail} />
        </Fixed>
      )}
    </Fixed>
  );
}

function invitation({ library }: State): string {
  return `Search ${library.isReference ? 'the ' : ''}${library.catalog.main.title}`;
}
