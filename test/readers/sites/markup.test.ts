import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from './read.js';

async function textOf(files, ref = 'a') {
  const { stdout } = await repository(files).run('.', ref);
  return stdout
    .split('\n')
    .filter(Boolean)
    .slice(1)
    .map((line) => line.trim());
}

test.each([
  ['a hint', '{% hint style="warning" %}\nHot.\n{% endhint %}', ['Warning: Hot.']],
  ['tabs', '{% tabs %}\n{% tab title="A_b\\_c" %}\nOne.\n{% endtab %}\n{% endtabs %}', ['A_b_c', 'One.']],
  ['titled code', '{% code title="a.lua" %}\n```lua\nboil()\n```\n{% endcode %}', ['a.lua', 'boil()']],
  ['an embed', '{% embed url="https://example.com/a%20b" %}', ['https://example.com/a%20b']],
  ['a block in code', '```\n{% hint style="info" %}\n```', ['{% hint style="info" %}']],
  ['a comment', '{% comment %}\nNo.\n{% endcomment %}\n\nYes.', ['Yes.']],
  ['fenced MDX', '```mdx-code-block\nimport A from "@theme/A";\n\n<Tip>Hot.</Tip>\n```', ['Tip: Hot.']],
  [
    'a home page',
    '---\nhero:\n  name: Kettle\n  tagline: Boils <b>fast</b>\nfeatures:\n- title: Quiet\n  details: No whistle\n---',
    ['Boils fast', 'Quiet', 'No whistle'],
  ],
])('%s', async (_, text, expected) => {
  expect(await textOf({ 'a.md': text })).toEqual(expected);
});

const CODE =
  'one()\n-- ANCHOR: mid #region mid --8<-- [start:mid]\ntwo()\n-- ANCHOR_END: mid #endregion mid --8<-- [end:mid]\nthree()';

test.each([
  ['mdBook', { 'book.toml': '[book]\nsrc = "."' }, '```\n{{#include b.lua:mid}}\n{{#include b.lua:5}}\n```'],
  [
    'MkDocs',
    { 'mkdocs.yml': 'docs_dir: .' },
    '!!! note ""\n    ```\n    --8<-- "b.lua:mid"\n    --8<-- "b.lua:5:5"\n    ```',
  ],
  ['VitePress', {}, '<<< @/b.lua#mid\n\n<!--@include: ./b.lua{5,}-->'],
])('%s includes a part of a file', async (_, config, text) => {
  expect((await textOf({ ...config, 'a.md': text, 'b.lua': CODE })).slice(-2)).toEqual(['two()', 'three()']);
});

test('a page follows an edit to what it includes', async () => {
  const site = repository({
    'a.mdx': 'import B from \'./_b.mdx\';\n\n<B name="Urn" />',
    '_b.mdx': 'Old {props.name}',
  });
  expect((await site.run('.', 'a')).stdout).toContain('Old Urn');
  writeFileSync(join(site.root, '_b.mdx'), 'Newer {props.name}');
  expect((await site.run('.', 'a')).stdout).toContain('Newer Urn');
});

test('what cannot be shown leaves a mark, and --check names it', async () => {
  const site = repository({
    '.env': 'hunter2',
    '_config.yml': 'version: 2',
    'a.md':
      '---\ntitle: A\n---\n{{#include .env}} {{#include a.md}}\n\n- {{ site.version }} <Chart data={rows} />\n\n{% for a in b %}\n\n    <Example />',
  });
  expect((await site.run('.', 'a')).stdout).toBe(
    'A\n\n[Not shown: .env] [Not shown: a.md]\n\n- 2 [Not shown: <Chart>]\n\n{% for a in b %}\n\n    <Example />\n',
  );
  expect(await site.findings()).toEqual([
    'a.md:4:1: warning: ".env" cannot be shown: it is not a text file in this set',
    'a.md:4:19: warning: "a.md" cannot be shown: it includes itself',
    "a.md:6:22: warning: <Chart> cannot be shown: only the site's own code can draw it",
    'a.md:8:1: warning: the Liquid tag "for" is shown as typed: only Jekyll can run it',
  ]);
});

test.each([
  ['Windows-1251', 'd7e0e9ede8ea20eae8efe8f22e'],
  ['GBK', 'cbaebaf8d4dac9d5cbaea1a3'],
  ['Shift JIS', '83508367838b'],
  ['EUC-KR', 'c1d6c0fcc0da'],
])('a file in %s says to save it as UTF-8', async (_, hex) => {
  const site = repository({ 'a.md': Buffer.concat([Buffer.from('# A\n\n'), Buffer.from(hex, 'hex')]) });
  expect(await site.findings()).toEqual([
    expect.stringMatching(/^a\.md:3:\d+: warning: .*save the file as UTF-8/),
  ]);
});

test('a garbled page says so to its reader, and Windows-1252 is still read', async () => {
  const site = repository({
    'a.md': Buffer.from('d7e0e9ede8ea', 'hex'),
    'b.md': Buffer.from('Gr\xf6\xdfe \x85\x85\x85\x85 a\xe7\xe3o', 'latin1'),
  });
  expect((await site.run('.', 'a')).stdout).toContain(
    'a.md is in an encoding that rbxdoc cannot tell. Save it as UTF-8.',
  );
  expect((await site.run('.', 'b')).stdout).toContain('Größe ………… ação');
});
