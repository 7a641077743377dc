// What a terminal sends, as keys, pastes and mouse reports. Ink would take a whole read as one key.

export type Input =
  /** A character, or a name such as `enter`, `ctrl+k` or `shift+tab`. */
  | { readonly type: 'key'; readonly key: string }
  | { readonly type: 'paste'; readonly text: string }
  /** Cells are counted from 0. */
  | { readonly type: 'click'; readonly x: number; readonly y: number }
  | { readonly type: 'wheel'; readonly x: number; readonly y: number; readonly step: 1 | -1 };

export interface Decoded {
  readonly inputs: readonly Input[];
  /** The opening of a sequence, which the next read may finish. */
  readonly rest: string;
}

export const ESCAPE = '\x1b';
const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';

const NAMED: Readonly<Record<string, string>> = {
  '\r': 'enter',
  // Enter arrives as a line feed if it was typed before the terminal was in raw mode.
  '\n': 'enter',
  '\r\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
  '\x1b\x7f': 'alt+backspace',
  // Node 20 on Windows sends Alt as an Escape before the key's own bytes.
  '\x1b\b': 'alt+backspace',
  '\x1b\x1b[A': 'alt+up',
  '\x1b\x1b[B': 'alt+down',
  '\x1b\x1b[C': 'alt+right',
  '\x1b\x1b[D': 'alt+left',
  [ESCAPE]: 'esc',
};

/** By the letter that ends a sequence, or the number before its `~`. */
const SEQUENCES: Readonly<Record<string, string>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  F: 'end',
  H: 'home',
  M: 'enter',
  Z: 'shift+tab',
  1: 'home',
  3: 'delete',
  4: 'end',
  5: 'pgup',
  6: 'pgdn',
  7: 'home',
  8: 'end',
};

const MODIFIERS: Readonly<Record<string, string>> = { 3: 'alt+', 5: 'ctrl+' };

const TOKEN =
  /\x1b\x1b\[[A-D]|\x1b\[M.{3}|\x1b\[\[[A-E]|\x1b\[[0-?]*[ -/]*[@-~]|\x1bO[A-DFHMP-S]|\x1b[\b\x7f]|\r\n|./suy;
const UNFINISHED = /\x1b(?:\x1b\[?|\[M.{0,2}|\[\[|\[[0-?]*[ -/]*|O)?$/suy;

export function isCharacter(key: string): boolean {
  return [...key].length === 1;
}

/** With `isFinal`, nothing more is coming, and an unfinished sequence is taken for what it is. */
export function decodeInput(text: string, isFinal = false): Decoded {
  const inputs: Input[] = [];
  for (let at = 0; at < text.length; ) {
    if (text.startsWith(PASTE_START, at)) {
      const end = text.indexOf(PASTE_END, at);
      if (end < 0 && !isFinal) return { inputs, rest: text.slice(at) };
      inputs.push({ type: 'paste', text: text.slice(at + PASTE_START.length, end < 0 ? undefined : end) });
      at = end < 0 ? text.length : end + PASTE_END.length;
      continue;
    }
    UNFINISHED.lastIndex = TOKEN.lastIndex = at;
    if (UNFINISHED.test(text)) {
      if (!isFinal) return { inputs, rest: text.slice(at) };
      // Esc followed by `[` or `O` may be two keys. Anything longer is a sequence that was cut short, and is dropped.
      if (text.length - at > 2 && text[at + 1] !== ESCAPE) break;
    }
    const token = TOKEN.exec(text)?.[0] ?? text.slice(at);
    const input = readToken(token);
    if (input) inputs.push(input);
    at += token.length;
  }
  return { inputs, rest: '' };
}

function readToken(token: string): Input | undefined {
  if (/^\x1b\[[<M]/.test(token)) return readMouse(token);
  const key = NAMED[token] ?? (token.startsWith(ESCAPE) ? sequenceName(token) : characterName(token));
  return key === undefined ? undefined : { type: 'key', key };
}

function characterName(character: string): string | undefined {
  const code = character.charCodeAt(0);
  if (code >= 1 && code <= 26) return `ctrl+${String.fromCharCode(code + 96)}`;
  return /[\0-\x1f\x80-\x9f]/.test(character) ? undefined : character;
}

function sequenceName(sequence: string): string | undefined {
  const [, number = '', modifier = '', last = ''] = /^.[[O](\d*)(?:;(\d+))?([A-Z~])$/.exec(sequence) ?? [];
  const name = SEQUENCES[last === '~' ? number : last];
  return name && (MODIFIERS[modifier] ?? '') + name;
}

function readMouse(report: string): Input | undefined {
  // A terminal without SGR reports sends three bytes instead.
  const [button = -1, column = 0, row = 0] =
    report[2] === 'M'
      ? Array.from(report.slice(3), (byte) => byte.charCodeAt(0) - 32)
      : (/^..<(\d+);(\d+);(\d+)M$/.exec(report)?.slice(1).map(Number) ?? []);
  const cell = { x: column - 1, y: row - 1 };
  const withoutModifiers = button & ~0b11100;
  if (withoutModifiers === 0) return { type: 'click', ...cell };
  if (withoutModifiers === 128) return { type: 'key', key: 'mouse4' };
  if (withoutModifiers === 129) return { type: 'key', key: 'mouse5' };
  if (withoutModifiers === 64) return { type: 'wheel', ...cell, step: -1 };
  return withoutModifiers === 65 ? { type: 'wheel', ...cell, step: 1 } : undefined;
}
