// The first code that an executable runs. It puts the package on disk, and runs that as npm's command would.
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { messageOf } from '../../src/raw/diagnostics.js';
import { findHome } from '../../src/store/home.js';
import { LAUNCHER, unpackedPackage } from './unpack.js';

/** As Node would, down to the script's path in `argv`: the browser forks that to sync. */
function runScript(path: string, args: readonly string[]): void {
  process.argv = [process.execPath, path, ...args];
  createRequire(path)(path);
}

async function start(): Promise<void> {
  const script = process.argv[2] ?? '';
  // fork() starts this same executable, with the script as its first argument.
  if (process.send && isAbsolute(script) && script.endsWith('js')) {
    runScript(script, process.argv.slice(3));
  } else {
    const { cache } = findHome(process.env.RBXDOC_HOME);
    runScript(join(await unpackedPackage(join(cache, 'program')), LAUNCHER), process.argv.slice(2));
  }
}

start().catch((error) => {
  console.error(`rbxdoc: cannot start: ${messageOf(error)}. Set RBXDOC_HOME to a folder that it may write.`);
  process.exitCode = 2;
});
