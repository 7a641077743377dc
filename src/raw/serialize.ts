// Raw as text: a subset of HTML with a few hint elements.
import type { RawNode } from './tree.js';
import { isBlock, VOID_TAGS } from './vocabulary.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeText(text: string): string {
  // Little text needs an escape, and a test is much quicker than a replacement that calls back.
  if (!/[&<>]/.test(text)) return text;
  return text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? character);
}

export function escapeAttribute(text: string): string {
  if (!/[&<>"]/.test(text)) return text;
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** Each block ends its line. */
export function serialize(node: RawNode): string {
  if (typeof node === 'string') return escapeText(node);
  let text = `<${node.tag}`;
  for (const name in node.attrs) text += ` ${name}="${escapeAttribute(node.attrs[name] ?? '')}"`;
  text += node.children.some(isBlock) ? '>\n' : '>';
  for (const child of node.children) text += serialize(child);
  if (!VOID_TAGS.has(node.tag)) text += `</${node.tag}>`;
  return isBlock(node) ? `${text}\n` : text;
}
