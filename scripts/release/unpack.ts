// Bundles, workers and the embedded pack are opened by path, so an executable keeps a copy of its files on disk.

import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { getRawAsset } from 'node:sea';
import { attempt } from '../../src/raw/diagnostics.js';

// blob.ts fills these in.
declare const PACKAGE_ID: string;
declare const PACKAGE_FILES: readonly string[];

export const LAUNCHER = 'bin/rbxdoc.cjs';

/** Projects may pin different versions, so another version's copy stays until it has gone unused this long. */
const KEPT_MS = 14 * 24 * 60 * 60 * 1000;
const REMOVAL = { recursive: true, force: true };

/** The folder of this version's files, below `parent` if that can be written. */
export async function unpackedPackage(parent: string): Promise<string> {
  const folder = join(parent, PACKAGE_ID);
  if (isWhole(folder)) {
    attempt(() => utimesSync(folder, new Date(), new Date()));
    return folder;
  }
  attempt(() => install(folder));
  if (!isWhole(folder)) return temporaryCopy();
  attempt(() => removeUnused(parent));
  await warmUp(folder);
  return folder;
}

/** A disk cleaner may have taken some of the files. */
function isWhole(folder: string): boolean {
  return PACKAGE_FILES.every((file) => existsSync(`${folder}/${file}`));
}

/** Each file appears whole or not at all, so several first runs can do this at once. */
function install(folder: string): void {
  for (const file of PACKAGE_FILES) {
    const path = join(folder, file);
    if (existsSync(path)) continue;
    const temporary = `${path}.${process.pid}`;
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, new Uint8Array(getRawAsset(file) as ArrayBuffer));
      attempt(() => renameSync(temporary, path));
    } finally {
      rmSync(temporary, { force: true });
    }
  }
}

/** A new one for each run: in a folder that all users share, a known name could hold anyone's code. */
async function temporaryCopy(): Promise<string> {
  const { tmpdir } = await import('node:os');
  const folder = mkdtempSync(join(tmpdir(), 'rbxdoc-'));
  process.on('exit', () => attempt(() => rmSync(folder, REMOVAL)));
  install(folder);
  return folder;
}

function removeUnused(parent: string): void {
  for (const copy of readdirSync(parent).map((name) => join(parent, name)))
    if (Date.now() - statSync(copy).mtimeMs > KEPT_MS) rmSync(copy, REMOVAL);
}

/** The launcher keeps the code that its first run compiles. That should be a lookup's, and not `--version`'s. */
async function warmUp(folder: string): Promise<void> {
  const env = { ...process.env, RBXDOC_HOME: join(folder, 'empty-home') };
  const { fork } = await import('node:child_process');
  const child = fork(join(folder, LAUNCHER), ['Part'], { env, stdio: 'ignore' });
  // If it fails, lookups are only a little slower.
  await new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
}
