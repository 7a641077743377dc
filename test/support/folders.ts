import { mkdirSync, mkdtempSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '../..');
export const corpus = (path: string) => resolve(projectRoot, '../shared/corpora', path);

/** A new folder holding the given files. It goes when the test file ends. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(process.env.RBXDOC_HOME, 'folder-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** Overwrites some words wherever they stand in a file, and keeps its size and time. */
export function damageQuietly(path: string, words: string) {
  const { atime, mtimeMs } = statSync(path);
  writeFileSync(path, readFileSync(path, 'latin1').replaceAll(words, 'x'.repeat(words.length)), 'latin1');
  utimesSync(path, atime, mtimeMs / 1000);
}
