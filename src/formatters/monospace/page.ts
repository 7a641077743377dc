// What a page shows and what it leaves out: its title once, and each sentence once.
import { factOf, headingOf, headingRank, isStructural, sectionName } from '../../raw/sections.js';
import type { Topic } from '../../raw/topic.js';
import { isElement, type RawElement, type RawNode, textOf, withChildren } from '../../raw/tree.js';

// How many characters may stand before a repeated summary, and how long it must then be to count.
const LONGEST_SUBJECT = 48;
const SHORTEST_QUOTATION = 16;

export interface PageTitle {
  /** Empty when signatures head the topic, or when it is a bare Summary or Description. */
  readonly content: readonly RawNode[];
  /** The heading that the title stands for, which is not drawn again. */
  readonly heading?: RawElement;
}

export function pageTitle({ tree, entry, whole }: Topic): PageTitle {
  const fact = factOf(tree, 'title');
  const heading = headingOf(tree) ?? (whole ? leadingH1(tree) : undefined);
  if (heading && (fact === undefined || sameWords(textOf(heading), fact))) {
    return { content: heading.children, heading };
  }
  if (!whole && (isUntitled(tree) || hasSignature(tree))) return { content: [] };
  const title = fact ?? entry.name;
  return { content: title === '' ? [] : [title] };
}

function sameWords(one: string, other: string): boolean {
  return one.trim().toLowerCase() === other.trim().toLowerCase();
}

/** A page's only `h1`, when it is the first heading: it may follow a logo or a row of badges. */
function leadingH1(page: RawElement): RawElement | undefined {
  const headings: RawElement[] = [];
  const collect = (parent: RawElement): void => {
    for (const child of parent.children) {
      if (!isElement(child)) continue;
      if (child.tag === 'div' || (child.tag === 'section' && parent === page)) collect(child);
      else if (child.tag === 'h1' || (headings.length === 0 && headingRank(child))) headings.push(child);
    }
  };
  collect(page);
  const [first] = headings;
  const isTitle = headings.length === 1 || (first && sameWords(textOf(first), factOf(page, 'title') ?? ''));
  return first?.tag === 'h1' && isTitle ? first : undefined;
}

/** A Summary or Description that its author gave no heading. */
export function isUntitled(section: RawElement): boolean {
  return isStructural(sectionName(section)) && !headingOf(section) && !hasSignature(section);
}

export function hasSignature(section: RawElement): boolean {
  return section.children.some(isSignature);
}

/** A member that has no signature to head it: a name, with only a Summary and a Description below. */
export function isBareMember({ children }: RawElement): boolean {
  const blocks = children.filter((child) => !isElement(child, 'meta'));
  return blocks.length > 0 && blocks.every((block) => isElement(block, 'section') && isUntitled(block));
}

const isShown = (node: RawNode): node is RawElement => typeof node !== 'string' && node.tag !== 'meta';
const isSignature = (node: RawNode): boolean => isElement(node, 'signature');
const isSummary = (block: RawElement): boolean => block.tag === 'section' && sectionName(block) === 'Summary';
const isDescription = (block: RawElement): boolean =>
  block.tag === 'section' && sectionName(block) === 'Description';

type Repeat = 'in any case' | 'to the letter';

/** A section's blocks, in the order in which they are shown. */
export function blocksOf(section: RawElement, repeat: Repeat = 'in any case'): RawElement[] {
  const blocks = section.children.filter(isShown);
  return blocks.length > 1 ? withOverviewEarly(withSummaryOnce(blocks, repeat)) : blocks;
}

/** A long Description goes on after the overview, from its first heading. */
function withOverviewEarly(blocks: RawElement[]): RawElement[] {
  const overview = blocks.findIndex(({ tag, attrs }) => tag === 'nav' && attrs?.class === 'overview');
  const at =
    overview < 0
      ? -1
      : blocks.findIndex((block) => sectionName(block) === 'Description' && isUntitled(block));
  const description = blocks[at];
  const cut = description?.children.findIndex((block) => headingRank(block)) ?? -1;
  if (!description || cut < 0) return blocks;
  return blocks
    .toSpliced(overview + 1, 0, withChildren(description, description.children.slice(cut)))
    .with(at, withChildren(description, description.children.slice(0, cut)));
}

/** Where the Description opens with the Summary, that opening takes its place. */
function withSummaryOnce(blocks: RawElement[], repeat: Repeat): RawElement[] {
  const summary = blocks.find(isSummary);
  const description = summary && blocks.find(isDescription);
  if (!summary || !description) return blocks;

  const opening = description.children.slice(0, summary.children.length);
  const wordsOf = (nodes: readonly RawNode[]): string => {
    const words = nodes.map(textOf).join(' ');
    return repeat === 'in any case' ? words.toLowerCase() : words;
  };
  const isProse = opening.every((block) => isElement(block, 'p'));
  if (!isProse || !repeats(wordsOf(opening), wordsOf(summary.children))) return blocks;
  return blocks.map((block) => {
    if (block === summary) return withChildren(summary, opening);
    return block === description ? withChildren(block, block.children.slice(opening.length)) : block;
  });
}

/** "Used to move parts." is repeated by "Used to move parts, and models." and by "It is used to move parts." */
function repeats(text: string, summary: string): boolean {
  const sentence = summary.replace(/[.\u2026]$/, '');
  const start = text.slice(0, LONGEST_SUBJECT + sentence.length).indexOf(sentence);
  if (sentence === '' || start < 0 || (start > 0 && sentence.length < SHORTEST_QUOTATION)) return false;
  return !/\w/.test(text.charAt(start + sentence.length));
}

/** The blocks up to the end of a section's signatures, and those that are indented below them. */
export function splitAtSignatures(blocks: readonly RawElement[]): { head: RawElement[]; body: RawElement[] } {
  let end = blocks.findIndex(isSignature);
  if (end < 0) end = blocks.length;
  while (blocks[end]?.tag === 'signature') end++;
  return { head: blocks.slice(0, end), body: blocks.slice(end) };
}

/** The web page that closes a topic. */
export function closingAddress({ tree, whole }: Topic): string | undefined {
  return !whole && isUntitled(tree) ? undefined : factOf(tree, 'url');
}
