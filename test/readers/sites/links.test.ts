import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../support/folders.js';
import { repository } from './read.js';

test('a page that is served as a folder links from there', async () => {
  const site = repository({
    'api.md': '',
    'pic.png': 'x',
    'guide/boil.md': '## Wait',
    'guide/fill.md':
      '[1](../boil) [2](../boil#wait) [3](../../api) <img src="../../pic.png"> [4](../../../api) [5](../nope)',
  });
  expect(await site.links('.', 'guide/fill')).toEqual([
    'doc:guide/boil',
    'doc:guide/boil:Wait',
    'doc:api',
    'pic.png',
  ]);
  expect(await site.findings()).toEqual([
    expect.stringContaining('"../../../api"'),
    expect.stringContaining('"../nope"'),
  ]);
});

test("where two pages fit, the generator's kind of address decides", async () => {
  const pages = { 'docs/b.md': '', 'docs/g/b.md': '', 'docs/g/a.md': '[b](../b)' };
  expect(await repository({ ...pages, 'mkdocs.yml': 'site_name: K' }).links('docs', 'g/a')).toEqual([
    'doc:g/b',
  ]);
  expect(await repository({ ...pages, 'docs/.vitepress/config.js': '' }).links('docs', 'g/a')).toEqual([
    'doc:b',
  ]);
});

test.each(['.', 'docs'])(
  'bases, numbers, slugs and static files need no configuration, from %s',
  async (from) => {
    const site = repository({
      'docs/01-start.md':
        '[1](/kettle/api#boil) [2](/docs/guide/fill) [3](/care) ![4](/img/pic.png) [5](/guide/api) [6](/nope)',
      'docs/02-guide/01-fill.md': '',
      'docs/api.md': '## Boil',
      'docs/cleaning.md': '---\nslug: /care\n---\n',
      'static/img/pic.png': 'x',
    });
    const lead = from === '.' ? 'docs/' : '';
    expect((await site.links(from, `${lead}01-start`)).slice(0, 3)).toEqual(
      ['api:Boil', '02-guide/01-fill', 'cleaning'].map((ref) => `doc:${lead}${ref}`),
    );
    expect(await site.findings(from)).toEqual([
      expect.stringContaining('"/guide/api"'),
      expect.stringContaining('"/nope"'),
    ]);
    const out = join(folder(), 'site');
    await site.run(from, '-o', `${out}/`);
    expect(readdirSync(out, { recursive: true }).filter((file) => file.endsWith('.png'))).toHaveLength(1);
  },
);

test('a known base is the only one, and the rest of the site is linked on the web', async () => {
  const site = repository({
    'docusaurus.config.js': "export default { url: 'https://example.com', baseUrl: '/kettle/' };",
    'blog/news.md': '',
    'src/pages/team.tsx': '',
    'docs/more/_category_.json': '{ "label": "Going on", "link": { "type": "generated-index" } }',
    'docs/more/b.md': '---\nid: bee\n---\n## Fill & pour',
    'docs/a.md':
      '[1](/kettle/docs/more/bee#fill-pour) [2](/docs/category/going-on) [3](/blog/news) [4](/team) [5](/urn/docs/a) [6](/shop)',
  });
  expect(await site.links('docs', 'a')).toEqual([
    'doc:more/b:Fill-pour',
    'doc:more',
    'https://example.com/kettle/blog/news',
    'https://example.com/kettle/team',
  ]);
  expect(await site.findings('docs')).toEqual([
    expect.stringContaining('"/urn/docs/a"'),
    expect.stringContaining('"/shop"'),
  ]);
});

test("Moonwave's API addresses are topics, and are not dead without the API", async () => {
  const files = {
    'moonwave.toml': '',
    'docs/a.md': '[1](/api/Kettle#boil) [2](../api/Kettle) [3](/api/Urn)',
  };
  expect(await repository(files).findings('docs')).toEqual([]);
  const site = repository({
    ...files,
    'classes/kettle.md': '---\ntitle: Kettle\nkind: class\n---\nHot.\n## Methods\n### boil\nBoils.',
  });
  expect(await site.links('.', 'docs/a')).toEqual(['doc:classes/kettle:Methods/boil', 'doc:classes/kettle']);
  expect(await site.findings()).toEqual([expect.stringContaining('"/api/Urn"')]);
});

test('redirects are followed, but not in a circle', async () => {
  const site = repository({
    'astro.config.mjs':
      "export default { redirects: { '/old': '/b', '/play': 'https://example.com', '/x': '/y', '/y': '/x' } };",
    'src/content/docs/a.md': '[1](/old) [2](/play) [3](/x)',
    'src/content/docs/b.md': '',
  });
  expect(await site.links('src/content/docs', 'a')).toEqual(['doc:b', 'https://example.com']);
  expect(await site.findings()).toEqual([expect.stringContaining('"/x"')]);
});

test("Liquid's addresses and a wiki's links resolve", async () => {
  const site = repository({
    'a.md':
      "![1]({{ site.url }}{{ site.baseurl }}/pic.png) [2]({{ site.baseurl }}{% link Other-Page.md %}) [3]({{ '/Other-Page' | relative_url }})\n[[Other Page]] [[five|Other Page]] [[Other Page|six]] [[a long string]]",
    'Other-Page.md': '',
    'pic.png': 'x',
  });
  expect(await site.links('.', 'a')).toEqual(['pic.png', ...Array(5).fill('doc:other-page')]);
  expect((await site.run('.', 'a')).stdout).toContain('Other Page five six [[a long string]]');
  expect(await site.findings()).toEqual([]);
});

test('a static folder outside the project is not read', async () => {
  const site = repository({
    'private/pic.png': 'x',
    'site/docusaurus.config.js': "export default { staticDirectories: ['../private'] };",
    'site/docs/a.md': '![a](/pic.png)',
  });
  expect(await site.findings('site')).toEqual([expect.stringContaining('missing image "/pic.png"')]);
});
