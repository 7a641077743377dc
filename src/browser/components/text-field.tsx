// The field of the query bar and the find bar. ink-text-input takes the typing, Backspace and Enter.
// Its caret cannot be moved from outside, so it is given the text before the caret, and the rest is drawn after it.
import { Box, type DOMElement, Text } from 'ink';
import TextInput from 'ink-text-input';
import { createContext, type ReactElement, useContext, useLayoutEffect, useRef } from 'react';
import { measure } from '../../formatters/monospace/cells.js';
import { type Field, textIn } from '../state/field.js';
import type { Cell } from '../state/geometry.js';
import type { Dispatch } from '../state/state.js';
import { Fill, Fixed } from './layout.js';
import { Styled } from './styled.js';

/** Is told where the caret is, so that the terminal's own cursor can show it. */
export const CaretContext = createContext<(cell: Cell | undefined) => void>(() => {});

interface TextFieldProps {
  readonly field: Field;
  readonly placeholder: string;
  readonly width: number;
  readonly dispatch: Dispatch;
}

export function TextField({ field, placeholder, width, dispatch }: TextFieldProps): ReactElement {
  const { before, after } = field;
  const caret = useRef<DOMElement>(null);
  const placeCaret = useContext(CaretContext);
  useLayoutEffect(() => {
    placeCaret(cellOf(caret.current ?? undefined));
    return () => placeCaret(undefined);
  });
  // A long text loses its start, so that the caret and a little of what follows stay in view.
  const room = Math.max(width - Math.min(after ? measure(after) + 1 : 0, Math.floor(width / 4)), 0);
  return (
    <Fixed width={Math.max(width, 0)} height={1}>
      <Fixed width={Math.min(measure(before), room)}>
        <Text wrap="truncate-start">
          <TextInput
            // TextInput keeps a caret of its own. Remounting it for each value puts that caret at the end.
            key={before}
            value={before}
            showCursor={false}
            onChange={(text) => dispatch({ type: 'edit', before: text })}
            onSubmit={() => dispatch({ type: 'key', key: 'enter' })}
          />
        </Text>
      </Fixed>
      <Box ref={caret} />
      <Fill marginRight={1}>
        {textIn(field) === '' && <Styled look="quiet">{placeholder}</Styled>}
        {after !== '' && <Styled>{after}</Styled>}
      </Fill>
    </Fixed>
  );
}

function cellOf(element: DOMElement | undefined): Cell {
  if (!element?.yogaNode) return { x: 0, y: 0 };
  const { x, y } = cellOf(element.parentNode);
  return { x: x + element.yogaNode.getComputedLeft(), y: y + element.yogaNode.getComputedTop() };
}
