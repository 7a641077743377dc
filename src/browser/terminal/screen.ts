// Turns whole frames into the escapes that change one into the next.
import { isNarrow, measure } from '../../formatters/monospace/cells.js';
import type { Theme } from '../../formatters/terminal/theme.js';
import type { Cell } from '../state/geometry.js';
import { ESCAPES, RESET } from './escapes.js';

const ERASE_REST = '\x1b[K';
const [BEGIN_UPDATE, END_UPDATE] = ['\x1b[?2026h', '\x1b[?2026l'];
export const [HIDE_CURSOR, SHOW_CURSOR] = ['\x1b[?25l', '\x1b[?25h'];

export class Screen {
  private rows: readonly string[] = [];
  private caret = '';
  /** The theme's own foreground and background, if it has them. */
  private readonly base: string;

  constructor({ screen }: Theme) {
    this.base = screen && `\x1b[${screen}m`;
  }

  /** Makes the next update write every row. */
  forget(): void {
    this.rows = [];
  }

  /** Gives '' if nothing has changed. */
  update(rows: readonly string[], cell: Cell | undefined): string {
    const changes = rows
      .map((row, y) => (row === this.rows[y] ? '' : `\x1b[${y + 1}H${this.onBase(pinColumns(row))}`))
      .join('');
    const caret = cell ? `\x1b[${cell.y + 1};${cell.x + 1}H${SHOW_CURSOR}` : '';
    if (changes === '' && caret === this.caret) return '';
    [this.rows, this.caret] = [rows, caret];
    return BEGIN_UPDATE + HIDE_CURSOR + changes + caret + END_UPDATE;
  }

  private onBase(row: string): string {
    return this.base ? this.base + row.replaceAll(RESET, RESET + this.base) + RESET : row;
  }
}

/** Terminals disagree on the width of emoji, so what follows one is put in its column by number. */
function pinColumns(row: string): string {
  const parts = row.split(ESCAPES);
  if (parts.every((part, index) => index % 2 === 1 || isNarrow(part))) return row + ERASE_REST;
  let column = 1;
  const placed = parts.map((part, index) => {
    if (index % 2 === 1) return part;
    column += measure(part);
    return isNarrow(part) ? part : `${part}\x1b[${column}G`;
  });
  return ERASE_REST + placed.join('');
}
