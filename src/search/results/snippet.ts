// Why an entry was found: the phrase that matched or the words around the match, with the typed words marked.
import { openingOf } from '../ranking/query-terms.js';
import { stemOf } from '../terms.js';
import type { Marks, Snippet } from '../types.js';
import { fold, isAscii, isUnspaced } from '../words.js';
import { merged } from './marks.js';

const LENGTH = 140;
/** A list cuts a snippet's end off, so the first match must stand near its start. */
const LEAD = 28;
const WORD = /[A-Za-z\d\xc0-\u0dff\u1e00-\u1fff]+/g;

export function phraseSnippet(phrase: string, summary: string, words: readonly string[]): Snippet {
  const quoted = `“${phrase}”`;
  return {
    text: `${quoted} ${summary}`.trimEnd(),
    marks: merged(words.flatMap((word) => placesOf(quoted, word))),
  };
}

/** `line` is an entry's summary, a tab, and the rest of its text. A summary with a typed word is shown. */
export function textSnippet(line: string, words: readonly string[]): Snippet | undefined {
  const text = line.replace('\t', ' ').trim();
  const places = merged(words.flatMap((word) => placesOf(text, word)));
  if (!places[0]) return undefined;
  const start = places[0][0] < line.indexOf('\t') ? 0 : startBefore(text, places[0][0]);
  const lastSpace = text.lastIndexOf(' ', start + LENGTH);
  const cut = lastSpace > start + LENGTH / 2 ? lastSpace : wholeCharacter(text, start + LENGTH);
  const end = start + LENGTH >= text.length ? text.length : cut;
  const lead = start === 0 || /[.!?] $/.test(text.slice(start - 2, start)) ? '' : '…';
  const shift = lead.length - start;
  return {
    text: lead + text.slice(start, end) + (end < text.length ? '…' : ''),
    marks: places
      .filter(([from]) => from < end)
      .map(([from, to]) => [from + shift, Math.min(to, end) + shift]),
  };
}

function placesOf(text: string, word: string): Marks {
  if (isUnspaced(word))
    return Array.from(text.matchAll(new RegExp(word, 'g')), ({ index }) => [index, index + word.length]);
  const stem = stemOf(word);
  const isForm = (other: string): boolean =>
    isAscii(word) ? other[0] === word[0] && stemOf(other) === stem : other.startsWith(openingOf(word));
  const places: [number, number][] = [];
  for (const { 0: other, index } of text.matchAll(WORD))
    if (isForm(fold(other))) places.push([index, index + other.length]);
  return places;
}

/** The start of the sentence if that is near, and else that of a word. */
function startBefore(text: string, position: number): number {
  const sentence = text.lastIndexOf('. ', position);
  const opening = sentence < 0 ? 0 : sentence + 2;
  if (position - opening <= 1.5 * LEAD) return opening;
  const space = text.indexOf(' ', position - LEAD);
  return space >= 0 && space < position ? space + 1 : wholeCharacter(text, position - LEAD / 2);
}

function wholeCharacter(text: string, position: number): number {
  return (text.codePointAt(position - 1) ?? 0) > 0xffff ? position - 1 : position;
}
