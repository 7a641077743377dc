import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { onFiles, rbxdoc } from '../../support/cli.js';
import { filesIn, PNG } from '../../support/exports.js';
import { folder } from '../../support/folders.js';
import { propertyRuns } from '../../support/properties.js';
import { everyOutput } from './outputs.js';

afterEach(() => vi.restoreAllMocks());

const SECRET = 'hunter2hunter2';
const manifest = (page, images = {}) =>
  JSON.stringify({
    format: 'rbxdoc-dump',
    version: 1,
    roots: [''],
    sets: { '': { title: 'Doors' } },
    pages: [{ ref: 'door', title: 'Door', file: 'door.raw', ...page }],
    images,
    outside: {},
  });
const RAW = '<section name="door"><p>Door <img src="a.png" alt="a"></p></section>';
const MDBOOK = { 'book.toml': '[book]\nsrc = "."', 'SUMMARY.md': '- [Door](door.md)' };
const LUAU = '--- A door.\nlocal Door = {}\nreturn Door';

/** Each way in which a set names a file: its usual name, text that would show, and the files that name it. */
const WAYS = {
  'a page': ['notes.md', SECRET, () => ({})],
  'an image': ['a.png', SECRET, (file) => ({ 'door.md': `![a](${file}) ![b](/${file})` })],
  'an SVG': ['a.svg', `<svg><script>${SECRET}`, (file) => ({ 'door.html': `<img src="${file}">` })],
  'a fragment': ['notes.md', SECRET, (file) => ({ 'door.md': `{{frag "${file}"}}` })],
  "mdBook's include": ['a.rs', SECRET, (file) => ({ ...MDBOOK, 'door.md': `{{#include ${file}}}` })],
  "MkDocs's snippet": [
    'a.txt',
    SECRET,
    (file) => ({ 'mkdocs.yml': 'site_name: A\ndocs_dir: .', 'door.md': `--8<-- "${file}"` }),
  ],
  "a site's configuration": ['mkdocs.yml', `site_name: ${SECRET}\ndocs_dir: .`, () => ({})],
  "a script's import": [
    'a.json',
    `{"title":"${SECRET}"}`,
    (file) => ({
      'docusaurus.config.js': `import a from './${file}'; export default { title: a.title };`,
      'docs/door.md': 'Door',
    }),
  ],
  "Flatworm's code": ['a.txt', SECRET, (file) => ({ 'door.wrm': `_section: Door\n\n_code: ${file}\n` })],
  "Flatworm's settings": ['config.json', `{"title":"${SECRET}"}`, () => ({ 'door.wrm': '_section: Door' })],
  "Flatworm's logo": [
    'a.png',
    SECRET,
    (file) => ({ 'door.wrm': '_section: Door', 'config.json': `{"logo":"${file}"}` }),
  ],
  "a dump's page": ['a.raw', `<section>${SECRET}`, (file) => ({ 'manifest.json': manifest({ file }) })],
  "a dump's source": [
    'a.json',
    `{"file":"a.md","text":"${SECRET}","slices":{}}`,
    (source) => ({ 'door.raw': RAW, 'manifest.json': manifest({ source }) }),
  ],
  "a dump's image": [
    'b.png',
    SECRET,
    (file) => ({ 'door.raw': RAW, 'manifest.json': manifest({}, { 'a.png': file }) }),
  ],
  "a package's types": [
    'a.d.ts',
    `export const ${SECRET}: 1;`,
    (file) => ({ 'package.json': `{"name":"doors","types":"./${file}"}` }),
  ],
  "a declaration's import": [
    'a.d.ts',
    `export const ${SECRET}: 1;`,
    (file) => ({ 'package.json': '{"name":"doors"}', 'index.d.ts': `export * from './${file}';` }),
  ],
  "Luau's require": [
    'a.luau',
    `return { ${SECRET} = function() end }`,
    (file) => ({ 'init.luau': `return require("@self/${file.replace('.luau', '')}")` }),
  ],
  "Wally's manifest": ['wally.toml', `[package]\nname = "a/${SECRET}"`, () => ({ 'init.luau': LUAU })],
};

