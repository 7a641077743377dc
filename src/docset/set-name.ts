// The name that `--add` gives a set when the user gives none.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const SAYS_NOTHING = /^(?:docs?|documentation|website|site|www|book|wiki|content|pages|src)$/i;

/** `some-library/docs` is named after the library. `title` is that of the set's site, if it has one. */
export function defaultSetName(path: string, title: string | undefined): string {
  const own = statSync(path).isDirectory()
    ? libraryName(path, title)
    : basename(path).replace(/(?:\.d)?\.\w+$/, '');
  return own
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '-')
    .replace(/^[._-]+|-+$/g, '');
}

function libraryName(folder: string, title: string | undefined): string {
  const [name, parent] = [basename(folder), dirname(folder)];
  if (!SAYS_NOTHING.test(name) || basename(parent) === '') return name;
  // A repository that is itself called `docs` may have been cloned anywhere.
  if (existsSync(join(folder, '.git'))) return title?.replace(/\s+(?:docs|documentation)$/i, '') ?? name;
  return libraryName(parent, title);
}
