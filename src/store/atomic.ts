// Writes that a second process, a kill or a full disk cannot leave half done.
import {
  chmodSync,
  chownSync,
  closeSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { attempt, systemCode } from '../raw/diagnostics.js';
import { MadeFolders } from './made-folders.js';

/** A lock is held for milliseconds, so an older one was left by a process that died. */
const STALE_LOCK_MS = 3000;
const BUSY_TRIES = 20;

export function uniqueSuffix(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** `prepare` gets the finished temporary file before it takes the place of `path`. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array | readonly Uint8Array[],
  prepare?: (temporary: string) => void,
): void {
  const folders = new MadeFolders();
  const temporary = `${path}.${uniqueSuffix()}.tmp`;
  try {
    folders.make(dirname(path));
    const earlier = lstatSync(path, { throwIfNoEntry: false });
    const file = openSync(temporary, 'wx', earlier?.isFile() ? earlier.mode : undefined);
    try {
      for (const piece of [content].flat()) writeFileSync(file, piece);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    copyAccess(earlier, temporary);
    prepare?.(temporary);
    replace(temporary, path);
  } catch (error) {
    attempt(() => rmSync(temporary));
    folders.removeEmpty();
    throw error;
  }
}

/** Gives a new file the owner and mode of the one that it replaces, as far as the system allows. */
export function copyAccess(earlier: Stats | undefined, path: string): void {
  if (!earlier?.isFile()) return;
  attempt(() => chownSync(path, earlier.uid, earlier.gid));
  attempt(() => chmodSync(path, earlier.mode & 0o777));
}

export function replace(from: string, to: string): void {
  patiently(() => renameSync(from, to));
}

/** How Windows refuses while a reader or a virus scanner has a file open, or its deletion is pending. */
export function isBusy(error: unknown): boolean {
  return ['EPERM', 'EBUSY', 'EACCES'].includes(systemCode(error) ?? '');
}

function patiently<T>(work: () => T): T {
  for (let tries = 1; ; tries += 1) {
    try {
      return work();
    } catch (error) {
      if (tries === BUSY_TRIES || !isBusy(error)) throw error;
      sleep(10);
    }
  }
}

export function withLock<T>(path: string, work: () => T): T {
  const lock = `${path}.lock`;
  mkdirSync(dirname(path), { recursive: true });
  while (!patiently(() => tryLock(lock))) sleep(2 + Math.random() * 10);
  try {
    return work();
  } finally {
    rmSync(lock, { recursive: true, force: true, maxRetries: 3 });
  }
}

function tryLock(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error;
    const taken = statSync(lock, { throwIfNoEntry: false });
    if (taken && Math.abs(Date.now() - taken.mtimeMs) > STALE_LOCK_MS)
      rmSync(lock, { recursive: true, force: true });
    return false;
  }
}
