// The facts that a page does not state itself: its title where it has none, and its label and order on its site.
import { GROUPS, TOP_FOLDERS } from '../raw/conventions.js';
import { isIndexName } from '../raw/page-path.js';
import { printable } from '../raw/printable.js';
import { withoutNumbers } from '../raw/routes.js';
import { type Fact, factOf, headingRank, meta, sectionName, subsections } from '../raw/sections.js';
import { childElements, isElement, type RawElement, textOf, withChildren } from '../raw/tree.js';
import type { Placement } from '../readers/sites/placements.js';
import type { PlannedPage } from './plan.js';

/** `placement` is undefined in a set that has no site. `tree` is normalized. */
export function withPageFacts(
  tree: RawElement,
  { names, source }: PlannedPage,
  placement: Placement | undefined,
): RawElement {
  const facts = new Map<Fact, string>();
  const order = placement?.order ?? (factOf(tree, 'order') ? undefined : placement?.defaultOrder);
  if (order !== undefined) facts.set('order', `${order}`);
  const isMarkdown = source?.format.syntax === 'markdown';
  const written = factOf(tree, 'title') ?? openingH1(tree);
  const folderKind = names.length > 1 ? TOP_FOLDERS.get(names[0]?.toLowerCase() ?? '')?.kind : undefined;
  const isInApiFolder = folderKind !== undefined && folderKind !== 'guide';
  const label = placement?.label ?? (isMarkdown ? factOf(tree, 'nav') : undefined);

  if (factOf(tree, 'kind') || childElements(tree, 'signature').length > 0) {
    // An API page keeps its name.
  } else if (isInApiFolder) {
    if (
      isMarkdown &&
      names.length === 2 &&
      written &&
      isGuide(tree, written, folderKind, placement !== undefined)
    )
      facts.set('kind', 'page').set('name', label ?? written);
  } else {
    const fromName =
      isMarkdown || !source ? titleFromName(names.at(-1) ?? '', placement !== undefined) : undefined;
    const title = isMarkdown && written && childElements(tree, 'h1').length === 0 ? written : undefined;
    if (title && !factOf(tree, 'title')) facts.set('title', title);
    if (label && label !== written) facts.set('name', label);
    else if (!written && fromName) facts.set('title', fromName);
    // Its own title still finds it.
    if (facts.has('name') && written) facts.set('alias', written);
  }
  if (facts.size === 0) return tree;
  if (!source) facts.set('kind', 'folder');
  const kept = tree.children.filter(
    (child) => !(isElement(child, 'meta') && child.attrs?.name === 'order' && facts.has('order')),
  );
  return withChildren(tree, [
    ...Array.from(facts, ([name, content]) => meta(name, printable(content).replace(/\s+/g, ' '))),
    ...kept,
  ]);
}

/** The page's first heading, if that is an `h1`. Among several it opens a section, and is the title all the same. */
function openingH1(node: RawElement): string | undefined {
  const first = firstHeading(node);
  return (first?.tag === 'h1' && textOf(first)) || undefined;
}

function firstHeading(node: RawElement): RawElement | undefined {
  for (const child of childElements(node)) {
    const isHolder = child.tag === 'section' || child.tag === 'div';
    const heading = headingRank(child) ? child : isHolder ? firstHeading(child) : undefined;
    if (heading) return heading;
  }
  return undefined;
}

/** A folder called `types` may hold guides about types. Their titles are phrases, and they have no members. */
function isGuide(tree: RawElement, title: string, folderKind: string, isOnSite: boolean): boolean {
  if (
    folderKind === 'format' ||
    subsections(tree).some((part) => GROUPS.has(sectionName(part).toLowerCase()))
  )
    return false;
  const words = title.toLowerCase().split(/[^\p{L}\p{N}_]+/u);
  return /\s/.test(title) && (isOnSite || !words.includes(sectionName(tree).toLowerCase()));
}

/** `01-first-steps` is "First steps". One plain word may be a name in code, so only a site capitalizes it. */
function titleFromName(name: string, isOnSite: boolean): string | undefined {
  if (isIndexName(name) || !(isOnSite || /[^_-][-_][^_-]/.test(name))) return undefined;
  const words = withoutNumbers(name)
    .replace(/(?<!\d)[-_]+|[-_]+(?!\d)/g, ' ')
    .trim();
  const title = /^[a-z]+(?: |$)/.test(words) ? words.charAt(0).toUpperCase() + words.slice(1) : words;
  return title === name || title === '' ? undefined : title;
}
