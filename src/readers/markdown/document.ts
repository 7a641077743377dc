// A whole Markdown file or section: front matter, then text whose headings open sections.
import { isElement, type RawNode, textOf } from '../../raw/tree.js';
import type { FormatContext } from '../formats.js';
import { takeFrontMatter } from '../shared/markdown/front-matter.js';
import { anchorHeadings, nestHeadings } from '../shared/markdown/headings.js';
import { readMarkdown } from '../shared/markdown/index.js';
import { withFootnotes } from './footnotes.js';
import { layOutReference } from './reference-layout.js';

const MDX_CODE =
  /^(?:import\s[\s\S]*['"];?|export\s+(?:const|default|function)\s[\s\S]*|\{\/\*[\s\S]*\*\/\})$/;
/** Docusaurus reads `.md` as MDX too. */
const THEME_IMPORT = /^import\s[\s\S]*\sfrom ['"]@(?:theme|site|docusaurus)\/[^'"]*['"];?$/;

export function readMarkdownDocument(text: string, context: FormatContext): RawNode[] {
  const { facts, body } = takeFrontMatter(text);
  const { definitions: references, scope } = context;
  const read = readMarkdown(withFootnotes(body, references), { references, scope });
  const flat = context.fill([...facts, ...without(read, THEME_IMPORT)]);
  const nested = nestHeadings(anchorHeadings(flat));
  const isReference = context.reference || facts.some((fact) => fact.attrs?.name === 'kind');
  return isReference ? layOutReference(nested) : nested;
}

export function readMdxDocument(text: string, context: FormatContext): RawNode[] {
  return readMarkdownDocument(text, { ...context, fill: (nodes) => context.fill(without(nodes, MDX_CODE)) });
}

function without(nodes: readonly RawNode[], paragraphs: RegExp): RawNode[] {
  return nodes.filter((node) => !(isElement(node, 'p') && paragraphs.test(textOf(node))));
}
