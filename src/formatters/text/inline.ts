// Inline content as plain words, and words as lines.
import { parseTopicHref } from '../../raw/reference.js';
import type { RawElement, RawNode } from '../../raw/tree.js';
import { hiddenAddress, imageLabel, scriptMarks } from '../monospace/wording.js';
import { wrap } from '../monospace/wrap.js';

/** A line break is a `\n`. With `addresses`, a web link's address follows its text. */
export function inlineText(nodes: readonly RawNode[], addresses: boolean): string {
  let text = '';
  for (const node of nodes) text += typeof node === 'string' ? node : elementText(node, addresses);
  return text;
}

function elementText(node: RawElement, addresses: boolean): string {
  const text = inlineText(node.children, addresses);
  switch (node.tag) {
    case 'br':
      return addresses ? '\n' : ' ';
    case 'img':
      return imageLabel(node);
    case 'swatch':
      return node.attrs?.color ?? '';
    case 'sup':
    case 'sub':
      return scriptMarks(node).join(text);
    case 'a': {
      const href = node.attrs?.href ?? '';
      if (text === '') return parseTopicHref(href)?.ref || href;
      const address = addresses && hiddenAddress(node);
      return address ? `${text} (${address})` : text;
    }
    default:
      return text;
  }
}

function holdsAddress(word: string): boolean {
  return /:\/\/|mailto:|www\./i.test(word);
}

/** Fills lines with words. A word longer than a line is cut, unless it is an address. */
export function fill(text: string, width: number): string[] {
  if (text.trim() === '') return [];
  const lines = text.trimEnd().split('\n');
  if (width === Infinity) return lines;
  return lines.flatMap((line) =>
    wrap(line, width, holdsAddress).map(({ start, end }) => line.slice(start, end)),
  );
}
