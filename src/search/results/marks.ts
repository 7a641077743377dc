// Which letters of a name to mark as those that were typed.
import type { Marks } from '../types.js';
import { fold, isAscii } from '../words.js';

type Mark = readonly [start: number, end: number];

/** `keys` are the typed words, folded. The last is looked for first, in the name's own part. */
export function markName(name: string, ownStart: number, keys: readonly string[]): Marks {
  // Letter by letter, so that a place in the one is the same place in the other.
  const folded = isAscii(name)
    ? name.toLowerCase()
    : name.replace(/[^\0-@]/g, (letter) => fold(letter)[0] ?? letter);
  const startsWord = (at: number): boolean =>
    at === 0 || /^(?:[\W_].|[a-z][A-Z\d]|\d\D|[A-Z]\d|[A-Z][A-Z][a-z])/.test(name.slice(at - 1, at + 2));

  const spelled = (key: string, from: number): Mark[] | undefined => {
    const at = key.length > 2 || folded.startsWith(key, from) ? folded.indexOf(key, from) : -1;
    return at < 0 ? undefined : [[at, at + key.length]];
  };
  /** Each letter follows the last or starts a word. */
  const abbreviated = (key: string, from: number): Mark[] | undefined => {
    const found: Mark[] = [];
    for (let at = from; at < folded.length && found.length < key.length; at++)
      if (folded[at] === key[found.length] && (startsWord(at) || found.at(-1)?.[1] === at))
        found.push([at, at + 1]);
    return found.length === key.length ? found : undefined;
  };
  /** As much of the name as a misspelling stands for. */
  const misspelled = (key: string): Mark[] | undefined => {
    const opening = folded.slice(ownStart, ownStart + key.length);
    const isAlike =
      key.length > 3 && [...opening].filter((letter) => !key.includes(letter)).length < key.length / 4;
    return isAlike ? [[ownStart, ownStart + opening.length]] : undefined;
  };
  return merged(
    keys.flatMap((key, at) => {
      const from = at === keys.length - 1 ? ownStart : 0;
      return (
        spelled(key, from) ??
        spelled(key, 0) ??
        abbreviated(key, from) ??
        abbreviated(key, 0) ??
        misspelled(key) ??
        []
      );
    }),
  );
}

/** In order, with those that touch made one. */
export function merged(marks: readonly Mark[]): Marks {
  const result: [number, number][] = [];
  for (const [start, end] of marks.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) result.push([start, end]);
  }
  return result;
}
