import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { normalize } from '../../../src/raw/normalize.js';
import { readCreatorDocs } from '../../../src/readers/creator-docs/index.js';

export function filesIn(root: string) {
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  return {
    root,
    paths: paths.sort(),
    has: (path: string) => existsSync(join(root, path)),
    read: (path: string) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n'),
  };
}

/** What the reader makes of a folder, with each page tidied as the compiler does it. */
export async function readCheckout(root: string, options = {}) {
  const result = await readCreatorDocs(filesIn(root), options);
  const pages = result.pages.map((page) => ({ ...page, tree: normalize([page.tree])[0] }));
  return { ...result, pages, page: (path: string) => pages.find((page) => page.path === path) };
}
