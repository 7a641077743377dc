// What Node's single-executable format adds to its binary: a start script, and the package's files as assets.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../build/fingerprint.mjs';
import { hostNode, NODE_VERSION, nodeLicense } from './node.js';

const LICENSES = 'dist/LICENSES.txt';
/** The library's own files, and code compiled by another Node. */
const UNUSED = /^dist\/(?:index\.js$|types\/)|\.cache$/;

export async function makeBlob(scratch: string): Promise<Buffer> {
  const built = readdirSync(join(ROOT, 'dist'), { recursive: true, encoding: 'utf8' })
    .map((file) => `dist/${file}`)
    .filter((file) => !UNUSED.test(file) && statSync(join(ROOT, file)).isFile());
  const files = ['LICENSE', 'NOTICE', manifest.bin.rbxdoc, ...built.sort()];
  const assets = Object.fromEntries(files.map((file) => [file, join(ROOT, file)]));

  assets[LICENSES] = join(scratch, 'LICENSES.txt');
  const notices = [
    readFileSync(join(ROOT, LICENSES)),
    `Node.js ${NODE_VERSION}\n`,
    readFileSync(nodeLicense()),
  ];
  writeFileSync(assets[LICENSES], notices.join('\n'));

  const hash = createHash('sha256');
  for (const path of Object.values(assets)) hash.update(readFileSync(path));
  const main = join(scratch, 'start.cjs');
  await build({
    entryPoints: [join(import.meta.dirname, 'start.ts')],
    outfile: main,
    bundle: true,
    minify: true,
    platform: 'node',
    // A start script has `require`, but no module loader.
    supported: { 'dynamic-import': false },
    define: {
      PACKAGE_ID: JSON.stringify(`${manifest.version}-${hash.digest('hex').slice(0, 12)}`),
      PACKAGE_FILES: JSON.stringify(files),
    },
  });

  const [config, output] = [join(scratch, 'sea.json'), join(scratch, 'sea.blob')];
  writeFileSync(config, JSON.stringify({ main, output, assets, disableExperimentalSEAWarning: true }));
  // The format differs between versions of Node, but not between platforms.
  execFileSync(hostNode(), ['--experimental-sea-config', config], { stdio: 'pipe' });
  return readFileSync(output);
}
