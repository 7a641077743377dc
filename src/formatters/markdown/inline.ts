// Inline content as Markdown's tree. What Markdown has no syntax for stays the HTML that GitHub allows.
import type { Html, PhrasingContent } from 'mdast';
import { isWebAddress } from '../../raw/reference.js';
import { escapeAttribute } from '../../raw/serialize.js';
import { type RawElement, type RawNode, textOf } from '../../raw/tree.js';
import type { Addresses } from '../hypertext/addresses.js';
import { imageLabel } from '../monospace/wording.js';

type Style = 'strong' | 'emphasis' | 'delete';

const WRAPPERS: ReadonlyMap<string, Style> = new Map([
  ['b', 'strong'],
  ['strong', 'strong'],
  ['i', 'emphasis'],
  ['em', 'emphasis'],
  ['s', 'delete'],
  ['del', 'delete'],
] as const);

export function html(value: string): Html {
  return { type: 'html', value };
}

export function text(value: string): PhrasingContent {
  return { type: 'text', value };
}

/** Where a link to the element lands. */
export function landing({ attrs }: RawElement): Html[] {
  return attrs?.id ? [html(`<a id="${escapeAttribute(attrs.id)}"></a>`)] : [];
}

export function phrasing(nodes: readonly RawNode[], addresses: Addresses): PhrasingContent[] {
  const result: PhrasingContent[] = [];
  for (const node of nodes) {
    for (const made of typeof node === 'string'
      ? [text(node)]
      : [...landing(node), ...convert(node, addresses)]) {
      // Two of a kind side by side would run their marks together.
      const last = result.at(-1);
      if (last?.type !== made.type || made.type === 'link' || made.type === 'html') result.push(made);
      else if ('value' in last && 'value' in made) last.value += made.value;
      else if ('children' in last && 'children' in made) last.children.push(...made.children);
      else result.push(made);
    }
  }
  return result;
}

/** A style inside itself adds nothing but marks. */
export function styled(type: Style, content: readonly PhrasingContent[]): PhrasingContent[] {
  const children = content.flatMap((child) => (child.type === type ? child.children : [child]));
  return children.length > 0 ? [{ type, children }] : [];
}

function convert(node: RawElement, addresses: Addresses): PhrasingContent[] {
  const { tag, attrs } = node;
  if (tag === 'code' && node.children.every((child) => typeof child === 'string'))
    return node.children.length > 0 ? [{ type: 'inlineCode', value: textOf(node) }] : [];
  const children = phrasing(node.children, addresses);
  const type = WRAPPERS.get(tag);
  if (type) return styled(type, children);
  switch (tag) {
    case 'a': {
      const url = addresses.link(attrs?.href ?? '');
      return url ? [{ type: 'link', url, children }] : children;
    }
    case 'img': {
      const src = attrs?.src ?? '';
      const url = isWebAddress(src) ? src : src && addresses.image(src);
      return [url ? { type: 'image', url, alt: textOf(node) } : text(imageLabel(node))];
    }
    case 'swatch':
      return attrs?.color ? [{ type: 'inlineCode', value: attrs.color }] : [];
    case 'br':
      return [html('<br>')];
    case 'span':
      return children;
    default:
      return [html(`<${tag}>`), ...children, html(`</${tag}>`)];
  }
}
