// Replaces @alcalzone/ansi-tokenize inside Ink, which takes each line apart into cells and joins them
// again. The original segments the text and compares styles at every cell, for most of a frame's time.
import { isNarrow, measure } from '../../formatters/monospace/cells.js';
import { lettersOf } from '../state/field.js';
import { ESCAPES, NO_LINK, RESET } from '../terminal/escapes.js';

interface StyledCell {
  value: string;
  /** The escapes in force. A cell that Ink has left blank has neither. */
  readonly styles: readonly [look?: string, link?: string];
}

/** Ink ends a truncated span with one escape for each attribute, where ours all end with a reset. */
const ENDS_LOOK = /\[(?:0|2\d|39|49)m/;

/** Text and escapes by turns. */
export function tokenize(line: string): string[] {
  return line.split(ESCAPES);
}

export function styledCharsFromTokens(tokens: readonly string[]): StyledCell[] {
  const cells: StyledCell[] = [];
  let [look, link] = ['', ''];
  tokens.forEach((token, index) => {
    if (index % 2 === 0) addText(cells, token, [look, link]);
    else if (token.endsWith('m')) look = ENDS_LOOK.test(token) ? '' : look + token;
    else link = token === NO_LINK ? '' : token;
  });
  return cells;
}

function addText(cells: StyledCell[], text: string, styles: StyledCell['styles']): void {
  const mayBeInvisible = !isNarrow(text);
  for (const value of lettersOf(text)) {
    // Ink would give a cell of its own to a character that takes none.
    const last = cells.at(-1);
    if (!mayBeInvisible || measure(value) > 0) cells.push({ value, styles });
    else if (last) last.value += value;
  }
}

export function styledCharsToString(cells: readonly StyledCell[]): string {
  let [line, look, link] = ['', '', ''];
  const change = (nextLook = '', nextLink = ''): void => {
    if (nextLook !== look) line += (look && RESET) + nextLook;
    if (nextLink !== link) line += (link && NO_LINK) + nextLink;
    look = nextLook;
    link = nextLink;
  };
  for (const { value, styles } of cells) {
    change(styles[0], styles[1]);
    line += value;
  }
  change();
  return line;
}
