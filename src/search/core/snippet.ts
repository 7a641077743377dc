// The words around a full-text match, with those that matched marked.
import { fold, isAscii, plainWords } from '../indexing/words.js';
import { merged } from './marks.js';
import { positionsOf, type Term } from './terms.js';
import type { SearchResult } from './types.js';

const LENGTH = 140;
/** A list cuts a snippet's end off, so the first match must stand near its start. */
const LEAD = 28;
const WORD = /[A-Za-z\d\xc0-\u0dff\u1e00-\u1fff]+|[^\0-\u0dff\u2000-\u2bff\u3000-\u3004]+/g;

interface Place {
  readonly start: number;
  readonly end: number;
  readonly term: number;
  readonly worth: number;
}

/** `line` is an entry's summary, a tab, and the rest of its text. */
export function snippetOf(line: string, terms: readonly Term[]): NonNullable<SearchResult['snippet']> {
  const text = line.replace('\t', ' ').trim();
  const places = placesOf(text, terms);
  const start = startBefore(text, bestPlace(places, line.indexOf('\t'))?.start ?? 0);
  const lastSpace = text.lastIndexOf(' ', start + LENGTH);
  const cut = lastSpace > start + LENGTH / 2 ? lastSpace : wholeCharacter(text, start + LENGTH);
  const end = start + LENGTH >= text.length ? text.length : cut;
  const lead = start === 0 || /[.!?] $/.test(text.slice(start - 2, start)) ? '' : '…';
  const shift = lead.length - start;
  const shown = places.filter((place) => place.start >= start && place.start < end);
  return {
    text: lead + text.slice(start, end) + (end < text.length ? '…' : ''),
    marks: merged(shown.map((place) => [place.start + shift, Math.min(place.end, end) + shift])),
  };
}

function placesOf(text: string, terms: readonly Term[]): Place[] {
  const places: Place[] = [];
  const forms = terms.flatMap((each, term) => each.forms.map((form) => ({ form, term })));
  const anyStem = new RegExp(forms.map(({ form }) => form.stem).join('|'), 'i');
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!anyStem.test(isAscii(word) ? word : fold(word))) continue;
    const folded = ` ${plainWords(word)} `;
    for (const { form, term } of forms) {
      const inner = form.place === 'anywhere' ? positionsOf(form, word) : [];
      for (const at of inner)
        places.push({ start: index + at, end: index + at + form.stem.length, term, worth: 1 });
      if (inner.length === 0 && positionsOf(form, folded).length > 0)
        places.push({ start: index, end: index + word.length, term, worth: form.worth });
    }
  }
  return places.sort((a, b) => a.start - b.start);
}

/** The first place from which the most of the terms are in view. The summary has a head start. */
function bestPlace(places: readonly Place[], summaryEnd: number): Place | undefined {
  let [best, most]: [Place | undefined, number] = [undefined, 0];
  places.forEach((place, at) => {
    const inView = places.slice(at, at + 12).filter(({ end }) => end <= place.start + LENGTH - LEAD);
    const worths = new Map(inView.sort((a, b) => a.worth - b.worth).map(({ term, worth }) => [term, worth]));
    const total = [...worths.values()].reduce(
      (sum, worth) => sum + worth,
      place.start < summaryEnd ? 0.6 : 0,
    );
    if (!best || total > most) [best, most] = [place, total];
  });
  return best;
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
