// What the system refuses: folders without permission and, on Windows, files in use.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { rbxdoc } from '../support/cli.js';
import { folder } from '../support/folders.js';

vi.mock('node:fs', async (original) => {
  const real = await original();
  const { readdirSync, renameSync, mkdirSync } = real;
  return {
    ...real,
    readdirSync: vi.fn(readdirSync),
    renameSync: vi.fn(renameSync),
    mkdirSync: vi.fn(mkdirSync),
  };
});
const real = await vi.importActual('node:fs');
afterEach(() => vi.resetAllMocks());

function refuse(name, when) {
  ({ ...fs })[name].mockImplementation((...args) => {
    if (when(...args)) throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
    return real[name](...args);
  });
}

function setOf(files) {
  const [root, home] = [folder(files), folder()];
  const packs = () =>
    real.readdirSync(join(home, 'cache/packs')).map((name) => join(home, 'cache/packs', name));
  return { root, packs, run: (...args) => rbxdoc(args, { env: { RBXDOC_HOME: home } }) };
}

test('a folder that cannot be listed is named', async () => {
  const { root, run } = setOf({ 'a.md': '', 'private/b.md': '' });
  refuse('readdirSync', (path) => path.endsWith('private'));
  expect(await run('--from', root, '-l')).toMatchObject({
    stdout: 'a\n',
    stderr: expect.stringMatching(/private. cannot be read/),
  });
});

test('a cache that another process has open is still brought up to date', async () => {
  const { root, packs, run } = setOf({ 'a.md': 'Before' });
  await run('--from', root);
  real.writeFileSync(join(root, 'a.md'), 'Afterwards');
  refuse('renameSync', (_, to) => real.existsSync(to));
  await run('--from', root);
  const saved = packs().filter((path) => !path.endsWith('.checked'));
  expect(saved.map((path) => real.readFileSync(path).includes('Afterwards'))).toEqual([true]);
});

test('a lock whose deletion is pending is waited for', async () => {
  const { root, run } = setOf({ 'a.md': '' });
  let refusals = 3;
  refuse('mkdirSync', (path) => path.endsWith('.lock') && refusals-- > 0);
  expect(await run('--add', root)).toMatchObject({ status: 0, stderr: '' });
});

test('a cache whose end was lost is rebuilt, though its time is unchanged', async () => {
  const { root, packs, run } = setOf({ 'a.md': 'Hello' });
  await run('--from', root);
  const [path] = packs();
  const [bytes, { atime, mtime }] = [real.readFileSync(path), real.statSync(path)];
  real.writeFileSync(path, bytes.fill(0, bytes.length - 20));
  real.utimesSync(path, atime, mtime);
  expect(await run('--from', root)).toMatchObject({ stdout: 'a\n\nHello\n', stderr: '' });
});
