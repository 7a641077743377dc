// The scripts and styles that exported web pages carry.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './fingerprint.mjs';
import { licenseText } from './licenses.js';

/** Gives the files that went into them. */
export async function bundleSite(): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [
      { in: 'src/formatters/html/client/site.ts', out: 'site' },
      { in: 'src/formatters/html/styles/index.css', out: 'site' },
      { in: 'src/export/client/search.ts', out: 'search' },
    ],
    outdir: 'dist/site',
    bundle: true,
    minify: true,
    metafile: true,
    format: 'iife',
    target: ['chrome123', 'firefox121', 'safari17.5'],
    legalComments: 'none',
    logLevel: 'warning',
  });
  const inputs = Object.keys(metafile.inputs);
  // Only the search holds a library's code, and its license must go with it into every site.
  appendFileSync(join(ROOT, 'dist/site/search.js'), `/*!\n${licenseText(inputs)}*/\n`);
  return inputs;
}
