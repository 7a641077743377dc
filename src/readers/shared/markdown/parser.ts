// markdown-it, set up for GitHub's dialect. It is here for its speed: a set has thousands of texts.
import MarkdownIt, { type Token } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { signature, tags } from '../../../raw/blocks.js';
import { indexTerm } from '../../../raw/index-terms.js';
import { LIMITS } from '../../../raw/limits.js';
import { meta } from '../../../raw/sections.js';
import { serialise } from '../../../raw/serialise.js';

export function createMarkdownParser(): MarkdownIt {
  // markdown-it drops what lies deeper than this without a word, so our own limit must come first.
  const options = { html: true, linkify: true, maxNesting: LIMITS.nesting.most + 10 };
  const parser = new MarkdownIt(options).use(footnotes);
  parser.linkify.set({ fuzzyLink: false }).add('www.', { validate: wwwLength, normalize: addScheme });
  // Addresses stay as typed: the linker judges them, and `--check` finds them in the source.
  parser.normalizeLink = (address) => address;
  parser.normalizeLinkText = (text) => text;
  parser.validateLink = () => true;

  parser.core.ruler.push('source_lines', ({ tokens }) => markLines(tokens));

  const { rules } = parser.renderer;
  const renderFence = rules.fence;
  rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index];
    if (token && /^signature(?:\s|$)/.test(token.info.trim())) return signatureBlock(token);
    if (token?.info.trim() === 'index') return indexBlock(token);
    return renderFence?.(tokens, index, ...rest) ?? '';
  };
  rules.footnote_ref = (tokens, index, _options, env) =>
    `<sup><a href="#${footnoteId(tokens[index], env)}">${tokens[index]?.meta.id + 1}</a></sup>`;
  rules.footnote_open = (tokens, index, _options, env) => `<li id="${footnoteId(tokens[index], env)}">`;
  rules.footnote_anchor = () => '';
  rules.footnote_block_open = () => '<div class="footnotes"><hr><ol>';
  rules.footnote_block_close = () => '</ol></div>';
  return parser;
}

/** Headings and paragraphs say which lines they came from, so that a section's source can be cut out. */
function markLines(tokens: readonly Token[]): void {
  for (const token of tokens) {
    if (token.level > 0 || !token.map) continue;
    if (token.type === 'heading_open' || token.type === 'paragraph_open')
      token.attrSet('data-line', `${token.map[0]}`);
    if (token.type === 'paragraph_open') token.attrSet('data-end', `${token.map[1]}`);
  }
}

function footnoteId(token: Token | undefined, env: { scope?: string }): string {
  return `fn-${env.scope ?? ''}${token?.meta.id + 1}`;
}

function signatureBlock({ info, content }: Token): string {
  const overloads = content.split('\n').filter((line) => line.trim() !== '');
  const labels = info.trim().split(/\s+/).slice(1);
  return [...overloads.map((line) => signature([line])), ...tags(labels)].map(serialise).join('');
}

function indexBlock({ content }: Token): string {
  const lines = content.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => serialise(meta(...indexTerm(line)))).join('');
}

function wwwLength(text: string, position: number): number {
  return /^[\w-]+\.[^\s<]*[^\s<.,:;!?)'"*_~]/.exec(text.slice(position, position + 2000))?.[0].length ?? 0;
}

function addScheme(match: { url: string }): void {
  match.url = `https://${match.url}`;
}
