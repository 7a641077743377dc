// Where a user's own files live.
import { isAbsolute, join, resolve } from 'node:path';
import { attempt } from '../raw/diagnostics.js';
import { loadEnvPaths } from './env-paths.cjs';

export interface Home {
  /** Settings. */
  readonly config: string;
  /** Added sets, bookmarks and the synced reference. */
  readonly data: string;
  /** What can be made again. */
  readonly cache: string;
}

/** For a user with no home folder, as in a container. Nothing is found below it, and nothing can be saved. */
const NOWHERE = '/dev/null';

/** `override` is the value of RBXDOC_HOME. */
export function findHome(override: string | undefined): Home {
  const usual = override ? undefined : attempt(() => loadEnvPaths()('rbxdoc', { suffix: '' }));
  if (usual && isAbsolute(usual.data)) return usual;
  const root = override ? resolve(override) : NOWHERE;
  return { config: root, data: root, cache: join(root, 'cache') };
}
