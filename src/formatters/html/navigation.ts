// A page's navigation: the tree of pages, breadcrumbs, and previous and next.
import { lastWord } from '../../raw/conventions.js';
import { factOf } from '../../raw/sections.js';
import { escapeAttribute, escapeText } from '../../raw/serialize.js';
import type { Topic } from '../../raw/topic.js';
import type { Chapter, Resources } from '../formatter.js';
import { type Placed, relativeAddress } from '../hypertext/addresses.js';
import { anchor } from './inline.js';

function shortTitle({ tree, entry }: Topic): string {
  return factOf(tree, 'nav') ?? (entry.kind === 'enum' ? lastWord(entry.name) : entry.name);
}

interface Branch {
  readonly link: string;
  readonly isEmpty: boolean;
  readonly below: Branch[];
}

/**
 * It folds without a script. `hrefs` has one for each chapter.
 * A first page that has all the others below it stands beside them, so that the tree starts unfolded.
 */
export function treeHtml(
  chapters: readonly Chapter[],
  hrefs: readonly string[],
  resources: Resources,
  open = false,
): string {
  const hasOneRoot = chapters.every(({ depth }, index) => index === 0 || depth > 0);
  const top: Branch[] = [];
  const levels = [top];
  chapters.forEach(({ topic, depth }, index) => {
    const { kind, ref } = topic.entry;
    const label = kind === 'set' || ref === '' ? rootLabel(topic, index) : shortTitle(topic);
    // Quotes too, because the client finds the addresses in this text by theirs.
    const link = anchor(hrefs[index] ?? '', withBreaks(escapeAttribute(label)));
    const level = Math.max(0, depth - Number(hasOneRoot));
    const below: Branch[] = [];
    levels[level]?.push({ link, isEmpty: index > 0 && resources.isEmpty(ref), below });
    levels[level + 1] = below;
  });
  return `<ul class="tree">\n${listHtml(top, open)}</ul>\n`;
}

/** Undocumented pages wait behind one closed row at the end, unless the list has no others. */
function listHtml(branches: readonly Branch[], open: boolean): string {
  const fold = (summary: string, rows: string, isOpen: boolean): string =>
    `<li><details${isOpen ? ' open' : ''}><summary>${summary}</summary><ul>\n${rows}</ul></details></li>\n`;
  const rows = (some: readonly Branch[]): string =>
    some
      .map(({ link, below }) =>
        below.length > 0 ? fold(link, listHtml(below, open), open) : `<li>${link}</li>\n`,
      )
      .join('');
  const [empty, others] = [branches.filter((each) => each.isEmpty), branches.filter((each) => !each.isEmpty)];
  if (empty.length === 0 || others.length === 0) return rows(branches);
  return rows(others) + fold(`<span>Undocumented (${empty.length})</span>`, rows(empty), false);
}

/** A long name breaks between its words. */
function withBreaks(html: string): string {
  return html.replace(/\w{20,}/g, (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, '<wbr>'));
}

/** The top bar has the name of the first set already. */
function rootLabel({ entry }: Topic, index: number): string {
  return index === 0 ? 'Overview' : entry.summary;
}

export function breadcrumbsHtml(page: Placed, ancestors: readonly Placed[]): string {
  const steps = ancestors.map(
    ({ file, topic }) =>
      `<li>${anchor(relativeAddress(page.file, file), escapeText(shortTitle(topic)))}</li>`,
  );
  const here = `<li aria-current="page">${escapeText(shortTitle(page.topic))}</li>`;
  return `<nav class="breadcrumbs" aria-label="Breadcrumbs"><ol>${steps.join('')}${here}</ol></nav>\n`;
}

export function pagerHtml(page: Placed, previous: Placed | undefined, next: Placed | undefined): string {
  const step = (to: Placed | undefined, rel: string, label: string): string => {
    if (!to) return '';
    const html = `<small>${label}</small> ${escapeText(to.topic.entry.name)}`;
    return anchor(relativeAddress(page.file, to.file), html, ` rel="${rel}"`);
  };
  const steps = step(previous, 'prev', 'Previous') + step(next, 'next', 'Next');
  return steps && `<nav class="pager" aria-label="Previous and next">${steps}</nav>\n`;
}
