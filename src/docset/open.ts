// Which sets a run reads: the one that `--from` names, or the reference and those added to it.
import { messageOf } from '../raw/diagnostics.js';
import type { ReadOptions } from '../raw/source.js';
import { addedSetsFile } from '../store/added-sets.js';
import type { Home } from '../store/home.js';
import { readStored, type Warn } from '../store/stored-file.js';
import { type DocSet, openEmbedded } from './doc-set.js';
import type { ListOptions } from './list-files.js';
import { openSynced } from './synced.js';

export interface SetOptions extends Pick<ReadOptions, 'alias' | 'everyModule'>, ListOptions {
  readonly home: Home;
  readonly warn: Warn;
  /** A path, or the bytes of a Markdown document. */
  readonly from?: string | Uint8Array;
  readonly lang?: string;
  readonly data?: unknown;
  readonly eval?: boolean;
  /** Is called as a set that has to be compiled gets on. */
  readonly onProgress?: (done: number, total: number) => void;
}

export async function openSets(options: SetOptions): Promise<DocSet[]> {
  const { from, home, warn } = options;
  if (from !== undefined) {
    const { openInput, openLocation } = await import('./open-source.js');
    if (typeof from !== 'string') return [await openInput(from, options)];
    const main = await openLocation(from, options);
    const sets = [main];
    for (const part of main.pack.header.info.dump?.added ?? [])
      sets.push({ ...(await openLocation(from, options, part)), kind: 'added', prefix: `${part}/` });
    return sets;
  }
  const sets = [(await openSynced(options)) ?? openEmbedded()];
  for (const { name, path } of readStored(addedSetsFile(home), warn).sets) {
    try {
      const { openLocation } = await import('./open-source.js');
      sets.push({ ...(await openLocation(path, options)), kind: 'added', prefix: `@${name}/` });
    } catch (error) {
      warn(`the set "${name}" is left out: ${messageOf(error)} \`rbxdoc --remove ${name}\` forgets it.`);
    }
  }
  return sets;
}
