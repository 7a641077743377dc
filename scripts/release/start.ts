// The first code that an executable runs. It puts the package on disk, and runs that as npm's command would.
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { messageOf } from '../../src/raw/diagnostics.js';
import { findHome } from '../../src/store/home.js';
import { LAUNCHER, unpackedPackage } from './unpack.js';

function runScript(path: string): void {
  createRequire(path)(path);
}

async function start(): Promise<void> {
  const script = process.argv[2] ?? '';
  // fork() starts this same executable, with the script as its first argument.
  if (process.send && isAbsolute(script) && script.endsWith('js')) {
    process.argv.splice(1, 1);
    runScript(script);
  } else {
    const { cache } = findHome(process.env.RBXDOC_HOME);
    runScript(join(await unpackedPackage(join(cache, 'program')), LAUNCHER));
  }
}

start().catch((error) => {
  console.error(`rbxdoc: cannot start: ${messageOf(error)}. Set RBXDOC_HOME to a folder that it may write.`);
  process.exitCode = 2;
});
