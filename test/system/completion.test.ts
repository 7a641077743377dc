// Types into real interactive shells. `rbxdoc` there is a wrapper, which writes down any other run's arguments.
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type IPty, spawn } from '@lydell/node-pty';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { launcher, spawnRbxdoc } from '../support/cli.js';
import { folder } from '../support/folders.js';

const SHELLS = {
  bash: { args: ['--norc', '--noprofile', '-i'], setUp: 'eval "$(rbxdoc --completion bash)"' },
  zsh: {
    args: ['-f', '-i'],
    setUp: 'autoload -U compinit; compinit -u -D; eval "$(rbxdoc --completion zsh)"',
  },
  fish: { args: ['--no-config', '-i'], setUp: 'rbxdoc --completion fish | source' },
};

/** Each starts with two letters of its own, which is what is typed. */
const NAMES = [
  'aa$(touch hit)',
  'ab`touch hit`',
  "ac'$(touch hit)'",
  'ad"$(touch hit)"',
  "ae\\'$(touch hit)\\",
  'af;touch hit&(touch hit)|{a,b}*>hit',
  'ag!!$x é!',
  "ah's",
];

describe.each(Object.entries(SHELLS))('%s', (shell, { args, setUp }) => {
  const home = folder({
    'bin/rbxdoc': `#!/bin/sh
if [ "$1" = --completion ]; then exec "${process.execPath}" "${launcher}" "$@"; fi
(IFS='|'; printf %s "$*") > "$HOME/running" && mv "$HOME/running" "$HOME/ran"\n`,
    'my docs/hinges.md': '# Hinges',
    ...Object.fromEntries(NAMES.map((name) => [`odd/${name}.md`, ''])),
    "first/'$(touch hit).md": '',
    'option/--eval.md': '',
    'kit/door.md': '# Door\n\n## Knobs',
  });
  const env = {
    HOME: home,
    LC_ALL: 'C.UTF-8',
    RBXDOC_HOME: join(home, 'state'),
    PATH: join(home, 'bin') + delimiter + process.env.PATH,
  };
  const ran = join(home, 'ran');
  let terminal: IPty;

  async function argumentsAfter(keys) {
    rmSync(ran, { force: true });
    terminal.write(`${keys}\r`);
    await vi.waitUntil(() => existsSync(ran), { timeout: 20_000 });
    return readFileSync(ran, 'utf8');
  }

  beforeAll(async () => {
    chmodSync(join(home, 'bin/rbxdoc'), 0o755);
    spawnRbxdoc(['--add', join(home, 'kit'), '--name', 'kit'], { env });
    terminal = spawn(shell, args, { name: 'xterm', cwd: home, env });
    terminal.onData(() => {});
    await argumentsAfter(`${setUp}; rbxdoc ready`);
  });
  afterAll(() => terminal.kill('SIGKILL'));

  test.each([
    ['--sea', '--search'],
    ['--format mark', '--format|markdown'],
    ['-f term', '-f|terminal'],
    ['--theme=mo', '--theme=mono'],
    ['--remove k', '--remove|kit'],
    ['--out my\\ docs/hi', '--out|my docs/hinges.md'],
    ['--text TweenSer', '--text|TweenService'],
    ['tweenser', 'TweenService'],
    ['Part.Anch', 'Part.Anchored'],
    ['workspace:Rayc', 'workspace:Raycast'],
    ['types/cframe:Methods/Le', 'types/cframe:Methods/Lerp'],
    ['type:CFrame:Ler', 'type:CFrame:Lerp'],
    ['@kit/do', '@kit/door'],
    ['--text @kit/door:', '--text|@kit/door:Knobs'],
    ['--from "my docs" hi', '--from|my docs|hinges'],
    ['--from=kit Do', '--from=kit|Door'],
  ])('%s and Tab runs %s', async (typed, completed) => {
    expect(await argumentsAfter(`rbxdoc ${typed}\t`)).toBe(completed);
  });

  describe.each(['', '"', "'"])('a name stays text after the quote [%s]', (quote) => {
    // zsh leaves a quote that opens the word for the user to close.
    const close = shell === 'zsh' ? quote : '';
    async function expectText(keys, completed) {
      expect(await argumentsAfter(keys)).toBe(completed);
      expect(existsSync(join(home, 'hit'))).toBe(false);
    }

    test.each(NAMES)('%s', async (name) => {
      const start = name.slice(0, 2);
      await expectText(`rbxdoc --from odd ${quote}${start}\t${close}`, `--from|odd|${name}`);
      await expectText(`rbxdoc --from odd doc:${quote}${start}\t`, `--from|odd|doc:${name}`);
      // zsh completes paths by itself, and leaves some of its quotes open.
      if (shell === 'zsh') return;
      await expectText(`rbxdoc --from ${quote}odd/${start}\t`, `--from|odd/${name}.md`);
    });

    test('that starts with a quote, or like an option', async () => {
      await expectText(`rbxdoc --from first ${quote}\t${close}`, "--from|first|'$(touch hit)");
      await expectText(`rbxdoc --from option ${quote}\t${close}`, '--from|option|doc:--eval');
    });
  });
});
