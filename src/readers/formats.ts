// The formats that a file's extension or a section's `format` can name.
import type { RawNode } from '../raw/tree.js';
import { readFlatwormFragment } from './flatworm/fragment.js';
import { readMarkdownDocument, readMdxDocument } from './markdown/document.js';
import { readPlainText } from './plain-text.js';
import { readHtml } from './shared/html/index.js';

export interface FormatContext {
  /** Puts inner sections and template values in the places that were kept for them. */
  readonly fill: (nodes: readonly RawNode[]) => RawNode[];
  /** The file's link definitions, which all its sections share. */
  readonly definitions: Record<string, unknown>;
  /** Keeps one section's footnote ids apart from another's. */
  readonly scope: string;
  /** Lay the text out as a reference page, whatever its front matter says. */
  readonly reference: boolean;
}

export interface Format {
  readonly read: (text: string, context: FormatContext) => RawNode[];
  /** Decides what hides a directive, and whether indentation counts. */
  readonly syntax: 'html' | 'markdown' | 'plain';
}

const html: Format = { syntax: 'html', read: (text, { fill }) => fill(readHtml(text)) };
const markdown: Format = { syntax: 'markdown', read: readMarkdownDocument };
export const PLAIN_TEXT: Format = { syntax: 'plain', read: (text, { fill }) => fill(readPlainText(text)) };

export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['html', html],
  ['htm', html],
  ['md', markdown],
  ['markdown', markdown],
  ['mdx', { ...markdown, read: readMdxDocument }],
  ['txt', PLAIN_TEXT],
  ['wrm', { syntax: 'plain', read: (text, { fill }) => fill(readFlatwormFragment(text)) }],
]);
