// One line for each member: its name and type, then as much of its summary as there is room for.
import { clip, measure } from './cells.js';

export interface MemberRow {
  readonly term: string;
  /** The cells between the two. */
  readonly gap: number;
  readonly summary: string;
}

const GUTTER = 2;
const WIDEST_COLUMN = 44;
/** The share of the line that the column of terms may take. */
const TERM_SHARE = 0.42;
const SHORTEST_SUMMARY = 20;

export function memberRows(
  rows: readonly (readonly [term: string, summary: string])[],
  width: number,
): MemberRow[] {
  const widest = Math.min(WIDEST_COLUMN, Math.floor(width * TERM_SHARE));
  const terms = rows.map(([term]) => (width < Infinity ? briefTerm(term, widest, width) : term));
  const fitting = terms.map(measure).filter((cells) => cells <= widest);
  // A column that many terms overrun looks worse than none.
  const column = fitting.length >= terms.length * 0.75 ? fitting.reduce((a, b) => Math.max(a, b), 0) : 0;
  return terms.map((term, index) => {
    const gap = Math.max(column - measure(term), 0) + GUTTER;
    const room = width - measure(term) - gap;
    const whole = rows[index]?.[1] ?? '';
    const summary = room < Math.min(SHORTEST_SUMMARY, measure(whole)) ? '' : shortened(whole, room);
    return { term, gap: summary === '' ? 0 : gap, summary };
  });
}

/** A long call gives up its parameters before its summary does. */
function briefTerm(term: string, column: number, width: number): string {
  if (measure(term) <= column) return term;
  return shortened(term.replace(/^(\w+)\((?!\)).+?\)(?=: |$)/, '$1(…)'), width);
}

function shortened(text: string, room: number): string {
  if (measure(text) <= room) return text;
  const cut = clip(text, room);
  const lastSpace = cut.lastIndexOf(' ');
  return `${(lastSpace > cut.length / 2 ? cut.slice(0, lastSpace) : clip(cut, room - 1)).replace(/[,.;:]$/, '')}…`;
}
