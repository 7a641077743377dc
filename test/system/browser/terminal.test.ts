// How the built program takes the terminal and gives it back.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROGRAM } from '../../../scripts/terminal-session.js';
import { ctrl } from '../../browser/keys.js';
import { folder } from '../../support/folders.js';
import { inTerminal } from '../../support/terminal.js';

const PAGE = 'q quit';

function expectRestored({ emulator, output }) {
  expect(emulator.buffer.active.type).toBe('normal');
  expect(emulator.modes).toMatchObject({
    mouseTrackingMode: 'none',
    bracketedPasteMode: false,
    wraparoundMode: true,
  });
  expect(output.lastIndexOf('\x1b[?25h')).toBeGreaterThan(output.lastIndexOf('\x1b[?25l'));
  expect(output).not.toContain('\x1b[3J');
}

test('warnings show in the browser, and again when it has gone', async () => {
  const sets = JSON.stringify({ sets: [{ name: 'lost', path: join(folder(), 'gone') }] });
  const session = inTerminal(['CFrame'], { env: { RBXDOC_HOME: folder({ 'sets.json': sets }) } });
  await session.waitFor('┃ the set "lost" is left out');
  await session.press('q', 'rbxdoc: warning: the set "lost"');
  expectRestored(session);
});

test('TERM=dumb prints', async () => {
  const session = inTerminal(['math.clamp'], { env: { TERM: 'dumb' } });
  await session.waitFor('math.clamp(');
  expect((await session.exited).exitCode).toBe(0);
  expect(session.output).not.toContain('\x1b[?1049h');
});

describe.runIf(process.platform !== 'win32')('from a shell', () => {
  const env = { NODE: process.execPath, PROGRAM };
  const RBXDOC = '"$NODE" "$PROGRAM"';

  /** The shell says whether the terminal's modes are as they were, and waits. */
  function inShell(command, more = {}) {
    const script = `echo before; modes=$(stty -g); ${command}; status=$?
      [ "$modes" = "$(stty -g)" ] && echo "same modes, status $status" || echo "other modes, status $status"; read x`;
    return inTerminal([], { command: ['sh', '-c', script], env: { ...env, ...more } });
  }

  async function expectEnd(session, status) {
    await session.waitFor(/status \d+/);
    expect(session.screen).toContain(`same modes, status ${status}`);
    expect(session.lines[0]).toMatch(/^before/);
    expect(session.screen).not.toContain(PAGE);
    expectRestored(session);
  }

  async function withPid(options = '') {
    const session = inShell(`sh -c 'echo "pid $$"; exec ${RBXDOC} CFrame'`, { NODE_OPTIONS: options });
    await session.waitFor(PAGE);
    return { session, pid: Number(/pid (\d+)/.exec(session.output)[1]) };
  }

  test.each([
    ['q', 'q'],
    ['Ctrl+C', `s${ctrl('c')}`],
  ])('%s restores it', async (_, keys) => {
    const { session } = await withPid();
    session.send(keys);
    await expectEnd(session, 0);
  });

  test.each([
    ['SIGTERM', 143],
    ['SIGHUP', 129],
    ['SIGINT', 130],
  ])('%s restores it', async (signal, status) => {
    const { session, pid } = await withPid();
    process.kill(pid, signal);
    await expectEnd(session, status);
  });

  test('a crash restores it, and says what went wrong', async () => {
    const crash = "process.on('SIGUSR2', () => { throw new Error('out of luck'); });";
    const { session, pid } = await withPid(
      `--require "${join(folder({ 'crash.cjs': crash }), 'crash.cjs')}"`,
    );
    process.kill(pid, 'SIGUSR2');
    await expectEnd(session, 2);
    expect(session.screen).toContain('rbxdoc: out of luck');
  });

  test('Ctrl+Z gives it to the shell, and fg takes it again at its new size', async () => {
    const command = ['bash', '--norc', '--noprofile', '--noediting', '-i'];
    const session = inTerminal([], { command, env: { ...env, PS1: 'prompt> ', HISTFILE: '' } });
    await session.waitFor('prompt>');
    await session.press(`${RBXDOC} CFrame.lookAt\r`, PAGE);
    await session.press(ctrl('z'), /Stopped.*prompt>/s);
    expectRestored(session);
    session.resize(60, 20);
    await session.press('fg\r', /^─{59}\n CFrame\.lookAt\(/m);
    await session.press(']', '› lookAlong');
    await session.press('q', /fg\n.*prompt>/s);
    expectRestored(session);
  });

  test('--from - reads the document from the pipe, and the keys from the terminal', async () => {
    const session = inShell(`printf '# Piped\\n\\n## Later\\n' | ${RBXDOC} --from -`);
    await session.waitFor(PAGE);
    await session.press(']', 'Piped › Later');
    session.send('q');
    await expectEnd(session, 0);
  });

  test('a piped stdin prints', async () => {
    const session = inShell(`echo | ${RBXDOC} math.clamp`);
    await session.waitFor(/math\.clamp\(.*status 0/s);
    expect(session.output).not.toContain('\x1b[?1049h');
  });
});
