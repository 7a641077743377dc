// Markdown as MDX has it: indentation never makes code, and a slot stands for each tag or fence.
import type MarkdownIt from 'markdown-it';
import type { StateBlock, StateInline } from 'markdown-it';
import type { RawElement, RawNode } from '../../../raw/tree.js';
import { readHtml } from '../html/index.js';
import { applyExtensions } from '../markdown/extensions.js';
import { createMarkdownParser } from '../markdown/parser.js';
import { matchAt } from './syntax.js';

// U+FDD0 and U+FDD1 are set aside by Unicode for a program's own use.
const SLOT = /<[\uFDD0\uFDD1](\d+)>/y;
const LINE_OF_BLOCKS = /^<\uFDD1\d+>(?:\s*<[\uFDD0\uFDD1]\d+>)*\s*$/;

/** Link definitions, which all parts of one text share. */
export type Definitions = Record<string, unknown>;

let parser: MarkdownIt | undefined;

export function slot(index: number, block: boolean): string {
  return `<${block ? '\uFDD1' : '\uFDD0'}${index}>`;
}

export function slotIndex(node: RawElement): number | undefined {
  const index = node.attrs?.['data-slot'];
  return index === undefined ? undefined : Number(index);
}

/** Puts the source back in place of slots that Markdown took for code or for an address. */
export function withoutSlots(text: string, sourceOf: (index: number) => string): string {
  return text.replace(/<?[\uFDD0\uFDD1](\d+)>?/g, (_, index) => sourceOf(Number(index)));
}

export function readBlocks(text: string, references: Definitions): RawNode[] {
  parser ??= createParser();
  const nodes = readHtml(parser.render(text, { references }));
  return text.includes('[') ? applyExtensions(nodes) : nodes;
}

export function readInline(text: string, references: Definitions): RawNode[] {
  if (!/[^\w\s.,()-]|_|www/.test(text)) return [text];
  parser ??= createParser();
  return readHtml(parser.renderInline(text, { references }));
}

function createParser(): MarkdownIt {
  const made = createMarkdownParser();
  made.block.ruler.at('code', indentedBlocks);
  made.block.ruler.at('html_block', lineOfBlocks, { alt: ['paragraph', 'reference', 'blockquote'] });
  made.inline.ruler.at('html_inline', inlineSlot);
  return made;
}

/** Reads indented lines as if the margin had moved with them. */
function indentedBlocks(state: StateBlock, line: number, endLine: number): boolean {
  const [margin, indent] = [state.blkIndent, state.sCount[line] ?? 0];
  if (indent - margin < 4) return false;
  state.blkIndent = indent;
  state.md.block.tokenize(state, line, endLine);
  state.blkIndent = margin;
  return true;
}

function lineOfBlocks(state: StateBlock, line: number, _endLine: number, silent: boolean): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  const text = state.src[start] === '<' ? state.src.slice(start, state.eMarks[line]) : '';
  if (!LINE_OF_BLOCKS.test(text)) return false;
  if (silent) return true;
  state.push('html_block', '', 0).content = text.replace(/<\D(\d+)>/g, (_, index) => slotHtml(index));
  state.line = line + 1;
  return true;
}

function inlineSlot(state: StateInline, silent: boolean): boolean {
  const [whole, index] = matchAt(SLOT, state.src, state.pos) ?? [];
  if (!whole || !index) return false;
  if (!silent) state.push('html_inline', '', 0).content = slotHtml(index);
  state.pos += whole.length;
  return true;
}

function slotHtml(index: string): string {
  return `<span data-slot="${index}"></span>`;
}
