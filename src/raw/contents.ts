import { sectionReference, topicHref } from './reference.js';
import { headingOf, isStructural, sectionName, subsections, titleOf } from './sections.js';
import type { Topic } from './topic.js';
import { element, link, type RawElement, type RawNode } from './tree.js';

export interface ContentsItem {
  readonly ref: string;
  readonly title: string;
  readonly children: readonly ContentsItem[];
}

/** The titled sections below a section whose reference is `ref`. */
function contentsOf(node: RawElement, ref: string): ContentsItem[] {
  return subsections(node).flatMap((child) => {
    const childRef = sectionReference(ref, sectionName(child));
    const children = contentsOf(child, childRef);
    const untitled = isStructural(sectionName(child)) && !headingOf(child);
    return untitled ? children : [{ ref: childRef, title: titleOf(child), children }];
  });
}

/** What a `<toc>` hint stands for: the entries that it was given, or else the page's sections. */
export function expandToc(toc: RawElement, topic: Topic): readonly RawNode[] {
  if (!topic.whole) return [];
  return toc.children.length > 0 ? toc.children : linkList(contentsOf(topic.tree, topic.entry.ref));
}

function linkList(items: readonly ContentsItem[]): RawElement[] {
  const rows = items.map(({ ref, title, children }) => {
    const label = link(topicHref(ref), title);
    return element('li', children.length > 0 ? [element('p', [label]), ...linkList(children)] : [label]);
  });
  return rows.length > 0 ? [element('ul', rows)] : [];
}
