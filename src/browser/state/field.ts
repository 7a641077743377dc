// A line of text with a caret, edited as in a shell. ink-text-input takes the typing and Backspace; the
// other editing keys are here, because it inserts a letter for Ctrl+A, erases backwards on Delete and ignores Home.
import { characters, isNarrow } from '../../formatters/monospace/cells.js';
import { printable } from '../../raw/printable.js';
import type { Command } from '../input/key-table.js';

/** The text on each side of the caret. */
export interface Field {
  readonly before: string;
  readonly after: string;
}

export const EMPTY_FIELD: Field = { before: '', after: '' };

const LONGEST = 400;

export function textIn({ before, after }: Field): string {
  return before + after;
}

export function lettersOf(text: string): string[] {
  return [...(isNarrow(text) ? text : characters(text))];
}

/** Puts text in place of the `replaced` code units before the caret. */
export function insert({ before, after }: Field, text: string, replaced = 0): Field {
  const kept = before.slice(0, before.length - replaced);
  const room = Math.max(LONGEST - kept.length - after.length, 0);
  const line = printable(text.slice(0, room).replace(/[\t\r\n]+/g, ' ')).replace(/\p{Cs}/gu, '');
  return { before: kept + line, after };
}

/** Takes the text field's new value. It erases by code units, so the rest of a split emoji goes too. */
export function withTextBefore(field: Field, text: string): Field {
  if (!field.before.startsWith(text)) return insert(field, text, field.before.length);
  const letters = lettersOf(field.before);
  for (let length = field.before.length; length > text.length; ) length -= letters.pop()?.length ?? length;
  return { ...field, before: letters.join('') };
}

const lastLetter = ({ before }: Field): number => lettersOf(before).at(-1)?.length ?? 0;
const nextLetter = ({ after }: Field): number => lettersOf(after)[0]?.length ?? 0;
const lengthOf = (pattern: RegExp, text: string): number => pattern.exec(text)?.[0].length ?? 0;

function move(field: Field, units: number): Field {
  const caret = field.before.length + units;
  return { before: textIn(field).slice(0, caret), after: textIn(field).slice(caret) };
}

export const EDITS: Readonly<Partial<Record<Command, (field: Field) => Field>>> = {
  caretLeft: (field) => move(field, -lastLetter(field)),
  caretRight: (field) => move(field, nextLetter(field)),
  wordLeft: (field) => move(field, -lengthOf(/[^\s.:/]*[\s.:/]*$/, field.before)),
  wordRight: (field) => move(field, lengthOf(/^[\s.:/]*[^\s.:/]*/, field.after)),
  start: (field) => move(field, -field.before.length),
  end: (field) => move(field, field.after.length),
  eraseRight: (field) => ({ ...field, after: field.after.slice(nextLetter(field)) }),
  eraseWord: (field) => insert(field, '', lengthOf(/\S*\s*$/, field.before)),
  eraseToStart: (field) => ({ ...field, before: '' }),
};
