import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { rbxdoc } from '../../support/cli.js';
import { folder } from '../../support/folders.js';
import { repository } from './read.js';

const pagesIn = (docs) =>
  Object.fromEntries(
    ['a', 'z', 'more/b', 'more/y'].map((name) => [`${docs}/${name}.md`, `Text of ${name}.`]),
  );
const SUMMARY =
  '# Summary\n\n- [Start](z.md)\n\n## Going on\n\n- [Why](more/y.md)\n- [Boil](./more/b.md)\n\n---\n\n[End](a.md)';
const SIDEBAR = `[{ type: 'doc', id: 'z', label: 'Start' }, { type: 'category', label: 'Going on', items: [
  { type: 'doc', id: 'more/y', label: 'Why' }, { type: 'doc', id: 'more/b', label: 'Boil' }] }, { type: 'doc', id: 'a', label: 'End' }]`;
const front = (fields) => `---\n${fields}\n---\nText.`;

describe.each([
  [
    'MkDocs',
    'manual',
    {
      'mkdocs.yml':
        'docs_dir: manual\nx: !!python/name:a.b\nnav:\n- Start: z.md\n- Going on:\n  - Why: more/y.md\n  - Boil: more/b.md\n- Web: https://example.com\n- End: a.md',
    },
  ],
  [
    'Docusaurus',
    'docs',
    {
      'docusaurus.config.js':
        "const docs = { sidebarPath: require.resolve('./sidebars.js') };\nmodule.exports = { presets: [['classic', { docs }]] };",
      'sidebars.js': `module.exports = { main: ${SIDEBAR} };`,
    },
  ],
  [
    'Docusaurus in a folder of its own',
    'docs',
    {
      'website/docusaurus.config.ts':
        "export default { presets: [['classic', { docs: { path: '../docs', sidebarPath: './sidebars.ts' } }]] } satisfies Config;",
      'website/sidebars.ts': `const sidebars: Sidebars = { main: ${SIDEBAR} };\nexport default sidebars;`,
    },
  ],
  [
    'Moonwave',
    'docs',
    {
      'moonwave.toml': 'title = "Kettle"',
      'docs/more/_category_.json': '{ "label": "Going on", "position": 2, }',
      'docs/z.md': front('sidebar_position: 1\nsidebar_label: Start'),
      'docs/a.md': front('sidebar_position: 3\ntitle: End'),
      'docs/more/y.md': front('sidebar_position: 1\ntitle: Why'),
      'docs/more/b.md': '# Boil',
    },
  ],
  [
    'VitePress',
    'docs',
    {
      'docs/.vitepress/config.mts': `import { more } from './more';
      export default defineConfig({ themeConfig: { sidebar: sidebar() } });
      function sidebar() { return [{ text: 'Start', link: '/z' }, ...more, { text: 'End', link: '/a.html' }]; }`,
      'docs/.vitepress/more.ts':
        "export const more = [{ text: 'Going on', base: '/more/', items: [{ text: 'Why', link: 'y' }, { text: 'Boil', link: 'b' }] }];",
    },
  ],
  [
    'Starlight',
    'src/content/docs',
    {
      'astro.config.mjs': `export default defineConfig({ integrations: [other(), starlight({ sidebar: [{ label: 'Start', slug: 'begin' },
      { label: 'Going on', autogenerate: { directory: 'more' } }, { label: 'End', link: '/a/' }] })] });`,
      'src/content/docs/z.md': front('slug: begin'),
      'src/content/docs/more/y.md': front('title: Why\nsidebar:\n  order: 1'),
      'src/content/docs/more/b.md': front('title: Boiling\nsidebar: { order: 2, label: Boil }'),
    },
  ],
  [
    'Nextra',
    'pages',
    {
      'pages/_meta.js':
        "export default { z: 'Start', '---': { type: 'separator' }, more: { title: 'Going on' }, a: 'End' };",
      'pages/more/_meta.json': '{ "y": "Why", "b": "Boil" }',
    },
  ],
  ['mdBook', 'book/src', { 'book/book.toml': '[book]\ntitle = "Kettle"', 'book/src/SUMMARY.md': SUMMARY }],
  [
    'GitBook',
    'docs',
    { '.gitbook.yaml': 'root: ./docs/\nstructure:\n  summary: toc.md', 'docs/toc.md': SUMMARY },
  ],
  [
    'Jekyll',
    'docs',
    {
      'docs/_config.yml': 'title: Kettle',
      'docs/z.md': front('title: Start\nnav_order: 1'),
      'docs/a.md': front('title: End\nnav_order: 10'),
      'docs/more/index.md': front('title: Going on\nnav_order: 2'),
      'docs/more/y.md': front('title: Why\nparent: Going on\nnav_order: 1'),
      'docs/more/b.md': front('title: Boil\nparent: Going on'),
    },
  ],
])('%s', (_, docs, files) => {
  const expected = ['z=Start', 'more=Going on', 'more/y=Why', 'more/b=Boil', 'a=End'];

  test('gives the order and the labels, from the docs folder and from the root', async () => {
    const site = repository({ ...pagesIn(docs), ...files });
    expect(await site.pages(docs)).toEqual(expected);
    expect((await site.pages()).slice(-5)).toEqual(expected.map((page) => `${docs}/${page}`));
    expect(await site.findings()).toEqual([]);
  });
});

