// Runs `rbxdoc --sync` as a child process. Compiling takes seconds and hundreds of megabytes, and this way the
// browser answers keys meanwhile and the memory is given back.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { SyncProgress } from './state/state.js';

export interface SyncRequest {
  /** What follows the program's name on the command line. */
  readonly args: readonly string[];
  readonly signal: AbortSignal;
  onProgress(progress: SyncProgress): void;
}

/** Gives what the sync has printed, and throws its error. */
export async function runSync({
  args,
  signal,
  onProgress,
}: SyncRequest): Promise<{ summary: string; warnings: string[] }> {
  const child = fork(process.argv[1] ?? '', args, {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    // With no terminal of its own, neither git nor ssh can ask for a password over our screen.
    detached: process.platform !== 'win32',
  });
  child.on('message', (progress) => onProgress(progress as SyncProgress));
  // The sync stops when its channel closes, and tidies up. On Windows a signal would give it no time to.
  signal.addEventListener('abort', () => child.connected && child.disconnect());
  const [[status], stdout, stderr] = await Promise.all([
    once(child, 'exit'),
    textOf(child.stdout),
    textOf(child.stderr),
  ]);
  const messages = stderr
    .split(/^rbxdoc: (?:warning: )?/m)
    .map((message) => message.trim())
    .filter(Boolean);
  if (status !== 0) throw new Error(`Not synced: ${messages.at(-1) ?? 'the process ended early.'}`);
  return { summary: stdout.trim(), warnings: messages };
}

async function textOf(stream: NodeJS.ReadableStream | null): Promise<string> {
  let text = '';
  for await (const chunk of stream?.setEncoding('utf8') ?? []) text += chunk;
  return text;
}
