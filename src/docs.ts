// The library's one object: what the command line does, as functions.

import type { ExportOptions, ExportResult, LookOptions, RenderOptions } from './export/options.js';
import { type TopicData, topicData } from './formatters/json.js';
import { FORMAT_NAMES, type FormatName } from './formatters/names.js';
import { nested } from './formatters/nest.js';
import { formatText } from './formatters/text/index.js';
import { plainChapters, type Request, render, TERMINAL_WIDTH } from './print/index.js';
import type { Catalog } from './query/catalog.js';
import { checkTopics } from './query/check.js';
import { entriesBelow } from './query/list.js';
import { missError } from './query/miss.js';
import { type Match, resolve } from './query/resolve.js';
import { type Diagnostic, formatDiagnostic, RbxdocError } from './raw/diagnostics.js';
import { type Entry, publicEntry } from './raw/topic.js';
import { createSearcher, type Searcher } from './search/index.js';

/** A method that takes a query throws an RbxdocError when it names nothing, `resolve` and `search` apart. */
export interface Docs {
  /** What the command line would have warned of on opening, such as a set whose folder has gone. */
  readonly warnings: readonly string[];
  /** The canonical references that a query names: none for a miss or an ambiguous name. */
  resolve(query: string): string[];
  /** The topics below a query, or the top-level ones. */
  list(query?: string, options?: { readonly recursive?: boolean }): Entry[];
  /** Ranked matches: names first, then full text. */
  search(query: string, options?: { readonly limit?: number }): Entry[];
  /** What `--json` prints. */
  lookup(query: string): TopicData[];
  /** Plain text with no final newline, fit for an error message. */
  text(query: string, options?: { readonly width?: number }): string;
  /** What the command line prints, in any format. The default is `text`. */
  render(query?: string, options?: RenderOptions): Promise<string>;
  /** What `--out` writes: a file, or a folder if `out` is one or ends in `/`. '' is the query for everything. */
  export(query: string, options: ExportOptions): Promise<ExportResult>;
  /** Dead links, broken directives and duplicates, in everything or below a query. */
  check(query?: string): Promise<Diagnostic[]>;
  /** Lets go of the open files. */
  close(): void;
}

const DEFAULT_LIMIT = 20;

/** @internal */
export function createDocs(catalog: Catalog, warnings: readonly string[], evaluate: boolean): Docs {
  let searcher: Searcher | undefined;
  const find = (query: string): readonly Match[] => {
    const { matches, candidates } = resolve(catalog, query);
    if (matches.length === 0) throw missError(catalog, query, candidates);
    return matches;
  };
  const requestFor = (query: string, format: FormatName, look: LookOptions): Request => {
    // A caller in plain JavaScript has no types to say so.
    if (!FORMAT_NAMES.includes(format))
      throw new RbxdocError('usage', `there is no format "${format}". Use ${FORMAT_NAMES.join(', ')}.`);
    const { width = format === 'terminal' ? TERMINAL_WIDTH : 0, color = false, theme = 'auto' } = look;
    return { catalog, query, format, find, look: { width, color, theme }, eval: evaluate };
  };
  return {
    warnings,
    resolve: (query) =>
      resolve(catalog, query).matches.flatMap(({ ref }) => (ref ? [ref] : catalog.children(''))),
    list: (query = '', { recursive } = {}) =>
      find(query)
        .flatMap(({ ref }) =>
          recursive ? entriesBelow(catalog, ref) : catalog.entriesOf(catalog.children(ref)),
        )
        .map(publicEntry),
    search(query, { limit = DEFAULT_LIMIT } = {}) {
      searcher ??= createSearcher(catalog);
      return searcher.search(query, limit).map(({ entry }) => publicEntry(entry));
    },
    lookup: (query) => plainChapters(catalog, query, find).map(({ topic }) => topicData(topic)),
    text: (query, { width = 0 } = {}) =>
      nested(plainChapters(catalog, query, find))
        .map((topic) => formatText(topic, { width }))
        .join('\n\n'),
    async render(query = '', options = {}) {
      const { text, failures } = await render(requestFor(query, options.format ?? 'text', options));
      for (const failure of failures) {
        if (!options.onFailure) throw new RbxdocError('source', formatDiagnostic(failure));
        options.onFailure(failure);
      }
      return text;
    },
    async export(query, { out, format, force = false, onProgress, ...look }) {
      if (!out) throw new RbxdocError('usage', "export needs a path, such as { out: 'site/' }.");
      const { targetOf, writeExport } = await import('./export/index.js');
      const target = targetOf(out, format);
      return writeExport(requestFor(query, target.format, look), target, { force, onProgress });
    },
    check: async (query = '') =>
      checkTopics(
        catalog,
        find(query).map(({ ref }) => ref),
        { eval: evaluate },
      ),
    close: () => catalog.close(),
  };
}
