// The Linux executable, with nothing but git on the PATH.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { TerminalSession } from '../../scripts/terminal-session.js';
import { folder, projectRoot } from '../support/folders.js';
import { commonTests, SUMMARY } from './support/common.js';
import { linuxExecutable, type Program } from './support/programs.js';

let program: Program;
beforeAll(() => {
  program = linuxExecutable();
});

const lookUp = (env) => program.run(['types/cframe:Summary'], { env });

function browse(args, home, cwd) {
  const env = { ...program.env, RBXDOC_HOME: home };
  const session = new TerminalSession(args, { command: program.command, env, cwd, rows: 50 });
  onTestFinished(() => session.close());
  return session;
}

commonTests(() => program);

test("it has the name that Rokit keeps, and Node's license", () => {
  expect(basename(program.command[0])).toBe('rbxdoc');
  expect(program.run(['--licenses']).stdout).toContain('Copyright Node.js contributors');
});

test('it syncs, from the command line and from the browser', async () => {
  const cwd = folder({
    'content/en-us/reference/engine/classes/Seat.yaml': 'name: Seat\nsummary: Synced words.\n',
  });
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '--all'], [...identity, 'commit', '-m', 'First']])
    execFileSync('git', args, { cwd, stdio: 'ignore' });
  const env = { RBXDOC_HOME: folder() };
  expect(program.run(['--sync', cwd], { env })).toMatchObject({ status: 0, stderr: '' });
  expect(program.run(['Seat'], { env }).stdout).toContain('Synced words.');

  const home = folder({ 'settings.json': JSON.stringify({ syncFrom: cwd }) });
  const session = browse([], home, home);
  await session.waitFor('ctrl+s sync');
  await session.press('\x13', 'Sync now?');
  await session.press('y', 'Synced 1 page');
});

test('it browses, and compiles a project meanwhile', async () => {
  const session = browse(['CFrame'], folder(), join(projectRoot, 'examples/project'));
  await session.waitFor('q quit');
  await session.press('s', 'Topics');
  await session.press('Cooldown.new', 'Makes a cooldown');
  session.send('\x03');
  await session.exited;
});

test('it serves an assistant', async () => {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({ command: program.command[0], args: ['--mcp'], env: program.env }),
  );
  onTestFinished(() => client.close());
  const { content } = await client.callTool({ name: 'lookup', arguments: { query: 'types/cframe:Summary' } });
  expect(content[0].text).toBe(SUMMARY.stdout);
});

test('it replaces a file that was cleaned away, and removes only copies that have gone unused', () => {
  const home = folder({ 'cache/program/old/LICENSE': '', 'cache/program/recent/LICENSE': '' });
  const copies = join(home, 'cache/program');
  utimesSync(join(copies, 'old'), new Date(0), new Date(0));
  expect(lookUp({ RBXDOC_HOME: home })).toEqual(SUMMARY);
  const [own, ...others] = readdirSync(copies).sort();
  expect(others).toEqual(['recent']);
  rmSync(join(copies, own, 'dist/embedded.pack'));
  expect(lookUp({ RBXDOC_HOME: home })).toEqual(SUMMARY);
});

test('it looks up with a home that cannot be written, and leaves nothing behind', () => {
  const temporary = folder();
  expect(lookUp({ RBXDOC_HOME: '/dev/null/home', TMPDIR: temporary })).toEqual(SUMMARY);
  expect(readdirSync(temporary)).toEqual([]);
});