test('a label names the page in lists, and the page keeps its heading', async () => {
  const site = repository({ 'mkdocs.yml': 'nav:\n- Short: a.md', 'docs/a.md': '# The long title\n\nText.' });
  expect(await site.pages('docs')).toEqual(['a=Short']);
  expect((await site.run('docs', 'a')).stdout).toBe('The long title\n\nText.\n');
});

test('an edit to a configuration above the set is seen', async () => {
  const site = repository({ 'docs/a.md': '', 'docs/b.md': '' });
  expect(await site.pages('docs')).toEqual(['a=a', 'b=b']);
  writeFileSync(join(site.root, 'mkdocs.yml'), 'nav: [b.md, a.md]');
  expect(await site.pages('docs')).toEqual(['b=B', 'a=A']);
  writeFileSync(join(site.root, 'mkdocs.yml'), 'nav: [First: a.md, b.md]');
  expect(await site.pages('docs')).toEqual(['a=First', 'b=B']);
});

test('a configuration above the set counts only for its own docs folder', async () => {
  const site = repository({ 'mkdocs.yml': 'nav: [b.md, a.md]', 'notes/a.md': '', 'notes/b.md': '' });
  expect(await site.pages('notes')).toEqual(['a=a', 'b=b']);
});

test('a configuration is never run, and what is not literal is passed over', async () => {
  const config = `require('fs').writeFileSync(__dirname + '/ran', '');
    export default { base: process.env.BASE, themeConfig: { sidebar: [make(), { text: 'Bee', link: '/b' }, loop] } };
    const loop = [loop];`;
  const site = repository({ '.vitepress/config.js': config, 'a.md': '[b](/kettle/b)', 'b.md': '' });
  expect(await site.pages()).toEqual(['b=Bee', 'a=A']);
  expect(await site.findings()).toEqual([]);
  expect(existsSync(join(site.root, '.vitepress/ran'))).toBe(false);
});

test.each([
  ['mkdocs.yml', 'site_name: a\nnav: [secret', /^mkdocs\.yml:2:\d+: warning: this file does not parse/],
  [
    'docs/.vitepress/config.ts',
    '\nexport default { secret ) }',
    /^docs\/\.vitepress\/config\.ts:2:\d+: warning: this file does not parse/,
  ],
  ['moonwave.toml', '\n\nsecret', /^moonwave\.toml:3:\d+: warning/],
  [
    'docusaurus.config.js',
    `const a0 = 1; ${Array.from({ length: 40 }, (_, n) => `const a${n + 1} = [a${n}, a${n}];`).join('')} export default a40;`,
    /limit on expanded size/,
  ],
])('a broken %s is named without being quoted, and the pages still open', async (file, text, finding) => {
  const site = repository({ [file]: text, 'docs/a.md': 'Fine.' });
  expect(await site.findings()).toEqual([expect.stringMatching(finding)]);
  expect((await site.findings())[0]).not.toContain('secret');
  expect((await site.run('.', 'docs/a')).stdout).toContain('Fine.');
});

test('a configuration reaches no hidden file, by an import or by a link', async () => {
  const site = repository({
    '.secrets.json': '{ "key": "hunter2" }',
    'a/.vitepress/config.js':
      "import s from '../../.secrets.json'; export default { themeConfig: { sidebar: [{ text: s.key, link: '/p' }] } };",
    'a/p.md': '',
    'b/p.md': '',
    '.other': "export default { themeConfig: { sidebar: [{ text: 'hunter2', link: '/p' }] } };",
  });
  mkdirSync(join(site.root, 'b/.vitepress'));
  symlinkSync(join(site.root, '.other'), join(site.root, 'b/.vitepress/config.js'));
  expect([await site.pages('a'), await site.pages('b')]).toEqual([['p=P'], ['p=p']]);
});

