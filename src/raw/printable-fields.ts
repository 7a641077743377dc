// Removes control characters from a reader's metadata; normalize.ts does so for a page's content. It works
// on parsed values, because an escape in JSON, YAML or a string literal can spell any character.
import { printable, printableLine, unprintableRanges } from './printable.js';
import { lastAtOrBefore } from './sorted.js';
import type { AuthoredText, Page } from './source.js';
import { element } from './tree.js';

/** Plain data, with each of its strings and keys as one printable line. */
export function printableFields<Data>(data: Data): Data {
  if (typeof data === 'string') return printableLine(data) as Data;
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(printableFields) as Data;
  const entries = Object.entries(data).map(([key, value]) => [printableLine(key), printableFields(value)]);
  return Object.fromEntries(entries);
}

/** Its `file` stays exact, since it must still lead to the file. */
export function printablePage(page: Page): Page {
  const { path, tree, source, outline } = page;
  return {
    ...page,
    path: printableLine(path),
    tree: element(tree.tag, tree.children, printableFields(tree.attrs)),
    source: source && printableSource(source),
    outline: printableFields(outline),
  };
}

/** The slices move with the text. */
function printableSource(source: AuthoredText): AuthoredText {
  const ranges = unprintableRanges(source.text);
  const starts = [0, ...ranges.map(([start]) => start + 1)];
  const removed = [0];
  for (const [start, end] of ranges) removed.push((removed.at(-1) ?? 0) + end - start);
  const moved = (offset: number): number => offset - (removed[lastAtOrBefore(starts, offset)] ?? 0);
  const slices = Object.entries(source.slices).map(([name, ends]) => [printableLine(name), ends.map(moved)]);
  return { text: printable(source.text), slices: Object.fromEntries(slices) };
}
