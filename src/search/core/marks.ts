// Which letters of a name to mark as those that were typed.
import { fold, isAscii } from '../indexing/words.js';
import type { Marks } from './types.js';

type Mark = readonly [start: number, end: number];

/** `keys` are the typed words, folded. The last is looked for first, in the name's own part. */
export function markName(name: string, ownStart: number, keys: readonly string[]): Marks {
  // Letter by letter, so that a place in the one is the same place in the other.
  const folded = isAscii(name)
    ? name.toLowerCase()
    : name.replace(/[^\0-@]/g, (letter) => fold(letter)[0] ?? letter);
  const marks: Mark[] = [];
  const isFree = (at: number): boolean => !marks.some((mark) => mark[0] <= at && at < mark[1]);
  const startsWord = (at: number): boolean =>
    at === 0 || /^(?:[\W_].|[a-z][A-Z\d]|\d\D|[A-Z]\d|[A-Z][A-Z][a-z])/.test(name.slice(at - 1, at + 2));

  const spelled = (key: string, from: number, atWord: boolean): Mark[] | undefined => {
    for (let at = folded.indexOf(key, from); at >= 0; at = folded.indexOf(key, at + 1))
      if (isFree(at) && (!atWord || startsWord(at))) return [[at, at + key.length]];
    return undefined;
  };
  /** Each letter follows the last or starts a word; a misspelled key may also skip some. */
  const scattered = (key: string, from: number, isRough: boolean): Mark[] | undefined => {
    const found: Mark[] = [];
    let next = from;
    for (const letter of key) {
      let at = folded.indexOf(letter, isRough && found.length > 1 ? next - 2 : next);
      const isTaken = (): boolean => !isFree(at) || found.some((mark) => mark[0] === at);
      while (
        at >= 0 &&
        (isTaken() || !(at === next || startsWord(at) || (isRough && at <= next + 3 && found.length > 0)))
      )
        at = folded.indexOf(letter, at + 1);
      if (at < 0 && !isRough) return undefined;
      if (at < 0 || (isRough && found.length > 0 && at > next + 3)) continue;
      found.push([at, at + 1]);
      next = Math.max(next, at + 1);
    }
    return found.length >= key.length - Math.floor(key.length / 4) ? found : undefined;
  };
  /** Initials whose second letter lies inside the first word: `mps`. */
  const halved = (key: string): Mark[] | undefined => {
    const inner = key.length > 2 && folded[0] === key[0] ? folded.indexOf(key.charAt(1), 1) : -1;
    const rest = inner > 0 ? scattered(key.slice(2), inner + 1, false) : undefined;
    return rest && [[0, 1], [inner, inner + 1], ...rest];
  };

  for (const key of keys.toReversed()) {
    if (key === '') continue;
    const found =
      spelled(key, ownStart, true) ??
      spelled(key, 0, true) ??
      scattered(key, ownStart, false) ??
      spelled(key, 0, false) ??
      scattered(key, 0, false) ??
      scattered(key, ownStart, true) ??
      scattered(key, 0, true) ??
      halved(key);
    marks.push(...(found ?? []));
  }
  return merged(marks);
}

/** In order, with those that touch made one. */
export function merged(marks: readonly Mark[]): Marks {
  const result: [number, number][] = [];
  for (const mark of marks.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && mark[0] <= last[1]) last[1] = Math.max(last[1], mark[1]);
    else result.push([mark[0], mark[1]]);
  }
  return result;
}
