import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rbxdoc } from '../support/cli.js';
import { filesIn, linkFaults } from '../support/exports.js';
import { folder, projectRoot } from '../support/folders.js';

/** The example runs from a copy, so it can reach nothing of rbxdoc but the dump. */
async function built(source) {
  const [example, dump] = [folder(), folder()];
  cpSync(join(projectRoot, 'examples/hugo'), example, { recursive: true });
  await rbxdoc([...source, '-f', 'raw', '-o', dump]);
  execFileSync(process.execPath, [join(example, 'translate.mjs'), dump]);
  const out = folder();
  execFileSync('hugo', [
    '--source',
    join(example, 'site'),
    '--destination',
    out,
    '--baseURL',
    'https://example.com/docs/',
  ]);
  const files = filesIn(out);
  expect(linkFaults(files, '/docs/')).toEqual([]);
  const pages = Object.keys(files).filter((path) => path.endsWith('.html'));
  expect(pages).toHaveLength(JSON.parse(filesIn(dump)['manifest.json']).pages.length);
  return files;
}

test('Hugo builds the embedded set with no dead link', async () => {
  const files = await built([]);
  expect(files['types/cframe/index.html']).toContain('Stands at one point and faces another.');
  expect(files['types/cframe/index.html']).toContain('CC BY 4.0');
});

test('Hugo builds every construct', async () => {
  const files = await built(['--from', join(projectRoot, 'test/export/fixtures/everything')]);
  expect(files['index.html']).toContain('src="./images/hinge.svg"');
  expect(files['index.html']).not.toMatch(/<(?:toc|swatch|signature|tags)\b|doc:/);
});

test("odd names and a document's braces do not trouble Hugo", async () => {
  const files = await built([
    '--from',
    folder({
      'a b.md': '`{{< x >}}` [c](部品/index.md#c)\n\n```\n{{< y >}}\n```',
      'a-b.md': '',
      '部品/index.md': '## C',
      '部品/index/index.md': 'x',
    }),
  ]);
  expect(files['a-b/index.html']).toContain('&#123;&#123;&lt; x &gt;}}');
});
