import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '../../src/cli/run.js';
import { FileNames } from '../../src/export/file-names.js';
import { FORMAT_NAMES } from '../../src/formatters/names.js';
import { onFiles, rbxdoc } from '../support/cli.js';
import { differences, elementsOf, filesIn, linkFaults, PNG } from '../support/exports.js';
import { folder } from '../support/folders.js';
import { propertyRuns } from '../support/properties.js';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync), renameSync: vi.fn(real.renameSync) };
});
afterEach(() => vi.resetAllMocks());

const refusal = (words) => ({ status: 2, stderr: expect.stringContaining(words) });
const PAGES = { 'a.md': '# A\n\n[b](sub/b.md)', 'sub/b.md': '# B' };

describe("a document's text", () => {
  const PAYLOAD = '</script><script>alert(1)</script><!--"><img src=x onerror=alert(1)>';
  const typed = PAYLOAD.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  const hostile = onFiles({
    'a.html': `<title>${typed}</title><meta name="url" content="javascript:alert(1)"><meta name="kind" content="${typed}">
      <script>alert(1)</script><p onclick="alert(1)" id="${typed}" class="${typed}">${typed}</p>
      <a href="javascript:alert(1)">a</a> <a href=" JaVa&#9;Script:alert(1)">b</a> <a href="data:text/html,x">c</a>
      <img src="javascript:alert(1)" alt="${typed}"><img src="https://example.com/x.png"><img src="secret.env">
      <img src="live.svg"><swatch color="red;background:url(https://example.com)"></swatch>
      <aside title="${typed}">x</aside><ol start="${typed}"><li>x</ol><details><summary>${typed}</summary></details>
      <section name="${typed}"><signature>${typed}</signature><pre class="language-&quot;onclick=x">${typed}</pre></section>`,
    'b.md': '[a](doc:a) \\[x](javascript:alert(1))',
    'secret.env': 'KEY=1',
    'live.svg': '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>',
  });
  const activeParts = (text, path) =>
    elementsOf(text, path).filter(({ tag, href, src, style, ...rest }) => {
      const hasEvent = Object.keys(rest).some((name) => name.startsWith('on'));
      return hasEvent || style || /^\s*(?:javascript|data:text)/i.test(href ?? src ?? '');
    });

  test('stays text in a site, which asks for nothing outside', async () => {
    const out = folder();
    await hostile('-o', out);
    const files = filesIn(out);
    expect(Object.keys(files).filter((path) => /\.(?:env|svg)$/.test(path))).toEqual([]);
    expect(files['a.html']).toContain('&lt;script&gt;alert(1)');
    for (const [path, text] of Object.entries(files)) {
      expect(text).not.toContain('<script>alert');
      if (!path.endsWith('.html')) continue;
      expect(activeParts(text, path)).toEqual([]);
      expect(elementsOf(text).filter(({ src }) => /^http/.test(src ?? ''))).toEqual([]);
    }
  });

  test('stays text in one file, and inside the search data', async () => {
    const { stdout } = await hostile('-f', 'html');
    expect(activeParts(stdout, '.html')).toEqual([]);
    expect(elementsOf(stdout).filter(({ tag }) => tag === 'script')).toHaveLength(3);
    const data = /type="application\/json"[^>]*>([^<]*)<\/script>/.exec(stdout)[1];
    expect(JSON.stringify(JSON.parse(data))).toContain('</script><script>alert(1)');
  });

  test('stays text in Markdown', async () => {
    const { stdout } = await hostile('-f', 'markdown');
    expect(activeParts(stdout, '.md')).toEqual([]);
    expect(elementsOf(stdout, '.md').map(({ tag }) => tag)).not.toContain('script');
  });

  test('brings in no image from outside its set', async () => {
    const around = folder({ 'outside.png': PNG, 'docs/a.md': '![a](../outside.png) ![b](linked.png)' });
    fs.symlinkSync(join(around, 'outside.png'), join(around, 'docs/linked.png'));
    const out = folder();
    await rbxdoc(['--from', join(around, 'docs'), '-o', out]);
    expect(Object.keys(filesIn(out)).join()).not.toContain('.png');
  });
});

