// A topic as short Markdown with no links between topics, for a coding assistant, whose context is limited.
import { present } from '../formatters/hypertext/present.js';
import { markdownAnchors, pageMarkdown } from '../formatters/markdown/index.js';
import { paragraph } from '../raw/blocks.js';
import { isWebAddress, sectionReference } from '../raw/reference.js';
import { isStructural, section, sectionName, subsections, titleOf } from '../raw/sections.js';
import type { Topic } from '../raw/topic.js';
import {
  childElements,
  element,
  isElement,
  type RawElement,
  type RawNode,
  textOf,
  withChildren,
} from '../raw/tree.js';

/** In characters of text. Beyond it, the longest sections give way to their references. */
const BUDGET = 12_000;
/** A shorter section costs little more than the line that would replace it. */
const SHORTEST_LEFT_OUT = 300;

export function formatBrief(topic: Topic): string {
  const hasOverview = childElements(topic.tree, 'nav').some(({ attrs }) => attrs?.class === 'overview');
  const referenceOf = (node: RawElement): string => sectionReference(topic.entry.ref, sectionName(node));
  const isInOverview = (node: RawElement): boolean =>
    hasOverview && topic.members.some(({ ref }) => ref.startsWith(`${referenceOf(node)}/`));
  const blocks = topic.tree.children.flatMap((node): RawNode[] => {
    if (isElement(node, 'nav')) return briefNavigation(node);
    return isElement(node, 'section') && isInOverview(node) ? [] : [node];
  });
  const tree = withChildren(topic.tree, withinBudget(blocks, referenceOf));
  return pageMarkdown(present({ ...topic, tree }, markdownAnchors()), {
    link: (href) => (isWebAddress(href) ? href : undefined),
    image: () => undefined,
  });
}

function briefNavigation(nav: RawElement): RawElement[] {
  const kind = nav.attrs?.class;
  if (kind === 'users') return [];
  const isLong = kind === 'inherited' || (kind === 'topics' && textOf(nav).length > BUDGET);
  const children = nav.children.map((node) => (isLong && isElement(node, 'dl') ? namesIn(node) : node));
  return [withChildren(nav, children)];
}

function namesIn(list: RawElement): RawElement {
  const names = childElements(list, 'dt').map(({ children: [name = ''] }) => textOf(name));
  return paragraph(names.join(', '));
}

function withinBudget(blocks: readonly RawNode[], referenceOf: (node: RawElement) => string): RawNode[] {
  const sections = blocks
    .filter((node) => isElement(node, 'section'))
    .map((node) => ({ node, size: textOf(node).length }))
    .sort((a, b) => b.size - a.size);
  let total = blocks.reduce((sum, node) => sum + textOf(node).length, 0);
  const leftOut = new Set<RawNode>();
  for (const { node, size } of sections) {
    if (total <= BUDGET || size < SHORTEST_LEFT_OUT) break;
    leftOut.add(node);
    total -= size;
  }
  return blocks.map((node) =>
    isElement(node) && leftOut.has(node) ? pointerTo(node, referenceOf(node)) : node,
  );
}

function pointerTo(node: RawElement, ref: string): RawElement {
  const parts = subsections(node).filter((part) => !isStructural(sectionName(part)));
  const contents = parts.length > 0 ? ` for: ${parts.map(titleOf).join(', ')}.` : '.';
  return section(titleOf(node), [paragraph('Look up ', element('code', [ref]), contents)]);
}
