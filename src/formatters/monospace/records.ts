// A table too wide for its columns is stacked: each row is a record, whose fields the headings label.
import { textOf } from '../../raw/tree.js';
import { truncate } from './cells.js';
import type { Cell, Grid } from './grid.js';
import { holdsBlocks } from './wording.js';

const LONGEST_LABEL = 40;

export interface Headings {
  /** The heading cells above each column. */
  readonly above: readonly (readonly Cell[])[];
  /** Those that the labels show in full. The others have to be drawn once by themselves. */
  readonly repeated: ReadonlySet<Cell>;
}

export function headingsOf({ rows, headRows, columns }: Grid): Headings {
  const above = Array.from({ length: columns }, (): Cell[] => []);
  for (const cell of rows.slice(0, headRows).flat()) {
    if (cell.node.children.length === 0) continue;
    for (let offset = 0; offset < cell.columnSpan; offset++) above[cell.column + offset]?.push(cell);
  }
  const labeled = new Set(rows.slice(headRows).flatMap((row) => row.map(({ column }) => column)));
  const used = above.filter((_, column) => labeled.has(column)).flat();
  const isShort = (cell: Cell): boolean => !holdsBlocks(cell.node) && shortLabel(cell) === textOf(cell.node);
  return { above, repeated: new Set(used.filter(isShort)) };
}

export function shortLabel({ node }: Cell): string {
  return truncate(textOf(node).replace(/\s+/g, ' '), LONGEST_LABEL);
}
