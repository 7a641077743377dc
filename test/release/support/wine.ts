// A Wine of the test file's own, which downloads nothing.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import xterm from '@xterm/headless';
import { expect, onTestFinished } from 'vitest';
import { TerminalSession } from '../../../scripts/terminal-session.js';
import { folder } from '../../support/folders.js';

let environment: NodeJS.ProcessEnv | undefined;

export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

export function wineEnvironment() {
  if (environment) return environment;
  const env = {
    PATH: process.env.PATH,
    HOME: folder(),
    WINEPREFIX: folder(),
    WINEARCH: 'win64',
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    LC_ALL: 'C.UTF-8',
  };
  environment = env;
  // Left to itself, the server would stop and start again between commands.
  execFileSync('wineserver', ['--persistent=120'], { env, stdio: 'ignore' });
  execFileSync('wineboot', ['--init'], { env, stdio: 'ignore' });
  execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  return env;
}

export function endWine() {
  if (environment) for (const flag of ['-k', '-w']) spawnSync('wineserver', [flag], { env: environment });
}

/** Keys go through Wine's console. That would show escapes as text, so what is drawn comes back by a file. */
export function browseUnderWine({ command, env }, args) {
  const scratch = folder({ drawn: '' });
  const [drawn, preload] = [join(scratch, 'drawn'), join(scratch, 'preload.cjs')];
  writeFileSync(
    preload,
    `process.stdout.write = (text, ...rest) => {
      require('node:fs').appendFileSync(${JSON.stringify(windowsPath(drawn))}, text);
      rest.find((each) => typeof each === 'function')?.();
      return true;
    };`,
  );
  const size = { columns: 80, rows: 24 };
  const session = new TerminalSession(args, {
    ...size,
    command,
    env: { ...env, NODE_OPTIONS: `--require Z:${preload}` },
  });
  onTestFinished(() => session.close());
  const screen = async () => {
    const emulator = new xterm.Terminal({
      cols: size.columns,
      rows: size.rows,
      convertEol: true,
      allowProposedApi: true,
    });
    await new Promise((resolve) => emulator.write(readFileSync(drawn), resolve));
    const row = (_, y) => emulator.buffer.active.getLine(y).translateToString(true);
    return Array.from({ length: size.rows }, row).join('\n');
  };
  const waitFor = (expected) => expect.poll(screen, { timeout: 60_000, interval: 100 }).toMatch(expected);
  return {
    exited: session.exited,
    waitFor,
    send: (keys) => session.send(keys),
    press(keys, expected) {
      session.send(keys);
      return waitFor(expected);
    },
  };
}
