import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const FINGERPRINT_FILE = 'dist/fingerprint';

const INPUTS = [
  'bin',
  'src',
  'data',
  'fragments',
  'docs',
  'scripts/build',
  'scripts/build.ts',
  'package.json',
];

/** A hash of everything that the build reads. */
export function fingerprint() {
  const hash = createHash('sha256');
  const add = (path) => {
    const full = join(ROOT, path);
    if (!statSync(full).isDirectory()) hash.update(`${path}\n`).update(readFileSync(full));
    else for (const name of readdirSync(full).sort()) add(`${path}/${name}`);
  };
  for (const path of INPUTS) add(path);
  return hash.digest('hex').slice(0, 16);
}
