// The programs that a set's code starts. They must end with its process, on every platform.
import { ChildProcess, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { attempt } from '../raw/diagnostics.js';
import { LEADS_GROUP } from './protocol.js';

/** In the child: reports the ids of the running programs at each change, before the code can loop or exit. */
export function watchPrograms(report: (ids: number[]) => void): void {
  const running = new Set<number>();
  // Every way of starting a program without waiting for it ends in this method, which Node's types leave out.
  const prototype = ChildProcess.prototype as ChildProcess & { spawn(options: unknown): unknown };
  const { spawn } = prototype;
  prototype.spawn = function (options) {
    const result = spawn.call(this, options);
    const { pid } = this;
    if (pid === undefined) return result;
    report([...running.add(pid)]);
    this.once('exit', () => running.delete(pid) && report([...running]));
    return result;
  };
}

/** Ends these processes, and those that they have started in turn. */
export function endTrees(ids: readonly number[]): void {
  if (!LEADS_GROUP && ids.length > 0) {
    // By its full path, as Windows would look in the current folder first.
    const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    const args = ['/f', '/t', ...ids.flatMap((id) => ['/pid', `${id}`])];
    spawnSync(taskkill, args, { stdio: 'ignore', windowsHide: true });
  }
  for (const id of ids) {
    if (LEADS_GROUP) attempt(() => process.kill(-id, 'SIGKILL'));
    else attempt(() => process.kill(id, 'SIGKILL'));
  }
}
