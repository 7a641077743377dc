// What readers of whole sets and exports can repeat. test/compile/expansion.test.ts has the formats of files.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onFiles } from '../../support/cli.js';
import { folder } from '../../support/folders.js';

const PROSE = 'word '.repeat(6000);
const times = (count, each) => Array.from({ length: count }, (_, index) => each(index)).join('');

const REPEATS = {
  "an interface's comment": (count) => ({
    'index.d.ts': `export interface I { /** ${PROSE} */ run(): void }${times(count, (n) => `export class C${n} implements I { run(): void }`)}`,
  }),
  'a Luau function with many names': (count) => ({
    'init.luau': `--- ${PROSE}\nlocal function f() end\nreturn {${times(count, (n) => `f${n}=f,`)}}`,
  }),
  "Flatworm's self-titled link": (count) => ({
    'a.wrm': `_section: A\n\n_definition: ${PROSE} @<t>\n\n${'[[t]] '.repeat(count)}`,
  }),
  "Flatworm's variable": (count) => ({
    'a.wrm': `_section: A\n\n_table:\n\n$a: ${PROSE}\n\n${'| $a |\n'.repeat(count)}`,
  }),
  "Flatworm's variable in Markdown": (count) => ({
    'a.md': `<section name="b" format="wrm">\n_table:\n\n$a: ${PROSE}\n\n${'| $a |\n'.repeat(count)}</section>`,
  }),
  "Flatworm's included code": (count) => ({ 'b.txt': PROSE, 'a.wrm': '_code: b.txt\n\n'.repeat(count) }),
  'an embedded image': (count) => ({ 'a.png': PROSE, 'a.md': '![](a.png) '.repeat(count) }),
};

test.each(Object.keys(REPEATS))('%s is refused by name when it is repeated without measure', async (name) => {
  const write = (count) => onFiles(REPEATS[name](count))('-o', join(folder(), 'all.html'));
  expect(await write(300)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('limit on expanded size'),
  });
  expect(await write(5)).toMatchObject({ status: 0 });
});

test('a dump cannot make many pages of one file', async () => {
  const pages = ['a.raw', './a.raw'].map((file, n) => ({ ref: `p${n}`, title: 'A', file }));
  const manifest = { format: 'rbxdoc-dump', version: 1, roots: [], sets: {}, images: {}, outside: {}, pages };
  const docs = onFiles({ 'a.raw': '<section>A</section>', 'manifest.json': JSON.stringify(manifest) });
  expect((await docs('--check')).stdout).toContain('to more than one page');
});
