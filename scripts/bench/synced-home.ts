// A home that has synced the benchmark's checkout. It is made once, for every group that needs it.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { type Bench, execute, LAUNCHER } from './measure.js';

/** The environment of that home, or nothing if there is no checkout. */
export function syncedHome(bench: Bench): NodeJS.ProcessEnv | undefined {
  if (!existsSync(bench.checkout)) return undefined;
  const env = bench.env('synced');
  if (!existsSync(join(bench.scratch, 'synced')))
    execute(process.execPath, [LAUNCHER, '--sync', repositoryOf(bench, env)], env);
  return env;
}

function repositoryOf({ checkout, scratch }: Bench, env: NodeJS.ProcessEnv): string {
  if (existsSync(join(checkout, '.git'))) return checkout;
  const repository = join(scratch, 'creator-docs');
  // File by file, since a copy would keep the corpus's read-only modes.
  for (const entry of readdirSync(checkout, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const source = join(entry.parentPath, entry.name);
    const copy = join(repository, relative(checkout, source));
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, readFileSync(source));
  }
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com'];
  for (const args of [['init'], ['add', '-A'], [...identity, 'commit', '-m', 'Copy']])
    execute('git', ['-C', repository, ...args], env);
  return repository;
}
