// A shallow, sparse, blobless clone: the newest commit's text, and none of its media.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, RbxdocError } from '../../raw/diagnostics.js';
import { printable } from '../../raw/printable.js';
import { withoutPassword } from './address.js';
import { type GitContext, runGit, sshSettings } from './git.js';

export interface CloneOptions extends GitContext {
  /** Locale folders, such as `en-us`. */
  readonly languages: readonly string[];
  readonly onProgress?: (done: number, total: number) => void;
}

const SETTINGS = [
  'core.sparseCheckout=true',
  'core.sparseCheckoutCone=false',
  'core.longpaths=true',
  'core.symlinks=false',
  'core.hooksPath=.git/no-hooks',
  'core.fsmonitor=false',
  'gc.autoDetach=false',
  'protocol.version=2',
  'protocol.ext.allow=never',
  // A connection that has stalled for a minute is a failure, not a wait without end.
  'http.lowSpeedLimit=1',
  'http.lowSpeedTime=60',
];

const OTHER_HASH = /mismatched algorithms|object.format/i;

/** An address that git cannot take for an option or for a program to run. */
export function remoteAddress(typed: string): string {
  if (typed !== '' && existsSync(typed)) return pathToFileURL(resolve(typed)).href;
  if (/^(?:(?:https?|ssh|git|file):\/\/(?!-)|\w[\w.-]*@\w[\w.-]*:)/i.test(typed)) return typed;
  const shown = printable(withoutPassword(typed));
  throw new RbxdocError(
    'usage',
    `"${shown}" is neither a folder nor a git address such as https://host/name.git.`,
  );
}

/** Fills `folder`, which holds nothing but perhaps the `.git` of an earlier clone. */
export async function checkOutText(address: string, folder: string, options: CloneOptions): Promise<void> {
  const isUpdate = existsSync(join(folder, '.git'));
  try {
    return await fetchInto(folder, address, options, isUpdate ? undefined : 'sha1');
  } catch (error) {
    if (options.signal?.aborted || !(isUpdate || OTHER_HASH.test(messageOf(error)))) throw error;
  }
  // The earlier clone may be what is wrong, or else the repository uses the newer hash.
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true, maxRetries: 5 });
  return isUpdate ? checkOutText(address, folder, options) : fetchInto(folder, address, options, 'sha256');
}

/** With a `hash` the clone is new. It must be the repository's, whatever the user's default is. */
async function fetchInto(
  folder: string,
  address: string,
  options: CloneOptions,
  hash: 'sha1' | 'sha256' | undefined,
): Promise<void> {
  // A variable, since a git before 2.29 would refuse the option.
  if (hash)
    await runGit(['init', '--quiet', '--template='], folder, {
      ...options,
      env: { ...options.env, GIT_DEFAULT_HASH: hash },
    });
  // The address is given each time and never saved, because it may hold a token.
  const settings = [...SETTINGS, ...(await sshSettings(folder, options)), `remote.origin.url=${address}`];
  // A repository on this machine sends every file unless it is told that it may filter.
  if (/^file:/i.test(address))
    settings.push('remote.origin.uploadpack=git -c uploadpack.allowFilter=true upload-pack');
  const git = (...args: string[]): Promise<void> =>
    runGit([...settings.flatMap((setting) => ['-c', setting]), ...args], folder, options, options.onProgress);

  mkdirSync(join(folder, '.git', 'info'), { recursive: true });
  const patterns = [...options.languages.flatMap(textPatterns), '/content/common/navigation/**/*.yaml'];
  writeFileSync(join(folder, '.git', 'info', 'sparse-checkout'), `${patterns.join('\n')}\n`);
  // Naming the folder keeps git from climbing to a repository above it, should ours be damaged.
  const ours = ['--git-dir=.git', '--work-tree=.'];
  await git(...ours, 'fetch', '--progress', '--depth=1', '--filter=blob:none', '--no-tags', 'origin', 'HEAD');
  await git(...ours, 'checkout', '--progress', '--force', '--detach', 'FETCH_HEAD');
}

function textPatterns(lang: string): string[] {
  const wanted = ['**/*.md', '**/*.mdx', 'reference/engine/**/*.yaml', 'reference/engine/STUDIO_VERSION'];
  return wanted.map((pattern) => `/content/${lang}/${pattern}`);
}
