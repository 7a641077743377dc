// A lock for work that takes long, such as a sync or an export. It holds for as long as its process runs.
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { attempt, RbxdocError, systemCode } from '../raw/diagnostics.js';
import { withLock } from './atomic.js';

/** After this long, a running process with the holder's id is taken to be another that was given it. */
const LONGEST_HELD_MS = 60 * 60 * 1000;
/** A lock is empty between being made and being written. */
const LONGEST_EMPTY_MS = 2000;

/** With its time of starting, because in a container every run may have the same id. */
const ownName = (): string => `${process.pid} ${performance.timeOrigin}`;

/** Gives the way to release the lock. Throws `refusal` while another holds it. */
export function takeLock(path: string, refusal: string): () => void {
  const release = (): void => rmSync(path, { force: true });
  // Of two that find it abandoned, the second must not remove the lock that the first has just taken.
  if (isAbandoned(path)) withLock(path, () => isAbandoned(path) && release());
  try {
    writeFileSync(path, ownName(), { flag: 'wx' });
  } catch (error) {
    if (systemCode(error) === 'EEXIST') throw new RbxdocError('source', refusal);
    // A full disk has let the file be made, but not written.
    attempt(release);
    throw error;
  }
  return release;
}

function isAbandoned(path: string): boolean {
  const lock = attempt(() => ({ holder: readFileSync(path, 'utf8'), taken: statSync(path).mtimeMs }));
  if (!lock) return false;
  const [id, age] = [Number.parseInt(lock.holder, 10), Date.now() - lock.taken];
  if (!(id > 0)) return age > LONGEST_EMPTY_MS;
  return age > LONGEST_HELD_MS || (id === process.pid ? lock.holder !== ownName() : !isRunning(id));
}

function isRunning(id: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(id, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}
