// Makes one executable for each platform, in zips named as Rokit expects. dist/ must be built.
// Usage: release.ts [FOLDER]
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { zipSync } from 'fflate';
import manifest from '../package.json' with { type: 'json' };
import { ROOT } from './build/fingerprint.mjs';
import { makeBlob } from './release/blob.js';
import { makeExecutable } from './release/executable.js';
import { PLATFORMS } from './release/node.js';

/** A regular file that anyone may run, as a zip made on Unix records it. */
const EXECUTABLE = { os: 3, attrs: 0o100755 * 0x10000 };

const out = resolve(process.argv[2] ?? join(ROOT, 'release'));
const scratch = mkdtempSync(join(tmpdir(), 'rbxdoc-release-'));
try {
  const blob = await makeBlob(scratch);
  mkdirSync(out, { recursive: true });
  for (const platform of Object.values(PLATFORMS)) {
    const name = `rbxdoc${platform.extension}`;
    await makeExecutable(platform, blob, join(scratch, name));
    const zip = join(out, `rbxdoc-${manifest.version}-${platform.name}.zip`);
    writeFileSync(zip, zipSync({ [name]: [readFileSync(join(scratch, name)), EXECUTABLE] }));
    console.log(zip);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
