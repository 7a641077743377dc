// One small handler for each kind of block.
import type { BlockContent, Heading, List, ListItem, PhrasingContent } from 'mdast';
import { codeLanguage, noteKind, noteTitle, tagLabels } from '../../raw/blocks.js';
import { headingRank } from '../../raw/sections.js';
import { escapeText } from '../../raw/serialize.js';
import { childElements, type RawElement, rewrite, textOf, visit } from '../../raw/tree.js';
import type { Addresses } from '../hypertext/addresses.js';
import { definitionsOf, holdsBlocks, isBrief } from '../monospace/wording.js';
import { html, landing, phrasing, text } from './inline.js';
import { table } from './table.js';

type Handler = (node: RawElement, addresses: Addresses) => BlockContent[];

export function flow(blocks: readonly RawElement[], addresses: Addresses): BlockContent[] {
  const result: BlockContent[] = [];
  blocks.forEach((block, index) => {
    const last = result.at(-1);
    const isOverload = block.tag === 'signature' && blocks[index - 1]?.tag === 'signature';
    if (isOverload && last?.type === 'code' && !block.attrs?.id) last.value += `\n${textOf(block)}`;
    else for (const made of convert(block, addresses)) result.push(made);
  });
  return result;
}

function convert(node: RawElement, addresses: Addresses): BlockContent[] {
  if (headingRank(node)) return [heading(node, addresses)];
  const handler = HANDLERS.get(node.tag);
  return handler ? [...paragraph(landing(node)), ...handler(node, addresses)] : content(node, addresses);
}

function paragraph(children: PhrasingContent[]): BlockContent[] {
  return children.length > 0 ? [{ type: 'paragraph', children }] : [];
}

function content(node: RawElement, addresses: Addresses): BlockContent[] {
  if (holdsBlocks(node)) return opening(landing(node), flow(childElements(node), addresses));
  return paragraph([...landing(node), ...phrasing(node.children, addresses)]);
}

/** GitHub makes a heading's anchor from its text, so that is all that the heading may hold. */
function heading(node: RawElement, addresses: Addresses): Heading {
  const words = rewrite(node.children, (child) =>
    ['img', 'br', 'swatch'].includes(child.tag) ? [textOf(child)] : undefined,
  );
  return {
    type: 'heading',
    depth: headingRank(node) as Heading['depth'],
    children: phrasing(words, addresses),
  };
}

/** Puts something before the first words of some blocks. */
function opening(lead: PhrasingContent[], blocks: BlockContent[], joint = ''): BlockContent[] {
  const first = blocks[0];
  if (first?.type !== 'paragraph' || lead.length === 0) return paragraph(lead).concat(blocks);
  return paragraph([...lead, ...(joint ? [text(joint)] : []), ...first.children]).concat(blocks.slice(1));
}

function listOf(children: ListItem[], more: Partial<List> = {}): BlockContent[] {
  const spread = children.some((item) => item.spread);
  return children.length > 0 ? [{ type: 'list', spread, children, ...more }] : [];
}

const list: Handler = (node, addresses) => {
  const items = childElements(node).map(
    (item): ListItem => ({
      type: 'listItem',
      spread: !isBrief(item) || childElements(item, 'ol').length > 0,
      checked: item.attrs?.checked === undefined ? null : item.attrs.checked === 'true',
      children: content(item, addresses),
    }),
  );
  const start = Number(/^\d{1,8}$/.exec(node.attrs?.start ?? '')?.[0] ?? 1);
  return listOf(items, node.tag === 'ol' ? { ordered: true, start } : {});
};

const definitions: Handler = (node, addresses) =>
  listOf(
    definitionsOf(node).map(({ term, details }): ListItem => {
      const name = term && textOf(term) !== '' ? term : undefined;
      const wrapper = {
        tag: node.attrs?.class === 'parameters' ? 'code' : 'b',
        children: name?.children ?? [],
      };
      const label = [...(term ? landing(term) : []), ...phrasing([wrapper], addresses)];
      const children = opening(label, flow(details, addresses), ': ');
      return { type: 'listItem', spread: children.length > 1, children };
    }),
  );

/** One of GitHub's alerts. They have no titles, and none is for deprecation. */
const note: Handler = (node, addresses) => {
  const kind = noteKind(node);
  const isTitled = kind === 'deprecated' || node.attrs?.title;
  const title: PhrasingContent[] = isTitled ? [{ type: 'strong', children: [text(noteTitle(node))] }] : [];
  const alert = html(`[!${kind === 'deprecated' ? 'WARNING' : kind.toUpperCase()}]`);
  const blocks = opening(title, flow(childElements(node), addresses), ': ');
  const [first] = blocks;
  if (first?.type === 'paragraph' && first.children[0]?.type !== 'html')
    first.children.unshift(alert, text('\n'));
  else blocks.unshift(alert);
  return [{ type: 'blockquote', children: blocks }];
};

const details: Handler = (node, addresses) => {
  const [summary] = childElements(node, 'summary');
  const label = summary ? `\n<summary>${escapeText(textOf(summary))}</summary>` : '';
  const blocks = childElements(node).filter((block) => block !== summary);
  const landings: PhrasingContent[] = [];
  if (summary) visit(summary, (child) => landings.push(...landing(child)));
  return [...paragraph(landings), html(`<details>${label}`), ...flow(blocks, addresses), html('</details>')];
};

const HANDLERS: ReadonlyMap<string, Handler> = new Map<string, Handler>([
  ['signature', (node) => [{ type: 'code', lang: node.attrs?.lang ?? 'luau', value: textOf(node) }]],
  ['pre', (node) => [{ type: 'code', lang: codeLanguage(node), value: textOf(node) }]],
  ['tags', (node) => paragraph([{ type: 'emphasis', children: [text(tagLabels(node).join(' · '))] }])],
  [
    'blockquote',
    (node, addresses) => [{ type: 'blockquote', children: flow(childElements(node), addresses) }],
  ],
  ['hr', () => [{ type: 'thematicBreak' }]],
  ['ul', list],
  ['ol', list],
  ['dl', definitions],
  ['aside', note],
  ['details', details],
  ['table', table],
]);
