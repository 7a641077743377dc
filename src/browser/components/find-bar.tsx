// The find bar, which takes the footer's place while it has the keys.
import type { ReactElement } from 'react';
import { measure } from '../../formatters/monospace/cells.js';
import type { Span } from '../../formatters/terminal/spans.js';
import { EMPTY_FIELD, textIn } from '../state/field.js';
import { geometryOf } from '../state/geometry.js';
import { matchesOf } from '../state/matches.js';
import type { Dispatch, State } from '../state/state.js';
import { KeyHints } from './hints.js';
import { Fill, Fixed } from './layout.js';
import { Line, Styled } from './styled.js';
import { TextField } from './text-field.js';

const PROMPT = ' / ';
const PLACEHOLDER = 'Find in page';

export function FindBar({ state, dispatch }: { state: State; dispatch: Dispatch }): ReactElement {
  const field = state.find?.field ?? EMPTY_FIELD;
  const count = matchCount(state);
  const room = geometryOf(state.size).width - PROMPT.length - count.text.length;
  const width = Math.min(Math.max(measure(textIn(field)), PLACEHOLDER.length) + 2, room);
  return (
    <Fixed height={1}>
      <Fixed>
        <Styled look="accent">{PROMPT}</Styled>
      </Fixed>
      <TextField field={field} placeholder={PLACEHOLDER} width={width} dispatch={dispatch} />
      <Fill justifyContent="flex-end">
        <KeyHints state={state} room={room - width} />
      </Fill>
      {count.text !== '' && (
        <Fixed>
          <Line spans={[count]} />
        </Fixed>
      )}
    </Fixed>
  );
}

export function matchCount(state: State, lead = '  '): Span {
  const { length } = matchesOf(state);
  if (!state.find || textIn(state.find.field) === '') return { text: '' };
  if (length === 0) return { text: `${lead}no match`, role: 'caution' };
  const { current } = state.find;
  if (current === undefined) return { text: `${lead}${length} found`, role: 'accent' };
  return { text: `${lead}${Math.min(current + 1, length)}/${length}`, role: 'accent' };
}
