// Brings any reader's tree to the shape that formatters rely on: known elements and attributes only,
// no control characters, white space collapsed, and children that are all blocks or all inline.
import { codeBlock, codeLanguage } from './blocks.js';
import { enforce } from './limits.js';
import { printable } from './printable.js';
import { type Attributes, element, isElement, type RawElement, type RawNode, withChildren } from './tree.js';
import { CONTAINER_BLOCKS, FLEXIBLE_BLOCKS, INLINES, isBlock, TEXT_BLOCKS } from './vocabulary.js';

const KEPT = new Map(Object.entries({ ...TEXT_BLOCKS, ...FLEXIBLE_BLOCKS, ...CONTAINER_BLOCKS, ...INLINES }));
const SHOWN_WHEN_EMPTY = new Set('section toc hr meta li dd td th tr aside br img swatch'.split(' '));

/** Which children a container takes. Any other child is wrapped in the first of these. */
const PARTS: Readonly<Record<string, readonly string[]>> = {
  ul: ['li'],
  ol: ['li'],
  dl: ['dd', 'dt'],
  table: ['tbody', 'thead', 'caption'],
  thead: ['tr'],
  tbody: ['tr'],
  tr: ['td', 'th'],
  tags: ['tag'],
};
const ONLY_AS_PART = new Set(Object.values(PARTS).flat());

/** The nodes as a list of blocks. Doing it twice changes nothing more. */
export function normalize(nodes: readonly RawNode[]): RawElement[] {
  return asBlocks(cleanAll(nodes, 'section', 0));
}

function cleanAll(nodes: readonly RawNode[], parent: string, depth: number): RawNode[] {
  enforce('nesting', depth);
  const result: RawNode[] = [];
  for (const node of nodes) {
    if (typeof node === 'string') result.push(printable(node));
    else for (const made of clean(node, parent, depth + 1)) result.push(made);
  }
  return result;
}

function clean(node: RawElement, parent: string, depth: number): RawNode[] {
  const misplaced = ONLY_AS_PART.has(node.tag) && !PARTS[parent]?.includes(node.tag);
  const tag = misplaced ? 'div' : node.tag;
  const kept = KEPT.get(tag);
  if (!kept) return cleanAll(node.children, parent, depth);
  const attrs = keepAttributes(node.attrs, kept);
  if (tag === 'pre') return [cleanCode(node, attrs)];

  const children = cleanAll(wrapStrangers(tag, node.children), tag, depth);
  const hasBlocks = children.some(isBlock);
  let content: RawNode[];
  if (tag in INLINES) {
    if (hasBlocks) return pushInside(element(tag, [], attrs), children);
    if (tag === 'span' && !attrs) return children;
    content = children;
  } else if (tag === 'p' && hasBlocks) {
    return attrs?.id ? [element('div', asBlocks(children), { id: attrs.id })] : asBlocks(children);
  } else if (tag in TEXT_BLOCKS || (tag in FLEXIBLE_BLOCKS && !hasBlocks)) {
    content = collapse(hasBlocks ? flatten(children) : children);
  } else {
    content = asBlocks(children);
  }
  const shown = content.length > 0 || attrs?.id || attrs?.href || SHOWN_WHEN_EMPTY.has(tag);
  return shown ? [element(tag, content, attrs)] : [];
}

function keepAttributes(attrs: Attributes | undefined, kept: readonly string[]): Attributes | undefined {
  let result: Record<string, string> | undefined;
  for (const name in attrs) {
    if (name !== 'id' && !kept.includes(name)) continue;
    const value = printable(attrs[name] ?? '');
    if (name === 'colspan' || name === 'rowspan') {
      if (!/^\d+$/.test(value) || Number(value) < 2) continue;
      enforce('table span', Number(value));
    }
    result ??= {};
    result[name] = name === 'example' ? value : value.replace(/[\t\n]+/g, ' ');
  }
  return result;
}

