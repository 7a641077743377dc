// Luau source as tokens, each with the comments before it. Nothing here fails: a bad token is the parser's to report.
import type { RawComment } from './comments.js';

export interface Token {
  /** A keyword or a symbol is its own type. A backtick string with `{}` comes as a head, middles and a tail. */
  readonly type: string;
  readonly text: string;
  readonly start: number;
  readonly line: number;
  readonly comments: readonly RawComment[] | undefined;
}

const KEYWORDS = new Set(
  'and break do else elseif end false for function if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);
const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /\.?\d[\d._]*(?:[eE][+-]?)?\w*/y;
const VALID_NUMBER = /^(?:(?:0x[\da-f]+|0b[01]+|\d+)i?|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)$/i;
const SYMBOL = /\.\.\.|\.\.=?|\/\/=?|->|::|[-+*/%^=~<>]=|./sy;
/** The commonest symbols, which start no longer one. */
const SINGLES = '(),];';
const LONG_OPENING = /\[=*\[/y;

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  /** For each open `{`, whether it is in a backtick string. */
  const braces: boolean[] = [];
  let comments: RawComment[] | undefined;
  let [at, line, lastLine] = [source.startsWith('#!') ? lineEnd(source, 0) : 0, 1, 0];

  const skipTo = (end: number): void => {
    for (; at < end; at++) if (source.charCodeAt(at) === 10) line++;
  };
  const push = (type: string | undefined, end: number): void => {
    const text = source.slice(at, end);
    tokens.push({ type: type ?? text, text, start: at, line, comments });
    comments = undefined;
    skipTo(end);
    lastLine = line;
  };
  const comment = (): void => {
    const long = longBracket(source, at + 2);
    if (long && long.end < 0) {
      push('unfinished comment', source.length);
      return;
    }
    const end = long?.end ?? lineEnd(source, at);
    const body = long ? source.slice(at + long.level + 4, end - long.level - 2) : source.slice(at + 2, end);
    const start = line;
    skipTo(end);
    comments ??= [];
    comments.push({ body, level: long?.level, line: start, endLine: line, trails: start === lastLine });
  };
  const backtick = (isFirst: boolean): void => {
    const end = stringEnd(source, at, '`{');
    const goesOn = source[end] === '{';
    if (goesOn) braces.push(true);
    if (!goesOn && source[end] !== '`') push('unfinished string', end);
    else push(goesOn ? (isFirst ? 'head' : 'middle') : isFirst ? 'backticks' : 'tail', end + 1);
  };

  while (at < source.length) {
    const char = source[at] as string;
    if (char === ' ' || (char >= '\t' && char <= '\r')) skipTo(at + 1);
    else if (SINGLES.includes(char)) push(char, at + 1);
    else if (char >= 'A' && matches(NAME, source, at))
      push(KEYWORDS.has(source.slice(at, NAME.lastIndex)) ? undefined : 'name', NAME.lastIndex);
    else if (char === '-' && source[at + 1] === '-') comment();
    else if (char === '"' || char === "'") {
      const end = stringEnd(source, at, char);
      if (source[end] === char) push('string', end + 1);
      else push('unfinished string', end);
    } else if (char === '`') backtick(true);
    else if (char === '}' && braces.pop()) backtick(false);
    else if (char <= '9' && matches(NUMBER, source, at)) {
      const isValid = VALID_NUMBER.test(source.slice(at, NUMBER.lastIndex).replaceAll('_', ''));
      push(isValid ? 'number' : 'malformed number', NUMBER.lastIndex);
    } else {
      const long = char === '[' ? longBracket(source, at) : undefined;
      if (char === '{') braces.push(false);
      if (long) push(long.end < 0 ? 'unfinished string' : 'string', long.end < 0 ? source.length : long.end);
      else if (matches(SYMBOL, source, at)) push(undefined, SYMBOL.lastIndex);
    }
  }
  push('eof', at);
  return tokens;
}

/** The text between a string's quotes or brackets. */
export function stringContent(literal: string): string {
  return literal.startsWith('[') ? literal.replace(/^\[=*\[|\]=*\]$/g, '') : literal.slice(1, -1);
}

function matches(pattern: RegExp, source: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(source);
}

function lineEnd(source: string, at: number): number {
  const end = source.indexOf('\n', at);
  return end < 0 ? source.length : end;
}

/** `end` is negative if the bracket is never closed. */
function longBracket(source: string, at: number): { level: number; end: number } | undefined {
  if (!matches(LONG_OPENING, source, at)) return undefined;
  const level = LONG_OPENING.lastIndex - at - 2;
  const closing = source.indexOf(`]${'='.repeat(level)}]`, LONG_OPENING.lastIndex);
  return { level, end: closing < 0 ? -1 : closing + level + 2 };
}

const ESCAPE = /\\(?:z\s*|u\{|.|$)/sy;

/** The place of the first unescaped `closers` character after `start`, or else the end of the line. */
function stringEnd(source: string, start: number, closers: string): number {
  let at = start + 1;
  while (at < source.length && source[at] !== '\n' && !closers.includes(source[at] as string))
    at = source[at] === '\\' && matches(ESCAPE, source, at) ? ESCAPE.lastIndex : at + 1;
  return at;
}
