// What our own block rules for markdown-it share.
import type MarkdownIt from 'markdown-it';
import type { StateBlock } from 'markdown-it';

/** If its block starts at `line`, gives the function that reads it and moves `state.line` past it. */
export type BlockRule = (state: StateBlock, line: number, end: number) => (() => void) | undefined;

/** The block may interrupt a paragraph. */
export function addBlockRule(parser: MarkdownIt, name: string, rule: BlockRule): void {
  parser.block.ruler.before(
    'fence',
    name,
    (state, line, end, isOnlyAsking) => {
      const isCode = (state.sCount[line] ?? 0) - state.blkIndent >= 4;
      const read = isCode ? undefined : rule(state, line, end);
      if (!isOnlyAsking) read?.();
      return read !== undefined;
    },
    { alt: ['paragraph', 'reference', 'blockquote', 'list'] },
  );
}

/** Without the white space at its ends. */
export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();
}

export function pushParagraph(state: StateBlock, markdown: string): void {
  state.push('paragraph_open', 'p', 1);
  Object.assign(state.push('inline', '', 0), { content: markdown, children: [] });
  state.push('paragraph_close', 'p', -1);
}
