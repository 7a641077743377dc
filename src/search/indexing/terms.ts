// The text that full-text search scans: a line for each entry, of folded words in four fields.
import type { Entry } from '../../raw/topic.js';
import { keyOf, nameWords, ownStart, plainWords } from './words.js';

/** `text` has a line for each entry: its summary, a tab, and the rest. */
export function termLines(outline: readonly Entry[], text: string): string {
  const lines = text.split('\n');
  const terms = outline.map(({ name, kind }, index) => {
    if (kind === 'group') return '\n';
    const start = ownStart(name, kind);
    const context = start > 0 || index === 0 ? name.slice(0, start) : (outline[0]?.name ?? '');
    const prose = (lines[index] ?? '').split('\t').map(plainWords);
    return ` ${[spellings(name.slice(start)), spellings(context), ...prose].join(' \t ')} \n`;
  });
  return asAscii(terms.join(''));
}

/** Decoding megabytes of UTF-8 would take longer than searching them. */
export function asAscii(words: string): string {
  return words.replace(/[^\0-\x7f]/g, (letter) => `%${letter.charCodeAt(0).toString(36).toUpperCase()}`);
}

function spellings(name: string): string {
  const words = nameWords(name);
  return words === plainWords(name) ? words : `${words} ${/\s/.test(name) ? plainWords(name) : keyOf(name)}`;
}
