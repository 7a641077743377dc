// Word wrapping, as wrap-ansi does it. Rows are offsets, so that a caller can cut styled text at the same places.
import { characters, isNarrow, measure, pieceOf } from './cells.js';
import { loadWrapAnsi } from './wrap-ansi.cjs';

/** Only white space lies between one row's end and the next one's start. */
export interface Row {
  readonly start: number;
  readonly end: number;
}

/** The rows of a text that may hold line breaks. A word that `isKeptWhole` may be wider than a row. */
export function wrap(text: string, width: number, isKeptWhole?: (word: string) => boolean): Row[] {
  if (text.trim() !== '' && isPlain(text) && !holdsLongWord(text, width)) return plainRows(text, width);
  const rows: Row[] = [];
  let start = 0;
  const fillTo = (end: number): void => {
    const piece = text.slice(start, end);
    // A text that fits even if every character is wide needs no wrapping.
    const isFast = isPlain(piece) || piece.length * 2 <= width;
    for (const row of (isFast ? plainRows : unicodeRows)(piece, width))
      rows.push({ start: start + row.start, end: start + row.end });
    start = end;
  };
  for (const line of text.split('\n')) {
    const [offset, before] = [start, rows.length];
    // wrap-ansi would cut a path or a dotted name anywhere, so such words are cut first.
    for (const { 0: word, index } of line.length * 2 > width ? line.matchAll(/[^ ]+/g) : []) {
      if (word.length * 2 <= width || measure(word) <= width) continue;
      const isWhole = isKeptWhole?.(word) === true;
      if (!isWhole && !isNarrow(word)) continue;
      fillTo(offset + index);
      for (const end = start + word.length; isWhole ? start < end : end - start > width; ) {
        const length = isWhole ? word.length : cutLength(text.slice(start, start + width));
        rows.push({ start, end: start + length });
        start += length;
      }
    }
    fillTo(offset + line.length);
    if (rows.length === before) rows.push({ start: offset, end: offset });
    start += 1;
  }
  return rows;
}

/** How much of a long word's next row to keep: up to its last punctuation, if that is in its second half. */
function cutLength(row: string): number {
  for (let cut = row.length; cut > row.length / 2; cut--)
    if ('/.,:-_(&?'.includes(row.charAt(cut - 1))) return cut;
  return Math.max(row.length, 1);
}

function holdsLongWord(text: string, width: number): boolean {
  for (let start = 0; text.length - start > width; ) {
    const space = text.lastIndexOf(' ', start + width);
    if (space < start) return true;
    start = space + 1;
  }
  return false;
}

/** Every code unit takes one cell, and no word starts with a no-break space, which wrap-ansi may trim. */
function isPlain(text: string): boolean {
  return isNarrow(text) && !/(?:^| )\xa0/.test(text);
}

/**
 * The fast path, for plain text whose every word fits: loading wrap-ansi starts a Unicode segmenter, which
 * takes longer than a lookup. A property test shows that the two give the same rows.
 */
function plainRows(text: string, width: number): Row[] {
  const rows: Row[] = [];
  for (let start = 0; ; ) {
    while (text[start] === ' ') start++;
    if (start >= text.length) return rows;
    const next = text.length - start > width ? text.lastIndexOf(' ', start + width) : text.length;
    let end = next;
    while (text[end - 1] === ' ') end--;
    rows.push({ start, end });
    start = next;
  }
}

function unicodeRows(text: string, width: number): Row[] {
  const rows: Row[] = [];
  // A few rows at a time, because the segmenter in wrap-ansi is slow on long input.
  for (let offset = 0; offset < text.length; ) {
    const piece = pieceOf(text, offset, Math.max(width * 4, 256));
    const found = pieceRows(piece, width);
    const unfinished = offset + piece.length < text.length && found.length > 1 ? found.pop() : undefined;
    for (const { start, end } of found) rows.push({ start: offset + start, end: offset + end });
    offset += unfinished?.start ?? piece.length;
  }
  return rows;
}

function pieceRows(text: string, width: number): Row[] {
  // wrap-ansi composes accents; the rows are of the text as it was written.
  const composed = text.normalize();
  const original = composed === text ? undefined : originalOffsets(text);
  const rows: Row[] = [];
  let end = 0;
  for (const row of loadWrapAnsi()(composed, width, { hard: true }).split('\n')) {
    if (row === '') continue;
    const start = Math.max(composed.indexOf(row, end), end);
    end = start + row.length;
    rows.push(
      original
        ? { start: original[start] ?? text.length, end: original[end] ?? text.length }
        : { start, end },
    );
  }
  return rows;
}

function originalOffsets(text: string): number[] {
  const offsets: number[] = [];
  let offset = 0;
  for (const character of characters(text)) {
    for (let unit = character.normalize().length; unit > 0; unit--) offsets.push(offset);
    offset += character.length;
  }
  return offsets;
}
