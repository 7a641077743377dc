import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { watchSource } from '../../src/docset/watch.js';
import { onFiles, rbxdoc } from '../support/cli.js';
import { folder } from '../support/folders.js';

const TEXT = '---\ntitle: Café\n---\n“Quoted” – €5\n\n## Part\n\n```lua\n\tx()\n```\n';
const utf16 = Buffer.from(TEXT, 'utf16le');
const windows1252 = Buffer.from(
  TEXT.replace('“', '\x93').replace('”', '\x94').replace('–', '\x96').replace('€', '\x80'),
  'latin1',
);

describe('files as people save them', () => {
  test.each([
    ['a byte-order mark', 'a.md', `\ufeff${TEXT}`],
    ['UTF-16', 'a.md', Buffer.concat([Buffer.of(0xff, 0xfe), utf16])],
    ['UTF-16 with no mark', 'a.md', utf16],
    ['big-endian UTF-16', 'a.md', Buffer.concat([Buffer.of(0xff, 0xfe), utf16]).swap16()],
    ['Windows-1252', 'a.md', windows1252],
    ['CRLF', 'a.md', TEXT.replaceAll('\n', '\r\n')],
    ['CR', 'a.md', TEXT.replaceAll('\n', '\r')],
    ['no final newline', 'a.md', TEXT.trimEnd()],
    ['an upper-case extension', 'a.MD', TEXT],
    ['.markdown', 'a.markdown', TEXT],
    ['.mdx', 'a.mdx', TEXT],
  ])('%s', async (_, name, content) => {
    const { stdout } = await onFiles({ [name]: content })('a', '--json');
    expect(JSON.parse(stdout)[0].text).toContain('“Quoted” – €5');
    expect(stdout).toBe((await onFiles({ 'a.md': TEXT })('a', '--json')).stdout);
  });

  test('HTML is read in the encoding that it declares', async () => {
    const page = Buffer.from('<meta charset="shift_jis"><p>\x95\x94\x95\x69', 'latin1');
    expect((await onFiles({ 'a.html': page })('a')).stdout).toContain('部品');
  });

  test('a stray byte costs one character, and --check names it', async () => {
    const run = onFiles({
      'a.txt': Buffer.concat([Buffer.from('café\0 \x1b[32mgreen\x1b[0m '), Buffer.of(0xeb)]),
    });
    expect((await run('a')).stdout).toContain('café green \ufffd');
    expect((await run('--check')).stdout).toContain('save the file as UTF-8');
  });

  test('any name gives a reference that leads back to its file', async () => {
    const names = [
      'My Notes.md',
      'v1.2.notes.htm',
      'Cafe\u0301.md',
      '部品/色.txt',
      'a#b 100%.md',
      '@home.md',
      'constructor.md',
      '__proto__.md',
    ];
    const run = onFiles(Object.fromEntries(names.map((name, index) => [name, `text${index}`])));
    const refs = (await run('-r')).lines.filter((ref) => ref !== '部品');
    const texts = await Promise.all(refs.map(async (ref) => /text\d/.exec((await run(ref)).stdout)?.[0]));
    expect(texts.sort()).toEqual(names.map((_, index) => `text${index}`));
  });

  test('an empty file is an empty page, and what is no document is passed over', async () => {
    const binary = Uint8Array.from({ length: 512 }, (_, index) => (index * 7) % 256);
    const run = onFiles({
      'empty.md': '',
      'junk.md': binary,
      'logo.png': binary,
      '.git/x.md': 'x',
      'node_modules/p/README.md': 'x',
    });
    symlinkSync(run.root, join(run.root, 'loop'), 'junction');
    expect(await run('-r')).toMatchObject({ status: 0, lines: ['empty'], stderr: '' });
    expect((await run('empty')).status).toBe(0);
  });

  test('no link leads out of the set', async () => {
    const run = onFiles({ 'a.md': 'a' });
    symlinkSync(folder({ 'secret.md': 'secret' }), join(run.root, 'outside'), 'junction');
    expect((await run('-r')).lines).toEqual(['a']);
  });

  test('two files for one topic are both kept', async () => {
    const run = onFiles({ 'a.html': 'one', 'a.md': 'two', 'b/README.md': 'three', 'b/index.md': 'four' });
    expect((await run('-r')).lines).toEqual(['a', 'a-1', 'b', 'b/index']);
    expect((await run('--check')).stdout).toMatch(/a\.md:1:1: warning: duplicate topic "a"/);
  });

  test.each([
    ['a missing path', join(folder(), 'nope'), 'no such file or folder'],
    ['a folder with no documents', folder({ 'a.png': 'x' }), 'holds no documents'],
  ])('%s is a clear error', async (_, path, message) => {
    expect(await rbxdoc(['--from', path])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('locales', () => {
  const run = onFiles({
    'en-us/a.md': 'one [b](b.md)',
    'en-us/b.md': 'two',
    'fr-fr/a.html': 'un <a href="b.md">b</a>',
    'de-de/c.md': 'drei',
  });

  test('English is the default', async () => {
    expect((await run('-l')).lines).toEqual(['a', 'b']);
    expect((await run('a')).stdout).toContain('one');
  });

  test.each(['fr-fr', 'FR'])('--lang %s falls back page by page', async (lang) => {
    expect((await run('a', '--lang', lang)).stdout).toContain('un');
    expect((await run('b', '--lang', lang)).stdout).toContain('two');
    expect((await run('--check', '--lang', lang)).stdout).toBe('');
  });
});

describe('the cache', () => {
  test('shows an edited, added or removed file at once, through includes too', async () => {
    const run = onFiles({ 'a.md': '{{frag "b"}} [c](c.md)', 'b.md': 'old' });
    expect((await run('--check')).status).toBe(1);
    writeFileSync(join(run.root, 'b.md'), 'new');
    writeFileSync(join(run.root, 'c.md'), 'c');
    expect((await run('a')).stdout).toContain('new');
    expect((await run('--check')).status).toBe(0);
    rmSync(join(run.root, 'c.md'));
    expect((await run('-l')).lines).toEqual(['a', 'b']);
  });

  test.each([
    ['cut short', (bytes) => bytes.subarray(0, bytes.length - 9)],
    [
      'overwritten in the middle',
      (bytes) => bytes.fill('x', bytes.indexOf('Hello'), bytes.indexOf('Hello') + 9),
    ],
    ['emptied', () => ''],
  ])('is rebuilt without a word when %s', async (_, damage) => {
    const env = { RBXDOC_HOME: folder() };
    const args = ['--from', folder({ 'a.md': 'Hello' }), 'a'];
    const first = await rbxdoc(args, { env });
    const packs = join(env.RBXDOC_HOME, 'cache/packs');
    const [pack] = readdirSync(packs).map((name) => join(packs, name));
    writeFileSync(pack, damage(readFileSync(pack)));
    expect(await rbxdoc(args, { env })).toEqual(first);
  });

  test('is done without when the home cannot be written', async () => {
    const env = { RBXDOC_HOME: join(folder({ file: '' }), 'file/home') };
    expect(await rbxdoc(['--from', folder({ 'a.md': 'Hello' }), 'a'], { env })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});

test('watching reports a change', async () => {
  const root = folder({ 'a.md': 'one' });
  const onChange = vi.fn();
  const stop = watchSource(root, onChange);
  writeFileSync(join(root, 'b.md'), 'two');
  await expect.poll(() => onChange, { timeout: 30_000 }).toHaveBeenCalled();
  stop();
});
