import { expect, test } from 'vitest';
import { editorCommand } from '../../../src/browser/terminal/editor.js';

const file = '/game/a b;$(c).luau';

test.each([
  [{}, ['code', '--goto', `${file}:7`], false],
  [{ VISUAL: 'nvim', EDITOR: 'code' }, ['nvim', '+7', file], true],
  [{ VISUAL: '', EDITOR: 'code --wait' }, ['code', '--wait', '--goto', `${file}:7`], false],
  [{ EDITOR: '"/my apps/subl" -n' }, ['/my apps/subl', '-n', `${file}:7`], false],
  [{ EDITOR: 'hx' }, ['hx', `${file}:7`], true],
])('%j runs %j', (env, words, usesTerminal) => {
  const command = editorCommand({ platform: 'linux', env }, { file, line: 7 }, () => false);
  expect([[command.program, ...command.args], command.usesTerminal]).toEqual([words, usesTerminal]);
});

const onWindows = (env, ...files) =>
  editorCommand({ platform: 'win32', env }, { file: 'C:\\a & %b%.luau', line: 7 }, (path) =>
    files.includes(path),
  );

test("on Windows a batch file gets its arguments in variables, so that no name is on cmd.exe's command line", () => {
  expect(onWindows({ PATH: 'C:\\bin;C:\\VS Code\\bin' }, 'C:\\VS Code\\bin\\code.cmd')).toMatchObject({
    program: 'C:\\Windows\\System32\\cmd.exe',
    args: ['/d', '/v:off', '/s', '/c', '""%RBXDOC_ARG_0%" "%RBXDOC_ARG_1%" "%RBXDOC_ARG_2%""'],
    variables: { RBXDOC_ARG_0: 'C:\\VS Code\\bin\\code.cmd', RBXDOC_ARG_2: 'C:\\a & %b%.luau:7' },
  });
});

test('on Windows a path needs no quotes, and the current folder is not searched', () => {
  const EDITOR = 'C:\\Program Files\\Notepad++\\notepad++.exe';
  expect(onWindows({ EDITOR }, EDITOR)).toMatchObject({ program: EDITOR, args: ['-n7', 'C:\\a & %b%.luau'] });
  expect(() => onWindows({ PATH: '.;' }, 'code.cmd')).toThrow('Set VISUAL or EDITOR');
});
