// Finds the Rojo, Wally, pesde or roblox-ts project around a folder, and what its manifests list.
import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { openSource } from '../docset/source-files.js';
import { attempt, messageOf } from '../raw/diagnostics.js';
import type { SourceFiles } from '../raw/source.js';
import { readManifest, stringOf, type Table, tableOf } from '../readers/shared/manifests.js';
import type { Warn } from '../store/stored-file.js';
import type { Dependency, ManifestReader } from './dependency.js';
import { isRobloxTs, npmDependencies } from './npm.js';
import { pesdeDependencies } from './pesde.js';
import { wallyDependencies } from './wally.js';

export interface FoundProject {
  readonly root: string;
  readonly name: string;
  readonly isRobloxTs: boolean;
  readonly dependencies: readonly Dependency[];
}

/** An installed package has manifests too, but it is not the project. */
const INSTALLED = /[\\/](?:node_modules|_Index|\.pesde)(?:[\\/].*)?$/;
const ROJO_FILE = /\.project\.jsonc?$/;

export function findProject(start: string, warn: Warn): FoundProject | undefined {
  const root = findRoot(resolve(start).replace(INSTALLED, ''));
  if (root === undefined) return undefined;
  const files = unlisted(root);
  const read = new Map<string, Table | undefined>();
  const manifest: ManifestReader = (file) => {
    if (!read.has(file))
      read.set(
        file,
        readManifest(files, file, (fault) => warn(`${join(root, file)}:${fault.line}: ${fault.message}`)),
      );
    return read.get(file);
  };
  const dependencies = [wallyDependencies, pesdeDependencies, npmDependencies].flatMap((find) => {
    try {
      return find(files, manifest);
    } catch (error) {
      warn(`some packages of the project in ${root} are left out: ${messageOf(error)}`);
      return [];
    }
  });
  const named = [
    manifest('default.project.json'),
    tableOf(manifest('wally.toml')?.package),
    manifest('pesde.toml'),
  ];
  const name =
    named.map((each) => stringOf(each?.name)?.replace(/^.*\//, '')).find(Boolean) ?? basename(root);
  return { root: files.root, name, dependencies, isRobloxTs: isRobloxTs(manifest('package.json')) };
}

/** The nearest folder that lists packages or, failing that, the nearest with a Rojo project. A repository's top ends the search. */
function findRoot(start: string): string | undefined {
  let rojo: string | undefined;
  for (let folder = start; ; folder = dirname(folder)) {
    const names = attempt(() => readdirSync(folder)) ?? [];
    if (names.includes('wally.toml') || names.includes('pesde.toml')) return folder;
    if (
      names.includes('package.json') &&
      isRobloxTs(readManifest(unlisted(folder), 'package.json', () => {}))
    )
      return folder;
    if (names.some((name) => ROJO_FILE.test(name))) rojo ??= folder;
    if (names.includes('.git') || dirname(folder) === folder) return rojo;
  }
}

/** For reading a few files by name, without the cost of listing them all. */
function unlisted(root: string): SourceFiles {
  return openSource(root, { keeps: () => false });
}
