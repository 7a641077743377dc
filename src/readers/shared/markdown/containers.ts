// The blocks that site generators add to Markdown: Docusaurus's and VitePress's `:::` notes,
// MkDocs's `!!!` notes and `===` tabs, and the components of MDX.
import type MarkdownIt from 'markdown-it';
import type { StateBlock } from 'markdown-it';
import { NOTE_KINDS, type NoteKind } from '../../../raw/blocks.js';
import { isKnownTag } from '../html/tags.js';
import { addBlockRule, type BlockRule, lineAt, pushParagraph } from './block-rules.js';

const OTHER_KINDS: ReadonlyMap<string, NoteKind> = new Map([
  ['danger', 'caution'],
  ['error', 'caution'],
  ['failure', 'caution'],
  ['bug', 'warning'],
  ['attention', 'warning'],
  ['hint', 'tip'],
  ['success', 'tip'],
]);

const COLON_OPENING = /^:{3,}[ \t]*([a-z][\w-]*)(?:\[(.*)\]|[ \t]+(.*))?$/i;
const INDENTED_OPENING = /^(?:(?:!!!|\?\?\?\+?) +([a-z][\w-]*)(?: [a-z]+){0,2}|===[+!]?) *(?:"(.*)")?$/i;
// Braces nest in a component's attributes; three deep is as far as documents go.
const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const COMPONENT = new RegExp(
  String.raw`^<(/?)([A-Z][a-z][\w.]*)(?=[\s/>])((?:[^<>{}"]|"[^"]*"|${BRACES})*)>`,
);
const LONGEST_TAG = 2000;
const LONGEST_NOTE_LINES = 500;

export function containers(parser: MarkdownIt): void {
  addBlockRule(parser, 'colon_note', colonNote);
  addBlockRule(parser, 'indented_note', indentedNote);
  addBlockRule(parser, 'component', component);
}

const colonNote: BlockRule = (state, line, end) => {
  const [opening, word = '', bracketed, bare] = COLON_OPENING.exec(lineAt(state, line)) ?? [];
  const closing = opening && closingColons(state, line, Math.min(end, line + LONGEST_NOTE_LINES));
  if (!closing) return undefined;
  return () => {
    const { lineMax } = state;
    // Or the last paragraph would run on into the closing line.
    state.lineMax = closing;
    pushNote(state, word, bracketed ?? bare, () => state.md.block.tokenize(state, line + 1, closing));
    state.lineMax = lineMax;
    state.line = closing + 1;
  };
};

function closingColons(state: StateBlock, opening: number, end: number): number | undefined {
  let depth = 1;
  let fence: string | undefined;
  for (let line = opening + 1; line < end; line += 1) {
    const text = lineAt(state, line);
    if (text !== '' && (state.sCount[line] ?? 0) < state.blkIndent) break;
    if (fence) fence = text.startsWith(fence) ? undefined : fence;
    else if (COLON_OPENING.test(text)) depth += 1;
    else if (/^:{3,}$/.test(text)) depth -= 1;
    else fence = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[0];
    if (depth === 0) return line;
  }
  return undefined;
}

const indentedNote: BlockRule = (state, line, end) => {
  const [opening, word, title] = INDENTED_OPENING.exec(lineAt(state, line)) ?? [];
  if (!opening || (!word && !title) || indentAfter(state, line) <= (state.sCount[line] ?? 0))
    return undefined;
  const readBody = (): void => readIndented(state, line, end, 4);
  return () => {
    if (word) return pushNote(state, word, title, readBody);
    pushLabel(state, title);
    readBody();
  };
};

/** A component is code that cannot run here, so its label and content are all that is shown. */
const component: BlockRule = (state, line, end) => {
  if (!lineAt(state, line).startsWith('<')) return undefined;
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  const [tag, slash, name = '', attributes = ''] =
    COMPONENT.exec(state.src.slice(start, start + LONGEST_TAG)) ?? [];
  if (!tag || isKnownTag(name.toLowerCase())) return undefined;
  const last = line + tag.split('\n').length - 1;
  const rest = state.src.slice(start + tag.length, state.eMarks[last]).trim();
  const isWholeLine = rest === '' || rest.endsWith(`</${name}>`);
  const isElement = slash || attributes.endsWith('/') || closedTags(state).has(name);
  if (last >= end || !isWholeLine || !isElement) return undefined;
  return () => {
    const stated = (key: string): string | undefined =>
      new RegExp(`\\s${key}=(["'])(.*?)\\1`).exec(attributes)?.[2];
    pushLabel(state, stated('label') ?? stated('title') ?? stated('value'));
    state.line = last + 1;
    if (rest !== '') pushParagraph(state, rest);
    else if (!slash && !attributes.endsWith('/')) readIndented(state, last, end);
  };
};

const closedTagsByText = new WeakMap<StateBlock, ReadonlySet<string | undefined>>();

function closedTags(state: StateBlock): ReadonlySet<string | undefined> {
  const known =
    closedTagsByText.get(state) ??
    new Set(Array.from(state.src.matchAll(/<\/([\w.]+)>/g), ([, name]) => name));
  closedTagsByText.set(state, known);
  return known;
}

function indentAfter(state: StateBlock, line: number): number {
  return state.sCount[state.skipEmptyLines(line + 1)] ?? 0;
}

/** Reads what is indented below a line as ordinary blocks, where Markdown would see code. */
function readIndented(state: StateBlock, line: number, end: number, most = Number.POSITIVE_INFINITY): void {
  const [outer, own, inner] = [state.blkIndent, state.sCount[line] ?? 0, indentAfter(state, line)];
  state.line = line + 1;
  if (inner <= own) return;
  state.blkIndent = Math.min(inner, own + most);
  state.md.block.tokenize(state, line + 1, end);
  state.blkIndent = outer;
}

function pushNote(state: StateBlock, word: string, title: string | undefined, readBody: () => void): void {
  const lower = word.toLowerCase();
  const kind = NOTE_KINDS.find((each) => each === lower);
  const opening = state.push('note_open', 'aside', 1);
  opening.attrSet('class', kind ?? OTHER_KINDS.get(lower) ?? 'note');
  if (title || !kind) opening.attrSet('title', title || lower.charAt(0).toUpperCase() + lower.slice(1));
  readBody();
  state.push('note_close', 'aside', -1);
}

function pushLabel(state: StateBlock, label: string | undefined): void {
  if (label) pushParagraph(state, `<strong>${state.md.utils.escapeHtml(label)}</strong>`);
}
