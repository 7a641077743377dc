// An MDX text as Raw. The content of each tag is Markdown of its own, so its indentation does not matter.
import { codeLanguage } from '../../../raw/blocks.js';
import { positionsIn } from '../../../raw/diagnostics.js';
import { headingRank } from '../../../raw/sections.js';
import {
  element,
  isElement,
  link,
  type RawElement,
  type RawNode,
  rewrite,
  textOf,
} from '../../../raw/tree.js';
import { isBlock } from '../../../raw/vocabulary.js';
import { fromHtml } from '../html/index.js';
import { isKnownTag } from '../html/tags.js';
import { COMPONENTS, fence, image, inParagraphs, seeWebPage, unknownComponent } from './components.js';
import { type Definitions, readBlocks, readInline, slot, slotIndex, withoutSlots } from './markdown.js';
import { readPlain } from './plain.js';
import { type Island, type Span, scan, type Tag } from './scan.js';

export interface MdxOptions {
  /** The web page that shows the text. */
  readonly url: string;
  /** The attributes with which another file included this one. */
  readonly props?: Readonly<Record<string, string>>;
  /** The content of a component that the text imports from `path`. */
  readonly include?: (path: string, props: Readonly<Record<string, string>>) => RawNode[] | undefined;
}

interface Reading extends MdxOptions {
  readonly text: string;
  readonly imports: ReadonlyMap<string, string>;
  readonly definitions: Definitions;
  /** Counted from 0. */
  lineAt(offset: number): number;
}

/** These hold only their parts, with no paragraphs between. */
const FRAMES = /^(?:table|thead|tbody|tfoot|tr|ul|ol|dl)$/;

/** Each heading has the line that it comes from as `data-line`. */
export function readMdx(text: string, options: MdxOptions): RawNode[] {
  const plain = readPlain(text);
  if (plain) return plain;
  const islands = scan(text);
  const positionAt = positionsIn(text);
  const reading: Reading = {
    ...options,
    text,
    imports: importsOf(text, islands),
    definitions: {},
    lineAt: (offset) => positionAt(offset).line - 1,
  };
  // Tags are read before the Markdown round them, and their links may be defined at the very end.
  const defined = islands.length > 0 ? text.match(/^\[[^\]^\n]+\]:.+$/gm) : null;
  if (defined) readBlocks(defined.join('\n'), reading.definitions);
  return inParagraphs(readContent({ start: 0, end: text.length }, islands, true, reading));
}

function importsOf(text: string, islands: readonly Island[]): Map<string, string> {
  const statements = islands.flatMap(({ type, start, end }) =>
    type === 'statement'
      ? [...text.slice(start, end).matchAll(/^import\s+(\w+)\s+from\s+['"](.+?)['"]/gm)]
      : [],
  );
  return new Map(statements.map(([, name = '', path = '']) => [name, path]));
}

function readContent(span: Span, islands: readonly Island[], asBlocks: boolean, reading: Reading): RawNode[] {
  const contents = islands.map((island) => readIsland(island, reading));
  const gaps = [span.start, ...islands.map(({ end }) => end)].map((from, index) =>
    reading.text.slice(from, islands[index]?.start ?? span.end),
  );
  // Between the rows and cells of a table there is no Markdown to read.
  if (!asBlocks && gaps.every((gap) => gap.trim() === '')) {
    return gaps.flatMap((gap, index) => [gap, ...(contents[index] ?? [])]);
  }
  let markdown = '';
  const lineStarts = [span.start];
  let position = span.start;
  const copyUpTo = (end: number): void => {
    const piece = reading.text.slice(position, end);
    for (const { index } of asBlocks ? piece.matchAll(/\n/g) : []) lineStarts.push(position + index + 1);
    markdown += piece;
  };
  islands.forEach((island, index) => {
    copyUpTo(island.start);
    markdown += slot(index, island.type === 'statement' || (contents[index]?.some(isBlock) ?? false));
    position = island.end;
  });
  copyUpTo(span.end);

  const typed = (text = ''): string =>
    withoutSlots(text, (index) => reading.text.slice(islands[index]?.start ?? 0, islands[index]?.end ?? 0));
  const fill = (node: RawElement): readonly RawNode[] | undefined => {
    const index = slotIndex(node);
    if (index !== undefined) return contents[index] ?? [];
    if (node.tag === 'img') return image({ alt: typed(node.attrs?.alt) });
    if (node.tag === 'pre') return fence(codeLanguage(node) ?? '', typed(textOf(node)));
    if (node.tag === 'code') return [element('code', [typed(textOf(node))])];
    if (node.tag === 'a') return [link(typed(node.attrs?.href), ...rewrite(node.children, fill))];
    if (node.tag === 'p') return islands.length > 0 ? inParagraphs(rewrite(node.children, fill)) : undefined;
    if (!headingRank(node)) return undefined;
    const line = reading.lineAt(lineStarts[Number(node.attrs?.['data-line'])] ?? span.start);
    return [atLine(element(node.tag, rewrite(node.children, fill)), line)];
  };
  return rewrite((asBlocks ? readBlocks : readInline)(markdown, reading.definitions), fill);
}

function readIsland(island: Island, reading: Reading): readonly RawNode[] {
  switch (island.type) {
    case 'tag':
      return readTag(island, reading);
    case 'fence':
      return fence(island.info, island.code);
    case 'text':
      return [island.value];
    case 'prop':
      return [reading.props?.[island.value] ?? ''];
    case 'program':
      return [seeWebPage('This part is shown only', reading.url)];
    default:
      return [];
  }
}

function readTag(tag: Tag, reading: Reading): readonly RawNode[] {
  const { attrs } = tag;
  const here = (node: RawNode): RawNode =>
    isElement(node) && headingRank(node) ? atLine(node, reading.lineAt(tag.start)) : node;
  const imported = reading.imports.get(tag.name);
  if (imported?.match(/\.mdx?$/i)) {
    return reading.include?.(imported, attrs)?.map(here) ?? [seeWebPage('This part is', reading.url)];
  }
  // JSX tells a component by its capital, but `<TABLE>` is HTML.
  const name = /[a-z]/.test(tag.name) ? tag.name : tag.name.toLowerCase();
  const use = { attrs, children: childrenOf(tag, name, reading), url: reading.url };
  const component = COMPONENTS.get(name);
  if (component) return component(use);
  if (!isKnownTag(name)) return unknownComponent(use);
  const lowered = Object.entries(attrs).map(([key, value]) => [key.toLowerCase(), value]);
  return fromHtml([element(name, use.children, Object.fromEntries(lowered))]).map(here);
}

function childrenOf({ inner, islands }: Tag, name: string, reading: Reading): readonly RawNode[] {
  // `<td>1. First</td>` and `<td>#</td>` open no list and no heading.
  const asBlocks =
    !FRAMES.test(name) && /^[ \t]*\n|\n[ \t]*\n/.test(reading.text.slice(inner.start, inner.end));
  const nodes = readContent(inner, islands, asBlocks, reading);
  if (!asBlocks) return nodes;
  const [only, second] = inParagraphs(nodes);
  return isElement(only, 'p') && !only.attrs && !second ? only.children : nodes;
}

function atLine(heading: RawElement, line: number): RawElement {
  return element(heading.tag, heading.children, { ...heading.attrs, 'data-line': String(line) });
}