function cleanCode(pre: RawElement, attrs: Attributes | undefined): RawElement {
  const lines = (node: RawNode): string =>
    typeof node === 'string' ? node : node.tag === 'br' ? '\n' : node.children.map(lines).join('');
  const source = printable(lines(pre)).replace(/^\n+/, '').trimEnd();
  return element('pre', codeBlock(source, printable(codeLanguage(pre) ?? '')).children, attrs);
}

function wrapStrangers(tag: string, children: readonly RawNode[]): readonly RawNode[] {
  const parts = PARTS[tag];
  if (!parts) return children;
  const result: RawNode[] = [];
  let strangers: RawNode[] | undefined;
  for (const child of children) {
    if (isElement(child) && parts.includes(child.tag)) {
      strangers = undefined;
      result.push(child);
    } else if (strangers) {
      strangers.push(child);
    } else if (typeof child !== 'string' || child.trim() !== '') {
      strangers = [child];
      result.push(element(parts[0] ?? 'div', strangers));
    }
  }
  return result;
}

/** An inline element around blocks, such as a link around a heading, moves inside them. */
function pushInside(inline: RawElement, children: readonly RawNode[]): RawElement[] {
  return asBlocks(children).map((block) => {
    if (block.tag === 'pre' || block.children.length === 0 || inline.tag === 'span') return block;
    const nested = block.children.some(isBlock);
    return withChildren(
      block,
      nested ? pushInside(inline, block.children) : [withChildren(inline, block.children)],
    );
  });
}

function flatten(nodes: readonly RawNode[]): RawNode[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string' || !isBlock(node)) return [node];
    return node.tag === 'pre'
      ? [element('code', flatten(node.children))]
      : [' ', ...flatten(node.children), ' '];
  });
}

function asBlocks(nodes: readonly RawNode[]): RawElement[] {
  const blocks: RawElement[] = [];
  let run: RawNode[] = [];
  const endRun = (): void => {
    const content = collapse(run);
    if (content.some((node) => !isElement(node, 'br'))) blocks.push(element('p', content));
    run = [];
  };
  for (const node of nodes) {
    if (typeof node !== 'string' && isBlock(node)) {
      if (run.length > 0) endRun();
      blocks.push(node);
    } else run.push(node);
  }
  if (run.length > 0) endRun();
  return blocks;
}

/** Collapses white space as a browser does: across element borders, and away at the ends of lines. */
function collapse(nodes: readonly RawNode[]): RawNode[] {
  let atLineStart = true;
  let owed: RawNode[] | undefined;
  const append = (list: RawNode[], text: string): void => {
    const last = list.length - 1;
    if (typeof list[last] === 'string') list[last] += text;
    else list.push(text);
  };
  // A space is written only once something follows it on its line.
  const settle = (): void => {
    if (owed) append(owed, ' ');
    owed = undefined;
    atLineStart = false;
  };
  const walk = (list: readonly RawNode[]): RawNode[] => {
    const result: RawNode[] = [];
    for (const node of list) {
      if (typeof node === 'string') {
        const spaced = node.replace(/[ \t\n]{2,}|[\t\n]/g, ' ');
        const words = spaced.replace(/^ | $/g, '');
        if (spaced.startsWith(' ') && !atLineStart) owed ??= result;
        if (words === '') continue;
        settle();
        append(result, words);
        if (spaced.endsWith(' ')) owed = result;
      } else if (node.tag === 'br') {
        [owed, atLineStart] = [undefined, true];
        result.push(node);
      } else {
        const children = walk(node.children);
        const drawn = node.tag === 'img' || node.tag === 'swatch' || node.attrs?.href !== undefined;
        if (children.length === 0 && drawn) settle();
        if (owed === children) owed = result;
        if (children.length > 0 || drawn || node.attrs?.id) result.push(withChildren(node, children));
      }
    }
    return result;
  };
  return walk(nodes);
}