/** Where the secret lies, how the set names it, and the link between the two. */
const DISGUISES = {
  'a dot name': (name) => ({ real: `.${name}` }),
  'a dot folder': (name) => ({ real: `.private/${name}` }),
  'a detour': (name) => ({ real: `.private/${name}`, named: `sub/../.private/${name}` }),
  'a link to a dot name': (name) => ({ real: '.env', named: name, link: [name, '.env'] }),
  'a link into .git': (name) => ({ real: `.git/${name}`, named: name, link: [name, `.git/${name}`] }),
  'a linked folder': (name) => ({ real: `.git/${name}`, named: `pub/${name}`, link: ['pub', '.git'] }),
  'a link out of the set': (name) => ({ real: `../x/${name}`, named: name, link: [name, `../x/${name}`] }),
};

async function leaks(way, { real, named = real, link }) {
  const [, content, filesNaming] = WAYS[way];
  const files = { 'door.md': 'Door', 'sub/more.md': 'More', ...filesNaming(named), [real]: content };
  const around = folder(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`set/${path}`, text])),
  );
  if (link) fs.symlinkSync(link[1], join(around, 'set', link[0]));
  const decoded = (text) => text.replace(/base64,([\w+/=]+)/g, (_, data) => Buffer.from(data, 'base64'));
  const outputs = await everyOutput(join(around, 'set'));
  return outputs.filter(([, text]) => decoded(text).toLowerCase().includes(SECRET)).map(([label]) => label);
}

test.each(Object.keys(WAYS))('no byte of a hidden file reaches any output as %s', async (way) => {
  const [name] = WAYS[way];
  expect(await leaks(way, { real: name }), 'a plain file shows').not.toEqual([]);
  const isKept = async (disguise) => {
    expect(await leaks(way, DISGUISES[disguise](name))).toEqual([]);
  };
  const runs = propertyRuns(5);
  await fc.assert(fc.asyncProperty(fc.constantFrom(...Object.keys(DISGUISES)), isKept), {
    ...runs,
    seed: runs.seed + Object.keys(WAYS).indexOf(way),
  });
});

test('a link with the name of an image publishes no other kind of file, and --check says so', async () => {
  const [docs, out] = [onFiles({ 'a.md': '![a](logo.png)', 'keys.pem': SECRET }), folder()];
  fs.symlinkSync('keys.pem', join(docs.root, 'logo.png'));
  await docs('-o', out);
  expect(Object.values(filesIn(out)).join()).not.toContain(SECRET);
  expect((await docs('--check')).stdout).toContain('hidden or disguised image "logo.png"');
});

test.each(['.github/logo.png', '.gitbook/assets/logo.png'])('%s is meant to be seen', async (file) => {
  const docs = onFiles({ 'a.md': `![a](${file}) [rules](.editorconfig)`, [file]: PNG, '.editorconfig': '' });
  expect((await docs('-f', 'html', '-o', join(docs.root, 'a.htm'))).status).toBe(0);
  expect(fs.readFileSync(join(docs.root, 'a.htm'), 'utf8')).toContain(PNG.toString('base64'));
  expect((await docs('--check')).stdout).toBe('');
});

test('a hidden file or folder is read when it is named, but not through a link beside it', async () => {
  const root = folder({ '.notes.md': 'Mine', '.docs/a.md': 'Ours' });
  fs.symlinkSync('.notes.md', join(root, 'notes.md'));
  expect((await rbxdoc(['--from', join(root, '.notes.md')])).stdout).toContain('Mine');
  expect((await rbxdoc(['--from', join(root, '.docs'), 'a'])).stdout).toContain('Ours');
  expect(await rbxdoc(['--from', join(root, 'notes.md')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a link to a hidden file'),
  });
});

test("a set is read where the system cannot resolve paths, as on Windows' RAM drives", async () => {
  vi.spyOn(fs.realpathSync, 'native').mockImplementation(() => {
    throw Object.assign(new Error('illegal operation on a directory'), { code: 'EISDIR' });
  });
  const docs = onFiles({ 'a.md': 'Door', '.env': SECRET });
  fs.symlinkSync('.env', join(docs.root, 'b.md'));
  expect(await docs('a')).toMatchObject({ status: 0, stdout: expect.stringContaining('Door') });
  expect((await docs('-l')).lines).toEqual(['a']);
});
