// The hidden folder in which an export's files wait, and the lock that keeps a second export out.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { uniqueSuffix } from '../store/atomic.js';
import { MadeFolders } from '../store/made-folders.js';
import { takeLock } from '../store/process-lock.js';
import type { Target } from './target.js';

const LOCK = '.rbxdoc-lock';
const STAGE = '.rbxdoc-stage-';
/** What an export that was killed leaves behind: its stage, or half of a marker. */
const LEFTOVER = /^\.rbxdoc-(?:stage-\w+|export\.json\.\w+\.tmp)$/;

export class Stage {
  readonly path: string;
  readonly folders = new MadeFolders();
  /** Whether the export's folder held anything but the working files of exports. */
  readonly foundFiles: boolean;
  private release = (): void => {};

  constructor({ path, shown }: Target) {
    this.path = join(path, STAGE + uniqueSuffix());
    try {
      this.folders.make(path);
      const refusal = `another export to ${shown} is running. Wait for it to finish.`;
      this.release = takeLock(join(path, LOCK), refusal);
      const names = readdirSync(path).filter((name) => !name.startsWith(LOCK));
      this.foundFiles = names.some((name) => !LEFTOVER.test(name));
      for (const name of names) if (LEFTOVER.test(name)) remove(join(path, name));
      mkdirSync(this.path);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Removes what this run made and did not fill, and nothing else. */
  close({ keepFiles = false } = {}): void {
    try {
      if (!keepFiles) remove(this.path);
    } finally {
      this.release();
      this.folders.removeEmpty();
    }
  }
}

function remove(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}
