// Where a comment's links stand, for `--check`. A page may show the comments of several files.
import { type Position, positionsIn } from '../../raw/diagnostics.js';
import { isWebAddress, parseTopicHref } from '../../raw/reference.js';
import { element, type RawNode, rewrite } from '../../raw/tree.js';
import type { Doc } from '../shared/typescript/jsdoc.js';

/** What stands before the target of a link. */
const LEAD = /\{@link\w*\s+|@see\s+|\[\[|\]\(\s*<?|\]:\s*|(?:href|src)=["']?/g;

/** Records the file and position of each link that may yet prove dead. */
export function withPositions(blocks: readonly RawNode[], doc: Doc, file: string): RawNode[] {
  return rewrite(blocks, ({ tag, children, attrs }) => {
    const address = attrs?.href ?? attrs?.src;
    if (!address || isWebAddress(address) || parseTopicHref(address)) return undefined;
    const { line, column } = positionOf(address.replace(/^type:/, ''), doc);
    const inner = withPositions(children, doc, file);
    return [element(tag, inner, { ...attrs, file, position: `${line}:${column}` })];
  });
}

/** That of the comment's first link to `target`, or else the comment's own. */
export function positionOf(target: string, { source, line, column }: Doc): Position {
  const starts = Array.from(source.matchAll(LEAD), ({ 0: lead, index }) => index + lead.length);
  const start = starts.find(
    (at) => source.startsWith(target, at) && !/\w/.test(source.charAt(at + target.length)),
  );
  if (start === undefined) return { line, column };
  const inner = positionsIn(source)(start);
  const margin = inner.line === 1 ? column - 1 + '/*'.length : 0;
  return { line: line + inner.line - 1, column: margin + inner.column };
}
