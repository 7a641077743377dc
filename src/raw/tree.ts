// The Raw tree, where readers and formatters meet. docs/raw-format.md lists its elements.
// Text is a bare string because a lookup's time is mostly the parsing of one stored tree.
// The walks that a lookup makes avoid `for…of`, which allocates at every step until V8 has optimized it.

export type RawNode = string | RawElement;
export type Attributes = Readonly<Record<string, string>>;

export interface RawElement {
  readonly tag: string;
  readonly attrs?: Attributes;
  readonly children: readonly RawNode[];
}

export function element(tag: string, children: readonly RawNode[] = [], attrs?: Attributes): RawElement {
  return attrs ? { tag, attrs, children } : { tag, children };
}

export function link(href: string, ...children: RawNode[]): RawElement {
  return element('a', children, { href });
}

export function isElement(node: RawNode | undefined, tag?: string): node is RawElement {
  return typeof node === 'object' && (tag === undefined || node.tag === tag);
}

export function childElements(parent: RawElement, tag?: string): RawElement[] {
  return parent.children.filter((child) => isElement(child, tag));
}

export function withChildren(node: RawElement, children: readonly RawNode[]): RawElement {
  return element(node.tag, children, node.attrs);
}

/** All the text below a node, with nothing added between blocks. */
export function textOf(node: RawNode): string {
  if (typeof node === 'string') return node;
  if (node.tag === 'br') return ' ';
  if (node.tag === 'img') return node.attrs?.alt ?? '';
  return node.children.reduce(withTextOf, '');
}

function withTextOf(text: string, node: RawNode): string {
  return text + textOf(node);
}

/** Calls `visitor` on an element and then on those below it, unless it answers `false`. */
export function visit(node: RawElement, visitor: (element: RawElement) => unknown): void {
  if (visitor(node) === false) return;
  const { children } = node;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as RawNode;
    if (typeof child !== 'string') visit(child, visitor);
  }
}

/** Whether an element, or any below it, passes `test`. */
export function contains(node: RawElement, test: (element: RawElement) => boolean): boolean {
  return test(node) || node.children.some((child) => isElement(child) && contains(child, test));
}

/** Copies nodes, top down. An element for which `replace` answers is replaced and not entered. */
export function rewrite(
  nodes: readonly RawNode[],
  replace: (element: RawElement) => readonly RawNode[] | undefined,
): RawNode[] {
  const result: RawNode[] = [];
  for (const node of nodes) {
    if (typeof node === 'string') result.push(node);
    else
      for (const made of replace(node) ?? [withChildren(node, rewrite(node.children, replace))])
        result.push(made);
  }
  return result;
}

/** Replaces the elements among `nodes`. Where each is its own replacement, the list is not copied. */
export function replaced(
  nodes: readonly RawNode[],
  replace: (element: RawElement) => RawElement | readonly RawNode[],
): readonly RawNode[] {
  let changed: RawNode[] | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RawNode;
    const made = typeof node === 'string' ? node : replace(node);
    if (made !== node) changed ??= nodes.slice(0, index);
    if (typeof made === 'string' || 'tag' in made) changed?.push(made);
    else for (const each of made) changed?.push(each);
  }
  return changed ?? nodes;
}
