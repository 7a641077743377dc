// Marks the selected link, the matches, the copied code and the links' labels on the lines in view.
import { measure } from '../../formatters/monospace/cells.js';
import { plainText, type Span } from '../../formatters/terminal/spans.js';
import { lettersOf } from '../state/field.js';
import { labelsOf } from '../state/links.js';
import { matchesOf } from '../state/matches.js';
import { pagerOf } from '../state/pager.js';
import type { State } from '../state/state.js';
import { restyle, type Spans, slice } from './spans.js';

export function highlightedLines(state: State): Spans[] {
  const pager = pagerOf(state);
  const { layout, top, height } = pager;
  const link = state.visit?.link;
  const copied = layout.code.find(({ source, end }) => source === state.copied && end > top);
  const rows = layout.lines.slice(top, top + height).map(({ spans }, index): Spans => {
    if (copied && top + index >= copied.start && top + index < copied.end) return spans.map(asCopied);
    if (link === undefined || !spans.some((span) => span.link === link)) return spans;
    return spans.map((span) => (span.link === link ? { ...span, role: 'selection' } : span));
  });
  matchesOf(state).forEach((ranges, index) => {
    const role = index === state.find?.current ? 'findCurrent' : 'find';
    for (const { line, start, end } of ranges) {
      const row = rows[line - top];
      if (row) rows[line - top] = restyle(row, start, end, { role });
    }
  });
  return state.focus === 'labels' ? withLabels(rows, labelsOf(pager), state.label) : rows;
}

function asCopied(span: Span): Span {
  return span.role === 'border' ? { text: span.text.replace('│', '┃'), role: 'tip' } : span;
}

/** Everything but the links that can still be chosen fades. */
function withLabels(rows: readonly Spans[], labels: ReadonlyMap<number, string>, typed: string): Spans[] {
  const live = new Map([...labels].filter(([, label]) => label.startsWith(typed)));
  const waiting = new Map(live);
  return rows.map((row) => {
    let labeled: Spans = row.map((span) =>
      live.has(span.link ?? -1) || span.role === 'border' ? span : { text: span.text, role: 'quiet' },
    );
    let offset = 0;
    const starts = row.flatMap(({ text, link = -1 }) => {
      const label = waiting.get(link);
      waiting.delete(link);
      offset += text.length;
      return label ? [{ label: label.slice(typed.length), start: offset - text.length }] : [];
    });
    for (const { label, start } of starts.reverse()) labeled = cover(labeled, start, label);
    return labeled;
  });
}

/** Draws a label over the spaces and punctuation before its link, or else over the link, so that no text moves. */
function cover(row: Spans, linkStart: number, label: string): Spans {
  const text = plainText(row);
  const free = /[ ,:({]*$/.exec(text.slice(Math.max(linkStart - label.length, 0), linkStart))?.[0] ?? '';
  const start = linkStart - free.length;
  let covered = '';
  for (const letter of lettersOf(text.slice(start))) {
    if (measure(covered) >= label.length) break;
    covered += letter;
  }
  const shown: Span = { text: label.padEnd(measure(covered)), role: 'label' };
  return [...slice(row, 0, start), shown, ...slice(row, start + covered.length)];
}
