// The prose of two layers, with nothing said twice.
import type { ApiEntry } from '../../raw/api-entry.js';
import { childElements, element, isElement, type RawNode, textOf, withChildren } from '../../raw/tree.js';

/** `credit` introduces the lower layer's text: as a heading on a page, and as a remark in a member. */
export function mergeDescriptions(
  upper: ApiEntry,
  lower: ApiEntry,
  credit: string | undefined,
  level: 'page' | 'member',
): RawNode[] {
  const own = upper.description ?? [];
  const { summary = [], description = [] } = lower;
  const hasExample = own.some((block) => isElement(block, 'pre'));
  const said = [...(upper.summary ?? []), ...own];
  // A credited layer whose summary is all that it says is still heard, unless that is old news.
  const onlyWords =
    credit && description.length === 0 && upper.summary?.length && isNews(summary, said) ? summary : [];
  const fresh = unsaid([...onlyWords, ...withoutOpening(description, summary)], own).filter(
    (block) => !(hasExample && isAside(block)),
  );
  // A Description that only repeats the Summary still has a reference, and formatters show it once.
  const added = own.length + fresh.length === 0 ? description : fresh;
  const lead =
    level === 'page' ? element('h2', [credit ?? '']) : element('p', [`${credit}:`], { class: 'quiet' });
  const isCredited =
    credit && own.some((block) => !isFieldList(block)) && added.some((block) => !isAside(block));
  return [...own, ...(isCredited ? [lead] : []), ...added];
}

function wordsOf(nodes: readonly RawNode[] = []): string {
  return nodes
    .map(textOf)
    .join('')
    .replace(/[^\p{L}\p{N}]+/gu, '')
    .toLowerCase();
}

/** The same words from the lower layer may have links that the upper one lacks. */
export function preferred(
  upper: readonly RawNode[] = [],
  lower: readonly RawNode[] = [],
): readonly RawNode[] {
  return upper.length === 0 || wordsOf(upper) === wordsOf(lower) ? lower : upper;
}

/** Whether half of a passage's longer words are missing from what was said. */
function isNews(passage: readonly RawNode[], said: readonly RawNode[]): boolean {
  const known = wordsOf(said);
  const words =
    passage
      .map(textOf)
      .join(' ')
      .toLowerCase()
      .match(/\p{L}{4,}/gu) ?? [];
  return words.filter((word) => !known.includes(word)).length >= words.length / 2;
}

/** Takes off a first sentence that only says the summary again. */
function withoutOpening(description: readonly RawNode[], summary: readonly RawNode[]): readonly RawNode[] {
  const [first, ...rest] = description;
  const sentence = summary.map(textOf).join(' ');
  if (!isElement(first, 'p') || !sentence.endsWith('.') || !`${textOf(first)} `.startsWith(`${sentence} `))
    return description;
  let toSkip = sentence.length + 1;
  const kept = first.children.flatMap((node) => {
    const skipped = toSkip;
    toSkip = Math.max(0, toSkip - textOf(node).length);
    if (skipped === 0) return [node];
    return typeof node === 'string' && node.length > skipped ? [node.slice(skipped)] : [];
  });
  return kept.length > 0 ? [withChildren(first, kept), ...rest] : rest;
}

/** The blocks that `said` does not hold, without a list of fields that it explains in its own way. */
function unsaid(blocks: readonly RawNode[], said: readonly RawNode[]): RawNode[] {
  const passages = new Set(said.map((block) => wordsOf([block])));
  const tables = said.filter((block) => isElement(block, 'table') || isElement(block, 'ul'));
  const isListed = (item: RawNode): boolean => {
    const name = /^\w+/.exec(textOf(item))?.[0] ?? '';
    return tables.some((table) => textOf(table).includes(name));
  };
  return blocks.filter((block) => {
    if (isElement(block) && isFieldList(block))
      return !childElements(block, 'ul').every(({ children }) => children.every(isListed));
    return wordsOf([block]) === '' || !passages.has(wordsOf([block]));
  });
}

function isFieldList(block: RawNode): boolean {
  return isElement(block, 'div') && block.attrs?.class === 'fields';
}

/** A side remark, such as that the website has a code sample. */
function isAside(block: RawNode): boolean {
  return isElement(block, 'p') && block.attrs?.class === 'quiet';
}
