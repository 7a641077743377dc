import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { launcher, onFiles, rbxdoc, spawnRbxdoc } from '../support/cli.js';
import { folder } from '../support/folders.js';

/** A descriptor to which every write fails. */
const unwritable = () => openSync(join(folder({ log: '' }), 'log'), 'r');

test('a warning that cannot be written costs nothing else', () => {
  const root = folder({ 'a.md': '{{frag "nope"}}', 'b.md': '' });
  const { status, stdout } = spawnRbxdoc(['--from', root, '-l'], { stdio: ['ignore', 'pipe', unwritable()] });
  expect([status, stdout]).toEqual([0, 'a\nb\n']);
  expect(spawnRbxdoc(['--nope'], { stdio: ['ignore', 'pipe', unwritable()] }).status).toBe(2);
});

test('output that cannot be written is named', () => {
  const { status, stderr } = spawnRbxdoc(['CFrame'], { stdio: ['ignore', unwritable(), 'pipe'] });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^rbxdoc: cannot write the output: .*\n$/)]);
});

describe.skipIf(process.platform === 'win32')('in a shell', () => {
  const shell = (command, cwd = folder()) =>
    spawnSync(
      'bash',
      ['-c', `set -o pipefail; rbxdoc() { "$0" "${launcher}" "$@"; }; ${command}`, process.execPath],
      {
        cwd,
        encoding: 'utf8',
      },
    );

  test('a closed pipe ends quietly, and leaves the status as it was', () => {
    const root = folder({ 'a.md': '[a](gone.md)\n\n'.repeat(3000) });
    expect(shell('rbxdoc --from . --check | head -1', root)).toMatchObject({ status: 1, stderr: '' });
    expect(shell('rbxdoc -r | head -1')).toMatchObject({ status: 0, stderr: '' });
  });

  test.each([
    'rbxdoc --from a.md -o /dev/stdout >> log',
    'rbxdoc --from a.md -f text -o /dev/stderr 2>> log',
    'rbxdoc --from a.md -o /dev/fd/3 3>> log',
    'ln -s /dev/stdout out.txt; rbxdoc --from a.md -o out.txt >> log',
    'rbxdoc --from a.md -o /dev/null; rbxdoc --from a.md -o /dev/stdout | cat >> log',
  ])('%s appends', (command) => {
    const root = folder({ 'a.md': 'Door', log: 'Earlier\n' });
    expect(shell(`${command}; cat log`, root)).toMatchObject({ stdout: 'Earlier\na\n\nDoor\n', stderr: '' });
  });
});

test.each([[folder()], ['']])('a lookup needs no home folder, with RBXDOC_HOME=%j', (RBXDOC_HOME) => {
  const root = folder({
    'homeless.cjs': "require('node:os').homedir = () => { throw new Error('no passwd entry'); };",
  });
  const options = { node: ['-r', join(root, 'homeless.cjs')], env: { RBXDOC_HOME } };
  expect(spawnRbxdoc(['CFrame', '--ref'], options)).toMatchObject({
    status: 0,
    stdout: 'types/cframe\n',
    stderr: '',
  });
  expect(spawnRbxdoc(['--from', folder({ 'a.md': '' }), '-l'], options)).toMatchObject({
    stdout: 'a\n',
    stderr: '',
  });
});

test('endless input is refused at the limit', async () => {
  const child = spawn(process.execPath, [launcher, '--from', '-'], { stdio: ['pipe', 'ignore', 'pipe'] });
  child.stdin.on('error', () => {}).write(Buffer.alloc(33 * 1024 * 1024, 'a'));
  const [[message], [status]] = await Promise.all([once(child.stderr, 'data'), once(child, 'exit')]);
  expect([status, String(message)]).toEqual([2, expect.stringContaining('limit on file size')]);
});

test.skipIf(process.platform === 'win32')('a pipe with a name is read as Markdown', () => {
  const command = 'echo "*Hello*" | "$0" "$1" --from /dev/stdin';
  const { stdout } = spawnSync('sh', ['-c', command, process.execPath, launcher], { encoding: 'utf8' });
  expect(stdout).toBe('stdin\n\nHello\n');
});

test('a copy that was never built says so', () => {
  const copy = join(folder(), 'bin/rbxdoc.cjs');
  cpSync(launcher, copy);
  const { status, stderr } = spawnSync(process.execPath, [copy], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^rbxdoc: cannot start: .*npm install.*\n$/)]);
});

test.each([
  [['/?'], 0, '--recursive'],
  [['CFrame:Lerp', '--no-color', '--ref'], 0, 'types/cframe:Methods/Lerp'],
  [['Type:CFrame', '--ref'], 0, 'types/cframe'],
  [['Math', 'Library', '--ref'], 0, 'libraries/math'],
  [['--lsit'], 2, 'did you mean --list?'],
  [['--add', 'a', '--add', 'b'], 2, 'given twice'],
  [['--add', '-'], 2, 'a pipe cannot be kept'],
])('%j', async (args, expected, text) => {
  const { status, stdout, stderr } = await rbxdoc(args);
  expect([status, stdout + stderr]).toEqual([expected, expect.stringContaining(text)]);
});

test('--watch says when there is nothing to reload', async () => {
  expect((await onFiles({ 'a.md': '' })('--watch')).stderr).toContain('printed once');
});

test('a section of a failed page has no reference, though the page has', async () => {
  const run = onFiles({ 'a.md': '{{frag "nope"}}' });
  expect(await run('a:Any', '--ref')).toMatchObject({ status: 2, stdout: '' });
  expect(await run('a', '--ref')).toMatchObject({ status: 0, stdout: 'a\n' });
});

test("JSON escapes a file name's controls, and keeps the name", async () => {
  const { stdout } = await onFiles({ 'é\x9b.md': '[a](gone.md)' })('--check', '--json');
  expect(stdout).toContain('\\u00e9\\u009b.md');
  expect(JSON.parse(stdout)[0].file).toContain('é\x9b.md');
});
