// Most comments are paragraphs with no markup but code spans, and a large project has tens of thousands.
// These are read without the Markdown parser. A property test shows that the two agree.
import { paragraph } from '../../../raw/blocks.js';
import { element, type RawNode } from '../../../raw/tree.js';

const BLOCK_MARK = /^(?:[^\S\n]|[-+=>#\d:!?|])| $|``|\|/m;
const INLINE_MARK = /[*[<&\\~@{]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:\S*[:/]|www\.|mailto:|\/\//iu;

/** Undefined if the text may hold any other markup. */
export function readPlainProse(text: string): RawNode[] | undefined {
  if (BLOCK_MARK.test(text)) return undefined;
  const paragraphs = text
    .trim()
    .split(/\n{2,}/)
    .map((each) => each.split('`'));
  const isPlain = (pieces: readonly string[]): boolean =>
    pieces.length % 2 === 1 &&
    pieces.every((piece, at) => !(at % 2 === 1 ? /^\s|\s$/ : INLINE_MARK).test(piece));
  if (!paragraphs.every(isPlain)) return undefined;
  return paragraphs.map((pieces) =>
    paragraph(...pieces.map((piece, at) => (at % 2 === 1 ? element('code', [piece]) : piece))),
  );
}
