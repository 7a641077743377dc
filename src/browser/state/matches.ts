// Where the find bar's text is in the page. Case is ignored, and a match may run over the end of a wrapped line.
import type { Layout } from '../../formatters/terminal/layout.js';
import { cut } from '../../formatters/terminal/spans.js';
import { textIn } from './field.js';
import { isInView, pagerOf } from './pager.js';
import { textAt } from './place.js';
import type { State } from './state.js';

/** The part of a match that is on one line, in code units. */
export interface LineRange {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

type Matches = readonly (readonly LineRange[])[];

const lastFound = new WeakMap<Layout, { readonly text: string; readonly found: Matches }>();

export function matchesOf(state: State): Matches {
  const text = state.find ? textIn(state.find.field) : '';
  if (text === '') return [];
  const { layout } = pagerOf(state);
  const known = lastFound.get(layout);
  const found = known?.text === text ? known.found : search(layout, text);
  lastFound.set(layout, { text, found });
  return found;
}

/** The start of the current match, unless that has been scrolled away. */
export function currentMatch(state: State): LineRange | undefined {
  const first = matchesOf(state)[state.find?.current ?? -1]?.[0];
  return first && isInView(pagerOf(state), first.line) ? first : undefined;
}

/** The link in which a match ends. Its end counts, since `CFrame:Lerp` is about Lerp although it starts in a link to CFrame. */
export function linkAtMatch({ lines }: Layout, match: LineRange): number | undefined {
  return cut(lines[match.line]?.spans ?? [], [match])[0]?.at(-1)?.link;
}

function search(layout: Layout, wanted: string): Matches {
  let page = '';
  const pieces = layout.lines.map(({ continues, gap, margin }, line) => {
    page += continues ? gap : '\n';
    const start = page.length;
    page += textAt(layout, line).slice(margin);
    return { start, end: page.length, shift: margin - start };
  });
  const pattern = new RegExp(wanted.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'gi');
  let first = 0;
  return Array.from(page.matchAll(pattern), ({ index: start, 0: { length } }) => {
    while ((pieces[first + 1]?.start ?? Infinity) <= start) first += 1;
    const ranges: LineRange[] = [];
    for (
      let line = first, piece = pieces[line];
      piece && piece.start < start + length;
      piece = pieces[++line]
    ) {
      const [from, to] = [Math.max(start, piece.start), Math.min(start + length, piece.end)];
      ranges.push({ line, start: from + piece.shift, end: to + piece.shift });
    }
    return ranges;
  });
}
