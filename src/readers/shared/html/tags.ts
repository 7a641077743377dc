// What becomes of the HTML elements that Raw does not have.
import { CONTAINER_BLOCKS, FLEXIBLE_BLOCKS, INLINES, TEXT_BLOCKS } from '../../../raw/vocabulary.js';

const words = (text: string): string[] => text.split(' ');
const renaming = (tags: string, to: string): [string, string][] => words(tags).map((tag) => [tag, to]);

export const RENAMED: ReadonlyMap<string, string> = new Map([
  ...renaming('article main header footer center address fieldset legend form hgroup', 'div'),
  ...renaming('tt samp', 'code'),
  ...renaming('var cite dfn', 'i'),
  ...renaming('small big font abbr time label bdi bdo data q', 'span'),
  ['strike', 's'],
  ['ins', 'u'],
  ['menu', 'ul'],
  ['tfoot', 'tbody'],
]);

/** These hold code or styling, which is no part of a document's text. */
export const DROPPED: ReadonlySet<string> = new Set(
  words('script style template svg link base source track embed col colgroup wbr input param area'),
);

const UNWRAPPED = words(
  'html head body title picture video audio iframe object noscript button select option textarea',
);

const KNOWN: ReadonlySet<string> = new Set([
  ...Object.keys({ ...TEXT_BLOCKS, ...FLEXIBLE_BLOCKS, ...CONTAINER_BLOCKS, ...INLINES }),
  ...RENAMED.keys(),
  ...DROPPED,
  ...UNWRAPPED,
]);

export function isKnownTag(tag: string): boolean {
  return KNOWN.has(tag);
}
