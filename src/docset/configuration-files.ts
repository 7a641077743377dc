// The one way to files that are not in a set: its site generator's configuration, which may lie in a dot
// folder or above the set's root. What is read here gives labels, order and addresses, and is never a page.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../raw/decode.js';
import { attempt } from '../raw/diagnostics.js';

const CONFIGURATION =
  /^(?:\.\.\/){0,4}(?:(?:[^./][^/]*|\.vitepress)\/)*(?:[^./][^/]*\.(?:ya?ml|toml|json|[cm]?[jt]sx?)|\.gitbook\.ya?ml)$/;
const LARGEST_BYTES = 4 * 1024 * 1024;

export function isConfiguration(path: string): boolean {
  return CONFIGURATION.test(path);
}

/** `root` is a real path. A symbolic link is not followed, as it could lead to any file. */
export function readConfiguration(root: string, path: string): string | undefined {
  const file = join(root, path);
  return attempt(() => {
    const stats = statSync(file, { throwIfNoEntry: false });
    const isPlain = stats?.isFile() && stats.size <= LARGEST_BYTES && realpathSync.native(file) === file;
    return isPlain ? decodeText(readFileSync(file)) : undefined;
  });
}
