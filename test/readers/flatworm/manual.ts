import { normalize } from '../../../src/raw/normalize.js';
import { serialize } from '../../../src/raw/serialize.js';
import { readFlatworm } from '../../../src/readers/flatworm/index.js';

/** Reads a manual whose files are given as text, and tidies its pages as the compiler does. */
export async function manual(texts: Record<string, string>, options = {}, root = '.') {
  const files = {
    root,
    paths: Object.keys(texts).sort(),
    has: (path: string) => Object.hasOwn(texts, path),
    read: (path: string) => texts[path],
  };
  const result = await readFlatworm(files, options);
  const pages = result.pages.map((page) => ({ ...page, tree: normalize([page.tree])[0] }));
  const page = (path: string) => pages.find((found) => found.path === path);
  return {
    ...result,
    pages,
    page,
    raw: (path: string) => serialize(page(path).tree).replace(/>\n/g, '>'),
    problems: result.diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`),
  };
}

/** The Raw of a one-page manual, without its outer section and title. */
export async function rawOf(text: string) {
  return (await manual({ 'a.wrm': text })).raw('a').replace(/^<section[^>]*><meta[^>]*>|<\/section>$/g, '');
}
