// Most comments are paragraphs with no markup but code, emphasis and names in brackets, and a large project has
// tens of thousands. These are read without the Markdown parser. A property test shows that the two agree.
import { codeBlock, paragraph } from '../../../raw/blocks.js';
import { element, type RawNode } from '../../../raw/tree.js';

const FENCE = /^```(luau?|)\n((?:[^`\n]*\n)+?)```$/m;
const BLOCK_MARK = /^(?:[^\S\n]|[-+=>#\d:!?|])| $|``|\|/m;
const CODE = /`[^`\s](?:[^`]*[^`\s])?`/;
const NAME = /(?<![\w\]\\!])\[[A-Za-z]\w*(?:[.:]\w+)*\](?![:([{])/;
const WORDS = /[A-Za-z\d]+(?: [A-Za-z\d]+)*/.source;
const EMPHASIS = `(?<![^ \\n])(?:\\*${WORDS}\\*|\\*\\*${WORDS}\\*\\*)(?![^ \\n.,;])`;
const INLINE = new RegExp(`(${CODE.source}|${NAME.source}|${EMPHASIS})`);
const INLINE_MARK = /[`*[<&\\~@{^]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:\S*[:/]|www\.|mailto:|\/\//iu;

/** Undefined if the text may hold any other markup. `named` gives what a name in brackets becomes. */
export function readPlainProse(text: string, named: (name: string) => RawNode): RawNode[] | undefined {
  const blocks: RawNode[] = [];
  const parts = text.split(FENCE);
  for (let at = 0; at < parts.length; at += 3) {
    const [prose = '', language, code] = parts.slice(at, at + 3);
    if (BLOCK_MARK.test(prose)) return undefined;
    for (const each of prose.trim().split(/\n{2,}/)) {
      const pieces = each.split(INLINE);
      if (pieces.some((piece, index) => index % 2 === 0 && INLINE_MARK.test(piece))) return undefined;
      const nodes = pieces.map((piece, index) => {
        if (index % 2 === 0) return piece;
        if (piece.startsWith('*'))
          return element(piece.startsWith('**') ? 'strong' : 'em', [piece.replaceAll('*', '')]);
        return piece.startsWith('`') ? element('code', [piece.slice(1, -1)]) : named(piece.slice(1, -1));
      });
      if (each !== '') blocks.push(paragraph(...nodes));
    }
    if (code) blocks.push(codeBlock(code, language));
  }
  return blocks;
}
