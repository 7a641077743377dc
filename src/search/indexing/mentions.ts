// The names that a page uses, from which a set works out which of its topics matter most.
import { isElement, type RawElement, textOf } from '../../raw/tree.js';

const PATH = /[.:]?[A-Za-z_$][\w$]*(?:[.:][A-Za-z_$][\w$]*)*/g;
/** In prose only a word with a hump is surely a name. */
const HUMPED = /\b[A-Z][a-z]*[A-Z\d]\w*(?:[.:][A-Z]\w*)?/g;

/** A use in an example says more than a mention, and a type in a signature less. */
const WORTH: Readonly<Record<string, number>> = { pre: 3, code: 2, signature: 1 };
const [LINK_WORTH, PROSE_WORTH] = [2, 1];

/** `Name`, `Owner.member`, `.member` with an unknown owner, or `/stem` for a link to a file. */
export type Mentions = Record<string, number>;

export function mentionsIn(tree: RawElement): Mentions {
  const found = new Map<string, number>();
  const add = (name: string, worth: number): void => void found.set(name, (found.get(name) ?? 0) + worth);
  const addPaths = (text: string, pattern: RegExp, worth: number): void => {
    for (const path of new Set(text.match(pattern))) {
      path.split(/[.:]/).forEach((word, index, words) => {
        if (word !== '') add(index === 0 ? word : `${words[index - 1]}.${word}`, worth);
      });
    }
  };
  const walk = (node: RawElement): void => {
    const href = node.attrs?.href;
    const worth = WORTH[node.tag];
    if (href && /^(?:type|api|library):/.test(href)) addPaths(href.replace(/^\w+:/, ''), PATH, LINK_WORTH);
    else if (worth) addPaths(withoutOwnName(node), PATH, worth);
    else {
      if (href && !/^(?:https?:|mailto:|#)/.test(href)) add(`/${stemOf(href)}`, LINK_WORTH);
      for (const child of node.children) {
        if (isElement(child)) walk(child);
        else addPaths(child, HUMPED, PROSE_WORTH);
      }
    }
  };
  walk(tree);
  return Object.fromEntries(found);
}

function withoutOwnName(node: RawElement): string {
  return node.tag === 'signature' ? textOf(node).replace(/^[\w.]+(?::\w+)?|\b\w+\??: /g, ' ') : textOf(node);
}

function stemOf(href: string): string {
  const path = href.replace(/^(?:doc|frag):/, '').replace(/\/?(?:[:#].*)?$/, '');
  return path
    .slice(path.lastIndexOf('/') + 1)
    .replace(/\.\w+$/, '')
    .toLowerCase();
}
