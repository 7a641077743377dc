// How many terminal cells text takes.
import { loadStringWidth } from './string-width.cjs';

// Anything but Latin, Greek, Cyrillic, punctuation, arrows, mathematics, box drawing and the signs on keys.
const NOT_NARROW =
  /[^ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u205e\u20ac\u2122\u2190-\u22ff\u2318\u2325\u232b\u2500-\u25fc\u2605\u2713\u276f\u27e8\u27e9]/;

// Intl.Segmenter's time grows with the square of its input, so it gets a piece at a time.
const PIECE = 256;

let stringWidth: ReturnType<typeof loadStringWidth> | undefined;
let segmenter: Intl.Segmenter | undefined;

/** Whether each code unit of the text is a character of one cell. */
export function isNarrow(text: string): boolean {
  return !NOT_NARROW.test(text);
}

export function measure(text: string): number {
  if (isNarrow(text)) return text.length;
  stringWidth ??= loadStringWidth();
  if (text.length <= PIECE) return stringWidth(text);
  let cells = 0;
  for (const character of characters(text)) cells += isNarrow(character) ? 1 : stringWidth(character);
  return cells;
}

/** The characters that a reader sees: a letter with its accents, or a whole emoji. */
export function* characters(text: string): Generator<string> {
  segmenter ??= new Intl.Segmenter();
  for (let start = 0; start < text.length; ) {
    const piece = Array.from(segmenter.segment(pieceOf(text, start, PIECE)), ({ segment }) => segment);
    // The last one may go on in the next piece.
    if (start + PIECE < text.length && piece.length > 1) piece.pop();
    for (const character of piece) {
      start += character.length;
      yield character;
    }
  }
}

/** About `length` code units from `start`, with no surrogate pair cut in two. */
export function pieceOf(text: string, start: number, length: number): string {
  const cutsPair = (text.codePointAt(start + length - 1) ?? 0) > 0xffff;
  return text.slice(start, start + length + (cutsPair ? 1 : 0));
}

/** The longest opening of the text that fits. */
export function clip(text: string, cells: number): string {
  if (isNarrow(text)) return text.slice(0, Math.max(cells, 0));
  let [end, used] = [0, 0];
  for (const character of characters(text)) {
    used += measure(character);
    if (used > cells) break;
    end += character.length;
  }
  return text.slice(0, end);
}

/** The text, or as much as fits before an ellipsis. */
export function truncate(text: string, cells: number): string {
  if (measure(text) <= cells) return text;
  return cells < 1 ? '' : `${clip(text, cells - 1)}…`;
}

export function spaces(count: number): string {
  return ' '.repeat(Math.max(count, 0));
}

/** Adds spaces until the text takes `cells`. */
export function pad(text: string, cells: number): string {
  return text + spaces(cells - measure(text));
}
