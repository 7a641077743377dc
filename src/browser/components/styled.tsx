// Text in the theme's colors. A theme names looks by meaning, and is shared with `-f terminal`.
import { Box, Text } from 'ink';
import { createContext, memo, type ReactElement, type ReactNode, useContext } from 'react';
import { pad } from '../../formatters/monospace/cells.js';
import { type PaintOptions, paintLine } from '../../formatters/terminal/paint.js';
import type { Role, Span } from '../../formatters/terminal/spans.js';
import { THEMES } from '../../formatters/terminal/theme.js';

export const ThemeContext = createContext(THEMES.auto);
const SelectedContext = createContext(false);

interface LineProps extends Pick<PaintOptions, 'links'> {
  readonly spans: readonly Span[];
}

/** One line of differently styled spans. It ends in an ellipsis if its box is too narrow. */
export const Line = memo(function Line({ spans, links }: LineProps): ReactElement {
  const theme = useContext(ThemeContext);
  const shown = useContext(SelectedContext) ? spans.map(asSelected) : spans;
  // Ink gives an empty text no height.
  return <Text wrap="truncate-end">{paintLine(shown, theme, { links }) || ' '}</Text>;
});

interface StyledProps {
  readonly look?: Role;
  readonly bold?: boolean;
  readonly strike?: boolean;
  readonly children: string;
}

export function Styled({ look, bold, strike, children }: StyledProps): ReactElement {
  return <Line spans={[{ text: children, role: look, bold, strike }]} />;
}

interface ListItemProps {
  readonly width: number;
  readonly isSelected: boolean;
  /** The cells before the row, which are not highlighted. */
  readonly margin?: number;
  /** What stands before the content of the selected row. The others leave as much room. */
  readonly pointer?: string;
  readonly children: ReactNode;
}

/** A row of a list, whose last part stands at its right edge. The selected one is highlighted from edge to edge. */
export function ListItem({
  width,
  isSelected,
  margin = 0,
  pointer = '',
  children,
}: ListItemProps): ReactElement {
  return (
    <SelectedContext value={isSelected}>
      <Box
        width={width}
        height={1}
        flexShrink={0}
        marginLeft={margin}
        paddingLeft={pointer.length}
        justifyContent="space-between"
      >
        {isSelected && (
          <Box position="absolute" width={width} marginLeft={-pointer.length}>
            <Styled>{pad(pointer, width)}</Styled>
          </Box>
        )}
        {children}
      </Box>
    </SelectedContext>
  );
}

function asSelected({ text, role }: Span): Span {
  return { text, role: 'selection', bold: role === 'match', underline: role === 'match' };
}