test('a SUMMARY.md of prose is a page', async () => {
  const site = repository({
    'SUMMARY.md': '# Summary\n\nWe boiled a great deal of [water](a.md).',
    'a.md': '',
  });
  expect(await site.pages()).toEqual(['a=a', 'summary=Summary']);
});

test('a page without a title gets one, and keeps its references', async () => {
  const site = repository({
    '01-first-steps.md': 'Fill it.',
    'icon.md': '<h1><span markdown>:octicons-flame-24:</span> Boil</h1>\n\n## :tada: News',
    'late.md': 'Opening words.\n\n# One\n\n# Two',
    'two.md': '![logo](https://example.com/a.png)\n\n# Kettle\n\n# Methods',
    'types/door.md': '# The Door class',
    'types/generics.md': '---\n  title: Writing polymorphic code\n  hide:\n    - toc\n---\n',
  });
  expect(await site.pages()).toEqual([
    '01-first-steps=First steps',
    'icon=Boil',
    'late=late',
    'two=Kettle',
    'types=types',
    'types/door=door',
    'types/generics=Writing polymorphic code',
  ]);
  expect((await site.run('.', '-l', '-r')).lines).toEqual(
    expect.arrayContaining(['icon:tada-News', 'two:Kettle', 'two:Methods']),
  );
  expect((await site.run('.', 'Writing polymorphic code', '--ref')).lines).toEqual(['types/generics']);
});

test('themes, reports and the files of tools are no pages', async () => {
  const site = repository({
    '_includes/head.html': '<p>{{ site.title }}</p>',
    'overrides/main.html': '{% extends "base.html" %}',
    'public/coverage/index.html': '<h1>Coverage</h1>',
    'requirements-dev.txt': 'mkdocs',
    'coverage/guide.md': '# Measuring',
    'partials/ours.html': '<p>{{.name}}</p>',
  });
  expect(await site.pages()).toEqual([
    'coverage=coverage',
    'coverage/guide=Measuring',
    'partials=partials',
    'partials/ours=ours',
  ]);
});

test("a package's guides stand beside its API", async () => {
  const site = repository({
    'package.json': '{ "types": "index.d.ts" }',
    'index.d.ts': 'export declare function boil(): void;',
    'docs/descaling.md': '# Descaling',
  });
  expect(await site.pages()).toEqual(
    expect.arrayContaining(['docs/descaling=Descaling', 'functions/boil=boil']),
  );
});

test.each([
  ['kettle/docs', {}, 'kettle'],
  ['kettle/src/content/docs', {}, 'kettle'],
  ['kettle/notes', {}, 'notes'],
  [
    'code/docs',
    { 'code/docs/.git/HEAD': '', 'code/docs/mkdocs.yml': 'site_name: Urn Docs\ndocs_dir: .' },
    'urn',
  ],
])('--add %s is named after the library', async (path, others, name) => {
  const env = { RBXDOC_HOME: folder() };
  await rbxdoc(['--add', join(folder({ [`${path}/a.md`]: '# A', ...others }), path)], { env });
  expect((await rbxdoc([`@${name}/a`, '--ref'], { env })).lines).toEqual([`@${name}/a`]);
});

test('a group that has no folder is a heading in the list of pages', async () => {
  const nav = 'nav:\n- Begin: [z.md, y.md]\n- Go on: [b.md]\n- a.md';
  const site = repository({
    'mkdocs.yml': nav,
    ...Object.fromEntries([...'abyz'].map((name) => [`docs/${name}.md`, 'Text.'])),
  });
  const { lines } = await site.run('.', 'docs');
  expect(
    lines
      .filter(Boolean)
      .map((line) => line.split(/ +Text\.|:/)[0].trim())
      .filter((line) => line !== 'Text.'),
  ).toEqual(['Docs', 'Begin', 'Z', 'Y', 'Go on', 'B', 'A']);
});

test('a site with some code in its repository still opens with its docs', async () => {
  const site = repository({
    'mkdocs.yml': 'nav: [a.md]',
    'docs/a.md': '',
    'package.json': '{ "types": "a.d.ts" }',
    'a.d.ts': 'export const a: 1;',
  });
  expect((await site.pages()).slice(0, 2)).toEqual(['docs=Docs', 'docs/a=A']);
});
