// Gives the links of an item's comment the places that the lexer noted, for `--check`.
import { element, type RawNode, rewrite } from '../../../raw/tree.js';
import type { Item } from '../item.js';

/** For the passages of one item. An address that is written twice gets its places in turn. */
export function positioner({ doc, file }: Item): (nodes: RawNode[]) => RawNode[] {
  const unused = [...(doc.addresses ?? [])];
  const placed = (nodes: readonly RawNode[]): RawNode[] =>
    rewrite(nodes, ({ tag, children, attrs }) => {
      const address = attrs?.href ?? attrs?.src;
      const at = address ? unused.findIndex(({ text }) => isWrittenAs(address, text)) : -1;
      const [found] = at < 0 ? [] : unused.splice(at, 1);
      const position = found && `${found.line}:${found.column}`;
      return position ? [element(tag, placed(children), { ...attrs, file, position })] : undefined;
    });
  return (nodes) => (unused.length > 0 ? placed(nodes) : nodes);
}

function isWrittenAs(address: string, text: string): boolean {
  return text.startsWith(address) && /^(?:$|[)>"'])/.test(text.slice(address.length));
}
