// The `md` format: GitHub's Markdown, with HTML inside it.
import type MarkdownIt from 'markdown-it';
import type { RawNode } from '../../../raw/tree.js';
import { readHtml } from '../html/index.js';
import { containers } from './containers.js';
import { applyExtensions } from './extensions.js';
import { createMarkdownParser } from './parser.js';
import { siteMarks } from './site-marks.js';

/** What the sections of one file share. */
export interface MarkdownScope {
  /** Link definitions, which the parser adds to. */
  readonly references?: Record<string, unknown>;
  /** Keeps the footnote ids of one section apart from another's. */
  readonly scope?: string;
}

let parser: MarkdownIt | undefined;

/** Headings stay flat here; `nestHeadings` makes sections of them. */
export function readMarkdown(text: string, scope: MarkdownScope = {}): RawNode[] {
  parser ??= createMarkdownParser().use(containers).use(siteMarks);
  return applyExtensions(readHtml(parser.render(text, { ...scope })));
}
