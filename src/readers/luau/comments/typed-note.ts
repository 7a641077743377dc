// The text of a `@param`, `@return` or `@field`, which each convention orders in its own way.
import { splitOutside } from '../../../raw/signature-shape.js';
import type { Tag } from './tags.js';

export interface TypedNote {
  /** Empty for a result or an error. */
  readonly name: string;
  readonly type?: string;
  readonly note: string;
  readonly optional?: boolean;
  readonly line: number;
}

/** Moonwave's is `type -- note`, with any text as the type. `isStrict` says that the comment is surely Moonwave's. */
export function typedNote(text: string, line: number, isStrict: boolean): TypedNote {
  const dashes = text.search(isStrict ? /--/ : /(?:^|\s)--/);
  if (dashes >= 0) {
    const note = text.slice(dashes).replace(/^\s*--/, '');
    return { name: '', type: text.slice(0, dashes).trim() || undefined, note: note.trim(), line };
  }
  if (isStrict) return { name: '', type: text || undefined, note: '', line };
  const length = typeLength(text);
  const note = text.slice(length).replace(/^\s*[-#:@–—]\s+/, '');
  return { name: '', type: luauType(text.slice(0, length)) || undefined, note: note.trim(), line };
}

export function namedNote({ name: tag, text, line }: Tag, isStrict: boolean): TypedNote {
  // LDoc puts the type first, and JSDoc puts it in braces.
  const leading = (tag.startsWith('t') ? /^\S+\s+/ : /^\{.*?\}\s+/).exec(text)?.[0] ?? '';
  const [word = ''] = /^\S*/.exec(text.slice(leading.length)) ?? [];
  const rest = text.slice(leading.length + word.length).trim();
  const name = word.replace(/\??[:,]?$/, '');
  const optional = /\?:?$/.test(word);
  if (leading === '') return { ...typedNote(rest, line, isStrict), name, optional };
  const type = luauType(tag.startsWith('t') ? leading.trim() : leading.trim().slice(1, -1));
  return { name, type, note: rest.replace(/^-+\s+/, ''), optional, line };
}

export function ldocResult({ text, line }: Tag): TypedNote {
  const [type = ''] = text.split(/\s/);
  return { name: '', type: luauType(type), note: text.slice(type.length).trim(), line };
}

const PRIMITIVE =
  /^(?:any|nil|boolean|bool|number|integer|string|table|function|thread|buffer|userdata|unknown)$/;
/** Two capitals, or one of the marks that prose does not put inside a word. */
const TYPE_LIKE =
  /^[A-Z]\w*[a-z][A-Z]|^[A-Z]\w*\d|^[A-Z]$(?<![AI])|^[{"]|^fun\(|[\w\]>](?:[?<|]|\[\]|\.[A-Z])/;
const OPENS_SENTENCE = /^(?:The|A|An|If|Whether|True|False|Optional|This|New|Returns?)$/;

/** How much of `text` is a type, where no mark parts it from the note. Prose gives 0. */
function typeLength(text: string): number {
  const words = splitOutside(text.replaceAll('\n', ' '), ' ');
  let count = 1;
  while (/^(?:[|&]|->)$/.test(words[count] ?? '') || /(?:[|&]|->|\):)$/.test(words[count - 1] ?? '')) count++;
  const [first = ''] = words;
  const next = words[count];
  const isName = /^[A-Z]\w*$/.test(first) && !OPENS_SENTENCE.test(first);
  // "Player The owner" and "Player the owner" start with a type; "Time to wait" does not.
  const standsApart = next === undefined || /^(?:[A-Z#@-]|(?:the|an?)$)/.test(next);
  const isType = count > 1 || PRIMITIVE.test(first) || TYPE_LIKE.test(first) || (isName && standsApart);
  return isType ? words.slice(0, count).reduce((end, word) => text.indexOf(word, end) + word.length, 0) : 0;
}

/** LDoc's `?T`, and LuaLS's `T[]`. */
function luauType(type: string): string {
  return type.replace(/^\?\|?(.+)/, '$1?').replace(/([\w.]+)\[\]/g, '{$1}');
}
