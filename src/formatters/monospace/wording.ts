// Plain-text stand-ins for what a terminal cannot draw, such as superscripts and checkboxes.
import { isWebAddress } from '../../raw/reference.js';
import { childElements, type RawElement, textOf } from '../../raw/tree.js';
import { isBlock } from '../../raw/vocabulary.js';

/** The heading of a list that rbxdoc works out. A dump of an earlier release has no `title` on its list. */
export function navigationTitle({ attrs }: RawElement): string | undefined {
  return attrs?.title ?? (attrs?.class === 'inherited' ? 'Inherited members' : undefined);
}

/** Whether a `dl` in a `nav` has one line for each member. */
export function isMemberList(list: RawElement): boolean {
  return list.tag === 'dl' && list.attrs?.class === 'members';
}

export function imageLabel(image: RawElement): string {
  const alt = image.attrs?.alt?.trim();
  return alt ? `[image: ${alt}]` : '[image]';
}

/** What stands before and after a superscript or a subscript: `x^2`, `2^(n - 1)`, `a_1`. */
export function scriptMarks(script: RawElement): readonly [string, string] {
  const text = textOf(script);
  // A footnote's `[1]` and a sign such as ® need no mark.
  if (/^(?:\[.*\]|[^\w]?)$/.test(text)) return ['', ''];
  const sign = script.tag === 'sup' ? '^' : '_';
  return /^-?[\w.]+$/.test(text) ? [sign, ''] : [`${sign}(`, ')'];
}

/** A web link's address, unless its text already gives it. */
export function hiddenAddress(link: RawElement): string | undefined {
  const href = link.attrs?.href ?? '';
  if (!isWebAddress(href)) return undefined;
  const bare = (address: string): string => address.replace(/^(?:https?:\/\/|mailto:)|\/$/gi, '');
  return bare(textOf(link)) === bare(href) ? undefined : href;
}

export interface ListItem {
  readonly item: RawElement;
  /** With its closing space. Numbers are aligned to the right. */
  readonly marker: string;
}

export function listItems(list: RawElement, bullet: string): ListItem[] {
  const items = childElements(list);
  const start = Number.parseInt(list.attrs?.start ?? '', 10);
  const first = Number.isSafeInteger(start) ? start : 1;
  const digits = Math.max(String(first).length, String(first + items.length - 1).length);
  return items.map((item, index) => {
    const checked = item.attrs?.checked;
    const box = checked === undefined ? '' : checked === 'true' ? '[x] ' : '[ ] ';
    if (list.tag === 'ol') return { item, marker: `${String(first + index).padStart(digits)}. ${box}` };
    return { item, marker: `${bullet} ${box}` };
  });
}

/** Whether an item is one run of text, with at most a list below it, and so needs no blank lines. */
export function isBrief(item: RawElement): boolean {
  const blocks = childElements(item).filter(({ tag }) => tag !== 'ul' && tag !== 'ol');
  return !holdsBlocks(item) || (blocks.length <= 1 && blocks.every(({ tag }) => tag === 'p'));
}

/** An element's children are all blocks or all inline, so the first one tells. */
export function holdsBlocks({ children: [first] }: RawElement): boolean {
  return first !== undefined && isBlock(first);
}

export interface Definition {
  readonly term?: RawElement;
  readonly details: RawElement[];
}

export function definitionsOf(list: RawElement): Definition[] {
  const definitions: Definition[] = [];
  childElements(list).forEach((child) => {
    const last = definitions.at(-1);
    if (child.tag === 'dt') definitions.push({ term: child, details: [] });
    else if (last) last.details.push(child);
    else definitions.push({ details: [child] });
  });
  return definitions;
}
