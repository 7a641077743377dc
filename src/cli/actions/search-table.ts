// Search results for a terminal: aligned, marked, and one to a line.
import { measure, spaces, truncate } from '../../formatters/monospace/cells.js';
import { paintLine } from '../../formatters/terminal/paint.js';
import type { Role, Span } from '../../formatters/terminal/spans.js';
import { THEMES, type ThemeName } from '../../formatters/terminal/theme.js';
import type { Marks, SearchResult } from '../../search/index.js';

interface Cell {
  readonly text: string;
  readonly marks?: Marks;
  readonly role?: Role;
  /** The width of its column, if it stands in one. */
  readonly width?: number;
}

const GAP = 2;
/** The most of a line that the names may take. */
const NAME_SHARE = 0.4;
const LEAST_SUMMARY = 30;

/** A width of 0 cuts nothing, and with no theme there are no escapes. */
export function resultTable(results: readonly SearchResult[], width: number, theme?: ThemeName): string {
  const room = width || Number.POSITIVE_INFINITY;
  const widest = (field: 'name' | 'kind' | 'ref'): number =>
    results.reduce((most, { entry }) => Math.max(most, measure(entry[field])), 0);
  const nameWidth = Math.min(widest('name'), Math.ceil(NAME_SHARE * room));
  const [kindWidth, refWidth] = [widest('kind'), widest('ref')];
  // References are never cut short. Without room for all, one shows only where the name alone would not resolve.
  const hasReferences = nameWidth + kindWidth + refWidth + 3 * GAP + LEAST_SUMMARY <= room;

  const lines = results.map(({ entry, marks, snippet, set }) => {
    const needsReference = set !== undefined || entry.kind === 'section';
    const cells: Cell[] = [
      { text: entry.name, marks, role: entry.deprecated ? 'quiet' : undefined, width: nameWidth },
      { text: entry.kind, role: 'quiet', width: kindWidth },
      ...(hasReferences || needsReference
        ? [{ text: entry.ref, role: 'codeLink', width: hasReferences ? refWidth : undefined } as const]
        : []),
      snippet ?? { text: entry.summary },
    ];
    return `${paintLine(lineOf(cells, room), theme && THEMES[theme])}\n`;
  });
  return lines.join('');
}

function lineOf(cells: readonly Cell[], room: number): Span[] {
  const spans: Span[] = [];
  let [start, end] = [0, 0];
  for (const cell of cells) {
    const text = truncate(cell.text, Math.min(cell.width ?? room, room - start));
    if (text !== '') {
      spans.push({ text: spaces(start - end) }, ...markedSpans({ ...cell, text }));
      end = start + measure(text);
    }
    start += (cell.width ?? measure(text)) + GAP;
  }
  return spans;
}

function markedSpans({ text, marks = [], role }: Cell): Span[] {
  let at = 0;
  const spans = marks.flatMap(([start, end]): Span[] => {
    const before = text.slice(at, start);
    at = end;
    return [
      { text: before, role },
      { text: text.slice(start, end), role: 'match' },
    ];
  });
  return spans.concat({ text: text.slice(at), role });
}
