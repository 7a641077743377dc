// Runs the built program once for each common task, so that the launcher's compiled form of each
// bundle holds the functions that those tasks call.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './fingerprint.mjs';

const TASKS: readonly (readonly string[])[] = [
  ['CFrame', '--text'],
  ['Part', '--json'],
  ['part.anchored'],
  ['workspace:Raycast', '-f', 'terminal', '--color', 'always'],
  ['CFrame', '-f', 'terminal', '--color', 'always'],
  ['--search', 'humaniod'],
  ['--search', 'move a part'],
  ['CFrmae'],
  ['--list', 'types'],
  ['--from', 'docs', '--text'],
  ['--from', 'docs', '--check'],
];

export async function warmUp(): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), 'rbxdoc-warm-up-'));
  const env = { ...process.env, RBXDOC_HOME: home, RBXDOC_WARM_UP: '1', NODE_OPTIONS: '' };
  try {
    for (const task of [...TASKS, ['types/cframe', '--out', join(home, 'site/')]])
      spawnSync(process.execPath, ['bin/rbxdoc.cjs', ...task], { cwd: ROOT, env, stdio: 'ignore' });
    // Twice, since the first run compiles the package and the second finds it cached.
    for (const query of ['Cooldown.new', 'Cooldown:Use']) {
      const cwd = join(ROOT, 'examples/project');
      spawnSync(process.execPath, [join(ROOT, 'bin/rbxdoc.cjs'), query], { cwd, env, stdio: 'ignore' });
    }
    await openBrowser(env).catch(() => {
      // With no pseudo-terminal, the first real run does this instead.
    });
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

async function openBrowser(env: NodeJS.ProcessEnv): Promise<void> {
  // Windows' pseudo-terminal can keep its parent from ending.
  if (process.platform === 'win32') return;
  const { TerminalSession } = await import('../terminal-session.js');
  const session = new TerminalSession(['CFrame'], { env: { ...env, TERM: 'xterm-256color' } });
  try {
    await session.waitFor('q quit');
    await session.press('s', 'Topics');
    await session.press('humaniod', 'Humanoid');
    session.send('\x03');
    await session.exited;
  } finally {
    await session.close();
  }
}
