// Reads a Flatworm manual. Pages link to each other by name, so all are outlined before any is built.
import { posix } from 'node:path';
import type { Diagnostic } from '../../raw/diagnostics.js';
import { Budget } from '../../raw/limits.js';
import { extensionOf, pagePath } from '../../raw/page-path.js';
import { meta, section } from '../../raw/sections.js';
import type { Page, SetReader, SourceFiles } from '../../raw/source.js';
import type { RawElement } from '../../raw/tree.js';
import { buildContent } from './build.js';
import type { CodeContext } from './code.js';
import { readConfig } from './config.js';
import { LinkTable } from './links.js';
import { pageTitle } from './outline.js';
import { authoredText, type Document, failedPage, readDocument } from './pages.js';
import { Contents } from './toc.js';

export const readFlatworm: SetReader = async (files, options) => {
  const diagnostics: Diagnostic[] = [];
  const pages: Page[] = [];
  const guarded = (file: string, path: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      const page = failedPage(file, path, error);
      diagnostics.push(page.failure);
      pages.push(page);
    }
  };

  const sources = files.paths.filter((file) => extensionOf(file) === 'wrm');
  const documents: Document[] = [];
  for (const [path, file] of assignPaths(sources, diagnostics)) {
    guarded(file, path, () => documents.push(readDocument(file, path, files.read(file), diagnostics)));
  }
  const config = await readConfig(files, options, documents, diagnostics);
  const links = new LinkTable(config.info.prefix);
  for (const { outline, warn } of documents) links.addPage(outline, warn);
  for (const [name, target] of config.links) links.add(name, target);
  const contents = new Contents(documents, files.paths);
  const order = contents.order();
  const used = new Set([...sources, ...config.used]);

  for (const document of documents) {
    const { file, outline, warn } = document;
    guarded(file, outline.ref, () => {
      const budget = new Budget(document.text.length);
      const content = buildContent(outline, {
        warn,
        budget,
        positionAt: document.positionAt,
        target(name) {
          const target = links.find(name);
          if (target) budget.charge(target.href.length + target.title.length);
          return target;
        },
        contents: (toc) => contents.list(toc, document, budget),
        sourceUrl: (directive) => config.sourceUrls.get(directive),
        page: filesBeside(document, files, used, budget),
      });
      const tree = section(outline.name, [...pageFacts(document, order), ...content]);
      pages.push({ path: outline.ref, file, tree, source: authoredText(document), spent: budget.spent });
    });
    options.onProgress?.(pages.length, sources.length);
  }
  return {
    pages,
    diagnostics,
    info: pages.some(({ path }) => path === 'index') ? { ...config.info, front: 'index' } : config.info,
    fragments: files.paths.filter((file) => !used.has(file)),
  };
};

/** Files by page path. Of two that would be one page, such as `x.wrm` and `x/index.wrm`, both stay. */
function assignPaths(sources: readonly string[], diagnostics: Diagnostic[]): Map<string, string> {
  const assigned = new Map<string, string>();
  for (const file of sources) {
    const wanted = pagePath(file);
    let path = wanted;
    for (let count = 1; assigned.has(path); count++) path = `${wanted}-${count}`;
    if (path !== wanted) {
      const message = `${assigned.get(wanted)} is already the page ${wanted}, so this is ${path}; rename one`;
      diagnostics.push({ file, line: 1, column: 1, severity: 'warning', message });
    }
    assigned.set(path, file);
  }
  return assigned;
}

function pageFacts({ outline }: Document, order: ReadonlyMap<string, number>): RawElement[] {
  const place = order.get(outline.ref);
  return [meta('title', pageTitle(outline)), ...(place === undefined ? [] : [meta('order', String(place))])];
}

function filesBeside(
  document: Document,
  files: SourceFiles,
  used: Set<string>,
  budget: Budget,
): CodeContext['page'] {
  const locate = (name: string): string =>
    posix.join(posix.dirname(document.file), name.replaceAll('\\', '/'));
  const included = new Set<string>();
  return {
    originAt: (offset) => ({ file: document.file, line: document.positionAt(offset).line }),
    has: (name) => files.has(locate(name)),
    include(name) {
      const file = locate(name);
      if (file.startsWith('../') || /^(?:[/\\]|[a-z]:)/i.test(name)) throw new Error('it is outside the set');
      if (!files.has(file)) throw new Error(`the set has no file ${file}`);
      const text = files.read(file);
      if (!included.has(file)) budget.credit(text.length);
      included.add(file);
      budget.charge(text.length);
      used.add(file);
      return { file, text };
    },
  };
}
