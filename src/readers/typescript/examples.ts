// `@example` tags. Those with Flatworm's marks become blocks that `--eval` may run.
import { codeBlock, codeLanguage, paragraph } from '../../raw/blocks.js';
import { exampleBlock } from '../../raw/examples.js';
import { type RawElement, type RawNode, rewrite, textOf } from '../../raw/tree.js';
import { type DocTag, dedent } from '../shared/typescript/jsdoc.js';
import { type ProseContext, readProse } from './prose.js';

const MARKED = /\/\/_(?:result|error|throws|log|hide|setup):/i;

export function readExample(
  { text, line, hasColon }: DocTag,
  file: string,
  context: ProseContext,
): RawNode[] {
  const [opening = '', ...below] = text.split('\n');
  const [, caption = '', first = opening] = /^<caption>(.*)<\/caption>\s*(.*)$/.exec(opening) ?? [];
  const body = dedent(below.join('\n'));
  const source = first === '' ? body : `${first}\n${body}`;
  const start = first === '' ? line + 1 : line;
  const heading = caption ? [paragraph(caption)] : [];
  if (!/^\s*```/m.test(source)) {
    const runs = hasColon || MARKED.test(source);
    return [...heading, runs ? runnable(source, file, start) : codeBlock(source, 'typescript')];
  }
  const blocks = rewrite(readProse(source, context), (node) => {
    const code = textOf(node);
    if (node.tag !== 'pre' || !MARKED.test(code)) return undefined;
    const offset = source.split(code.trimEnd())[0]?.split('\n').length ?? 1;
    return [runnable(code, file, start + offset - 1, codeLanguage(node))];
  });
  return [...heading, ...blocks];
}

/** In comments `//_result:` follows its expression, as `//!` does in a manual, unless a `//_log:` closes it. */
function runnable(source: string, file: string, line: number, language?: string): RawElement {
  const following = /\/\/_log:/i.test(source) ? /\/\/_(error):/i : /\/\/_(result|error):/i;
  const lines = source.split('\n').map((text) => {
    const mark = following.exec(text);
    if (!mark) return text.replace(/\/\/_setup:/i, '//_hide:');
    const before = text.slice(0, mark.index);
    const lead = before.trim() === '' ? before : `${before.trimEnd()} `;
    return `${lead}${mark[1]?.toLowerCase() === 'error' ? '//!error' : '//!'}`;
  });
  return exampleBlock(lines.join('\n'), { file, line, language });
}
