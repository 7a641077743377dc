// Moves what a reader made of one package into a folder, with every reference and file name in it.
import type { Diagnostic } from '../../raw/diagnostics.js';
import { pagePath } from '../../raw/page-path.js';
import { parseTopicHref, topicHref } from '../../raw/reference.js';
import type { ReadResult } from '../../raw/source.js';
import { element, isElement, type RawElement } from '../../raw/tree.js';

export function movedInto(folder: string, { pages, diagnostics, fragments, info }: ReadResult): ReadResult {
  const top = pagePath(`${folder}/index`);
  const fileOf = (file: string): string => `${folder}/${file}`;
  const refOf = (ref: string): string => `${top}/${ref}`;
  const located = (diagnostic: Diagnostic): Diagnostic => ({ ...diagnostic, file: fileOf(diagnostic.file) });

  const changedIn = ({ tag, attrs = {} }: RawElement): Record<string, string> | undefined => {
    const target = tag === 'a' && parseTopicHref(attrs.href ?? '');
    if (target) return { href: topicHref(refOf(target.ref), target.anchor) };
    if (attrs.file) return { file: fileOf(attrs.file) };
    if (tag !== 'meta' || attrs.content === undefined) return undefined;
    if (attrs.name === 'inherits') return { content: refOf(attrs.content) };
    return attrs.name === 'source' ? { content: fileOf(attrs.content) } : undefined;
  };
  const moved = (node: RawElement): RawElement => {
    const changed = changedIn(node);
    const children = node.children.map((child) => (isElement(child) ? moved(child) : child));
    return element(node.tag, children, changed ? { ...node.attrs, ...changed } : node.attrs);
  };

  return {
    pages: pages.map(({ path, tree, file, failure }) => ({
      path: refOf(path),
      tree: moved(tree),
      file: file && fileOf(file),
      failure: failure && located(failure),
    })),
    diagnostics: diagnostics.map(located),
    fragments: fragments.map(fileOf),
    info,
  };
}
