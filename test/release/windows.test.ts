// The two Windows forms, under Wine.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { folder } from '../support/folders.js';
import { commonTests, exampleOf, SUMMARY } from './support/common.js';
import { type Program, windowsExecutable, windowsPackage } from './support/programs.js';
import { browseUnderWine, endWine } from './support/wine.js';

afterAll(endWine);

describe.each([
  ['the executable', windowsExecutable],
  ['the npm package', windowsPackage],
])('%s', (_, install) => {
  let program: Program;
  beforeAll(() => {
    program = install();
  });

  commonTests(() => program);

  test("with no RBXDOC_HOME, it keeps its files in Windows' usual folders", () => {
    const env = { RBXDOC_HOME: undefined };
    expect(program.run(['types/cframe:Summary'], { env })).toEqual(SUMMARY);
    expect(program.run(['--add', program.path(folder({ 'a.md': 'A.' }))], { env }).status).toBe(0);
    const users = join(program.env.WINEPREFIX, 'drive_c/users');
    const lists = readdirSync(users).map((user) => join(users, user, 'AppData/Local/rbxdoc/Data/sets.json'));
    expect(lists.filter(existsSync)).toHaveLength(1);
  });

  test('a quoted path that ends in a backslash, which Windows takes for an escaped quote, is explained', () => {
    const cwd = folder({
      'docs/sub dir/a.md': '# A',
      'run.bat': `@${program.command
        .slice(1)
        .map((path) => `"${path[0] === '/' ? program.path(path) : path}"`)
        .join(' ')} --from "docs\\sub dir\\" --list\r\n`,
    });
    const { stderr } = program.run([], { cwd, command: ['wine', 'cmd', '/c', 'run.bat'] });
    expect(stderr).toContain('Write "docs\\sub dir/" instead');
  });

  test('`nul` discards the output, and another device name is refused', () => {
    const cwd = folder();
    expect(program.run(['print', '--text', '--out', 'nul'], { cwd }).status).toBe(0);
    expect(program.run(['print', '--out', 'con.md'], { cwd }).status).toBe(2);
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('a link in the wrong case is a finding, as on Linux', () => {
    const cwd = folder({ 'docs/a.md': '![Logo](IMG/LOGO.SVG)', 'docs/img/logo.svg': '<svg/>' });
    const { status, stdout } = program.run(['--from', 'docs', '--check'], { cwd });
    expect({ status, stdout }).toEqual({ status: 1, stdout: expect.stringContaining('IMG/LOGO.SVG') });
  });

  test('a program that an example starts ends with it', () => {
    const cwd = folder();
    const code =
      "(await import('node:child_process')).spawn('ping.exe', ['-n', '60', '127.0.0.1'], { stdio: 'ignore' }).pid > 0";
    expect(program.run(['--from', program.path(exampleOf(code)), '--eval'], { cwd }).stdout).toContain(
      '// true',
    );
    const { stdout } = program.run([], { command: ['wine', 'wmic', 'process', 'get', 'name'] });
    expect(stdout.replaceAll('\0', '')).toContain('wmic.exe');
    expect(stdout.replaceAll('\0', '')).not.toContain('ping.exe');
  });

  test('keys reach the browser', async () => {
    const browser = browseUnderWine(program, ['Part']);
    await browser.waitFor('q quit');
    await browser.press('s', 'Topics');
    await browser.press('humaniod junk', 'humaniod junk');
    // Alt+Backspace erases a word.
    await browser.press('\x1b\b', /humaniod(?! j)[\s\S]*Humanoid/);
    await browser.press('\r', /Inherits Instance/);
    // Alt+Left goes back.
    await browser.press('\x1b\x1b[D', /humaniod/);
    browser.send('\x03');
    await browser.exited;
  });
});
