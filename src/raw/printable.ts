// Text from a document, a file name or a query, made safe to send to a terminal.

// Pasted color codes, control characters but tab and line feed, and the controls that reorder text.
const UNPRINTABLE = /\x1b\[[\d;]*m|[\0-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '');
}

/** For a name or a field, in which a line break could pass for the start of other output. */
export function printableLine(text: string): string {
  return printable(text).replace(/[\t\n]+/g, ' ');
}

/** For a finding, which must stay one line and still tell which file is meant. */
export function withEscapes(text: string): string {
  return text.replace(/[^ -~]/g, (character) => {
    if (printableLine(character) === character) return character;
    return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** Where in `text` each stretch that `printable` removes starts and ends. */
export function unprintableRanges(text: string): [start: number, end: number][] {
  return Array.from(text.matchAll(UNPRINTABLE), ({ index, 0: found }) => [index, index + found.length]);
}
