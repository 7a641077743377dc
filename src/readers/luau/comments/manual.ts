// Comments that are laid out with spaces and not written in Markdown, such as a header that is a manual.
import { dedent, indentOf } from '../syntax/comments.js';

export interface TextBlock {
  readonly text: string;
  readonly keepsLayout: boolean;
}

const LIST_ITEM = /^\s*(?:[-*+]|\d+[.)]) /;
const COLUMNS = /\S {3,}\S|\S\t+\S|[-=_]{5,}/;
const BYLINE = /^\W*(?:authors?|by|written by|date|created|version|licen[sc]e)\b|\(by |^\W*\w+\.luau?\W*$/i;

/** The lines from the first that is indented or in columns to the last keep their layout. */
export function textBlocks(text: string): TextBlock[] {
  if (/^[ \t]*(?:```|:::)/m.test(text)) return [{ text, keepsLayout: false }];
  const lines = text.split('\n');
  let inList = false;
  const laidOut = lines.map((line) => {
    inList = LIST_ITEM.test(line)
      ? inList || indentOf(line) <= 4
      : inList && (line === '' || indentOf(line) > 0);
    return line !== '' && !inList && (indentOf(line) > 1 || (COLUMNS.test(line) && !line.startsWith('|')));
  });
  const [first, last] = [laidOut.indexOf(true), laidOut.lastIndexOf(true)];
  if (first < 0) return [{ text: withLineBreaks(lines), keepsLayout: false }];
  return [
    { text: withLineBreaks(lines.slice(0, first)), keepsLayout: false },
    { text: layoutOf(lines.slice(first, last + 1)), keepsLayout: true },
    { text: withLineBreaks(lines.slice(last + 1)), keepsLayout: false },
  ].filter((block) => block.text.trim() !== '');
}

/** The first paragraph of a header that says what the module is for, and is no title or byline. */
export function headline(text: string): string | undefined {
  const lines = text.split('\n').map((line) => line.trim());
  const speaks = (line: string): boolean =>
    /^[\p{L}`][^=(){}]*$/u.test(line.slice(0, 20)) && line.split(' ').length > 2 && !BYLINE.test(line);
  const start = lines.slice(0, 12).findIndex(speaks);
  const end = [...lines, ''].findIndex((line, at) => at > start && (line === '' || line.endsWith(':')));
  return start < 0 || lines[start]?.endsWith(':') ? undefined : lines.slice(start, end).join(' ');
}

export function opensWithByline(text: string): boolean {
  const [opening = ''] = text.split('\n\n');
  return opening.split('\n').some((line) => BYLINE.test(line)) || !/\S\s+\S/.test(opening);
}

/**
 * What a manual says of each member, by `Owner.member`. An entry starts with the member's name, has
 * notes after `--`, and may describe parameters on the lines indented below it.
 */
export function manualEntries(text: string): Map<string, string> {
  const entries = new Map<string, string>();
  const lines = text.split('\n');
  for (const [at, line] of lines.entries()) {
    const [, owner, member] = /^\s*(\w+)[.:](\w+)(?:\(|\s{2,}|\s\[|$)/.exec(line) ?? [];
    if (!member || entries.has(`${owner}.${member}`)) continue;
    let end = at + 1;
    while (indentOf(lines[end] ?? '') > indentOf(line)) end++;
    const entry = asComment(line, dedent(lines.slice(at + 1, end)));
    if (entry !== '') entries.set(`${owner}.${member}`, entry);
  }
  return entries;
}

function asComment(head: string, below: readonly string[]): string {
  const prose = [/ -- (.*)/.exec(head)?.[1]?.replace(/ -- /g, ' ') ?? ''];
  const parameters: string[][] = [];
  let inParameter = false;
  for (const line of below) {
    const [, name, note = ''] = /^(\w+) +(?:nil or )?\[.*?(?: -- (.*))?$/.exec(line) ?? [];
    inParameter = name !== undefined || (inParameter && indentOf(line) > 0);
    if (name) parameters.push([`@param ${name} -- ${note}`]);
    else if (inParameter) parameters.at(-1)?.push(line);
    else prose.push(proseLine(line, prose.at(-1) ?? ''));
  }
  const tags = parameters.flatMap(([tag, ...more]) =>
    more.length > 0 ? [tag, '```luau', ...dedent(more), '```'] : tag,
  );
  return [prose.join('\n').trim(), ...tags].join('\n').trim();
}

/** Each `--` opens a note. An indented dash is a list's, and any other a sentence's. */
function proseLine(line: string, previous: string): string {
  if (/^\s+- /.test(line)) return line.trim();
  const text = line.replace(/^-- /, '\n').replace(/^- /, '– ');
  return previous.startsWith('- ') ? `\n${text}` : text;
}

/** Lines such as "Author: …" and "Version: …" would otherwise run together. */
function withLineBreaks(lines: readonly string[]): string {
  const isLabeled = (line = ''): boolean => /^[A-Z]\w*(?: \w+)?: \S/.test(line);
  return lines.map((line, at) => (line !== '' && isLabeled(lines[at + 1]) ? `${line}  ` : line)).join('\n');
}

/** Indentation by tabs alone is made narrow, to suit a terminal. */
function layoutOf(lines: readonly string[]): string {
  const flush = dedent(lines);
  const tab = flush.some((line) => /^ {2}/.test(line)) ? '    ' : '  ';
  return flush.map((line) => line.replace(/^\s+/, (margin) => margin.replaceAll('\t', tab))).join('\n');
}