describe('file names', () => {
  const VALID =
    /^(?!(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$))[^\0-\x1f<>:"\\|?*. ](?:[^\0-\x1f<>:"\\|?*]*[^\0-\x1f<>:"\\|?*. ])?$/i;

  test('are valid on Windows and distinct, whatever is wanted', () => {
    const pieces = [
      'a',
      'A',
      'CON',
      'nul',
      '.',
      '..',
      ' ',
      '/',
      '\\',
      ':',
      '?',
      '\n',
      'é',
      'e\u0301',
      '.html',
      '部'.repeat(90),
    ];
    const wanted = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(fc.array(wanted, { maxLength: 20 }), (all) => {
        const names = new FileNames();
        const paths = all.map((each) => names.claim(each).toLowerCase().normalize());
        expect(new Set(paths).size).toBe(all.length);
        for (const path of paths) {
          expect(paths.some((other) => other.startsWith(`${path}/`))).toBe(false);
          for (const name of path.split('/'))
            expect(VALID.test(name) && Buffer.byteLength(name) < 256, name).toBe(true);
        }
      }),
      propertyRuns(300),
    );
  });

  test.each(['html', 'markdown'])('that need care still link in %s', async (format) => {
    const names = [
      'con',
      'what?',
      'a#b',
      '100%',
      'a b (c)',
      '部品',
      'all-pages',
      'assets/site.css',
      'x.html/y',
      'x.html',
    ];
    const links = names.map((name) => `[x](${name.split('/').map(encodeURIComponent).join('/')}.md)`);
    const out = folder();
    await onFiles({
      ...Object.fromEntries(names.map((name) => [`${name}.md`, `Page ${name}.`])),
      'z.md': links.join(' '),
    })('-f', format, '-o', out);
    expect(linkFaults(filesIn(out))).toEqual([]);
    const last = Object.entries(filesIn(out)).find(([path]) => path.startsWith('z.'));
    expect(last[1].match(/>x<\/a>|\[x\]\(/g)).toHaveLength(names.length);
  });
});

describe('a folder', () => {
  test.each(FORMAT_NAMES)('gets the same bytes from the same input in %s', async (format) => {
    const [one, other] = [folder(), folder()];
    for (const out of [one, other]) await onFiles({ ...PAGES, 'index.md': '# Top' })('-f', format, '-o', out);
    expect(Object.keys(filesIn(one)).length).toBeGreaterThan(3);
    expect(differences(one, other)).toEqual([]);
  });

  test("loses its stale pages, and keeps others' files", async () => {
    const [docs, out] = [onFiles({ ...PAGES, 'c.md': 'C' }), folder()];
    await docs('-o', out);
    fs.writeFileSync(join(out, 'CNAME'), 'example.com');
    fs.rmSync(join(docs.root, 'sub'), { recursive: true });
    expect(await docs('-o', out)).toMatchObject({ status: 0 });
    expect(fs.readdirSync(out).sort()).toEqual([
      '.rbxdoc-export.json',
      'CNAME',
      'a.html',
      'all-pages.html',
      'assets',
      'c.html',
      'index.html',
    ]);
    fs.writeFileSync(join(out, 'd.html'), 'mine');
    fs.writeFileSync(join(docs.root, 'd.md'), 'D');
    expect(await docs('-o', out)).toMatchObject(refusal('d.html'));
    expect(filesIn(out)['d.html']).toBe('mine');
  });

  test('that is no export needs --force', async () => {
    const [docs, out] = [onFiles(PAGES), folder({ 'notes.txt': 'mine' })];
    expect(await docs('-o', out)).toMatchObject(refusal('--force'));
    expect(fs.readdirSync(out)).toEqual(['notes.txt']);
    expect(await docs('-o', out, '--force')).toMatchObject({ status: 0 });
    expect(await docs('-f', 'text', '-o', out)).toMatchObject({ status: 0 });
    expect(filesIn(out)['notes.txt']).toBe('mine');
  });

  test('is never left, by a link or by its list of files', async () => {
    const around = folder({
      'keep/b.html': 'mine',
      'out/.rbxdoc-export.json': '{"files":["../keep/b.html","sub/b.html"]}',
    });
    fs.symlinkSync(join(around, 'keep'), join(around, 'out/sub'));
    expect(await onFiles(PAGES)('-o', join(around, 'out'), '--force')).toMatchObject(refusal('in the way'));
    expect(await onFiles({ 'a.md': 'A' })('-o', join(around, 'out'))).toMatchObject({ status: 0 });
    expect(filesIn(join(around, 'keep'))).toEqual({ 'b.html': 'mine' });
  });

  test.each(['writeFileSync', 'renameSync'])('stays whole whichever %s fails', async (call) => {
    const [out, changed] = [folder(), onFiles({ 'a.md': '# New', 'c.md': '# C' })];
    await onFiles(PAGES)('-o', out);
    await changed('--list');
    const [before, real] = [filesIn(out), (await vi.importActual('node:fs'))[call]];
    for (let failing = 0; ; failing += 1) {
      let calls = 0;
      ({ ...fs })[call].mockImplementation((...args) => {
        if (calls++ === failing) throw Object.assign(new Error('no space left'), { code: 'ENOSPC' });
        return real(...args);
      });
      const result = await changed('-o', out);
      if (calls <= failing) return expect(failing).toBeGreaterThan(5);
      expect(result).toMatchObject(refusal('no space left'));
      expect(filesIn(out)).toEqual(before);
    }
  });

  test('gets the pages that compile, and the others are named', async () => {
    const [docs, out] = [onFiles({ ...PAGES, 'sub/b.md': '{{frag "gone"}}' }), folder()];
    expect(await docs('-o', out)).toMatchObject(refusal('b.md:1:'));
    expect(filesIn(out)['a.html']).toContain('<p>b</p>');
    expect(linkFaults(filesIn(out))).toEqual([]);
    const before = filesIn(out);
    fs.writeFileSync(join(docs.root, 'a.md'), '{{frag "gone"}}');
    expect(await docs('-o', out)).toMatchObject(refusal('a.md:1:'));
    expect(filesIn(out)).toEqual(before);
  });

  test('shows progress on a terminal', async () => {
    let shown = '';
    const terminal = { isTerminal: true, columns: 80, write: (text) => (shown += text) };
    await run(['types', '-o', folder()], { env: process.env, stdout: terminal, stderr: terminal });
    expect(shown).toMatch(/Exporting [█░]+ \d+\/\d+.*Exported \d+ pages/s);
  });
});

describe('the source', () => {
  test.each(['site/', 'a.html', 'all.md', 'new/all.txt', 'all.json'])('does not gain %s', async (name) => {
    const docs = onFiles(PAGES);
    const listed = await docs('--list', '-r', '--json');
    await docs('-o', join(docs.root, name));
    const first = filesIn(docs.root);
    expect(await docs('-o', join(docs.root, name))).toMatchObject({ status: 0 });
    expect(filesIn(docs.root)).toEqual(first);
    expect(await docs('--list', '-r', '--json')).toEqual(listed);
  });

  test.each([
    ['.', 'a.md'],
    ['.', 'sub/'],
    ['.', './'],
    ['a.md', 'a.md'],
    ['a.md', './'],
    ['sub', './'],
  ])('%s is not overwritten by %s', async (from, out) => {
    const root = folder({ ...PAGES, 'sub/sub/b.md': '# Deeper', 'b.md': '# B' });
    const before = filesIn(root);
    const result = await rbxdoc([
      '--from',
      join(root, from),
      '-f',
      'markdown',
      '-o',
      join(root, out),
      '--force',
    ]);
    expect(result).toMatchObject(refusal('source'));
    expect(filesIn(root)).toEqual(before);
  });

  test('is not dropped as a stale part of an earlier export', async () => {
    const out = folder();
    await onFiles(PAGES)('-f', 'markdown', '-o', out);
    expect(await rbxdoc(['--from', join(out, 'sub'), '-o', out])).toMatchObject(refusal('source'));
    expect(filesIn(out)).toHaveProperty(['sub/b.md']);
  });
});
