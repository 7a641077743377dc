// Folders created for work that may fail. Rolling back removes only those that are empty.
import { existsSync, mkdirSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from '../raw/diagnostics.js';

export class MadeFolders {
  /** Each follows its parent. */
  private readonly made: string[] = [];

  make(folder: string): void {
    if (existsSync(folder)) return;
    if (dirname(folder) !== folder) this.make(dirname(folder));
    // It gives nothing if another process was first.
    if (mkdirSync(folder, { recursive: true }) !== undefined) this.made.push(folder);
  }

  removeEmpty(): void {
    for (const folder of this.made.splice(0).reverse()) attempt(() => rmdirSync(folder));
  }
}
