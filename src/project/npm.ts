// The Roblox packages among those that package.json lists. Its tools, such as the compiler, are left out.
import { posix } from 'node:path';
import type { SourceFiles } from '../raw/source.js';
import { listOf, stringOf, type Table, tableOf } from '../readers/shared/manifests.js';
import type { DependencyFinder, ManifestReader } from './dependency.js';

const ROBLOX_SCOPES = ['@rbxts', '@flamework', '@quenty'];
/** The engine's reference is in rbxdoc already, and the compiler's types are TypeScript's own. */
const NOT_LIBRARIES = ['@rbxts/types', '@rbxts/compiler-types'];
const LOCK_FILES = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
] as const;
const PACKAGE_NAME = /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*$/;

export const npmDependencies: DependencyFinder = (files, manifest) => {
  const names = listedPackages(manifest('package.json'));
  const scopes = names.length > 0 ? [...ROBLOX_SCOPES, ...typeScopes(manifest)] : [];
  const install = `${LOCK_FILES.find(([file]) => files.has(file))?.[1] ?? 'npm'} install`;
  return names.flatMap((alias) => {
    const folder = `node_modules/${alias}`;
    const installed = manifest(`${folder}/package.json`);
    const isRoblox =
      scopes.includes(posix.dirname(alias)) || (installed && holdsLuau(files, folder, installed));
    if (!isRoblox || NOT_LIBRARIES.includes(alias)) return [];
    return { alias, folder: installed && folder, version: stringOf(installed?.version), install };
  });
};

function listedPackages(manifest: Table | undefined): string[] {
  const tables = ['dependencies', 'peerDependencies', 'devDependencies'].map((key) =>
    tableOf(manifest?.[key]),
  );
  return [...new Set(tables.flatMap(Object.keys))].filter((name) => PACKAGE_NAME.test(name));
}

/** roblox-ts takes packages only from the scopes that `typeRoots` names. */
function typeScopes(manifest: ManifestReader): string[] {
  const roots = listOf(tableOf(manifest('tsconfig.json')?.compilerOptions).typeRoots);
  return roots.map((root) => posix.basename(String(root))).filter((scope) => scope !== '@types');
}

function holdsLuau(files: SourceFiles, folder: string, { main }: Table): boolean {
  return /\.luau?$/.test(stringOf(main) ?? '') || files.has(`${folder}/default.project.json`);
}
