// Sources that are more than a folder of fragments. The first that recognizes a source reads it,
// and only that reader is loaded.
import { extensionOf } from '../raw/page-path.js';
import type { ReadOptions, SetReader, SourceFiles } from '../raw/source.js';
import { isCreatorDocs } from './creator-docs/recognize.js';
import { isDump } from './dump/recognize.js';
import { hasLuau, isLuauRepository } from './luau/recognize.js';
import { isScope } from './scope/recognize.js';
import { isPackage, projectModules } from './typescript/recognize.js';

interface SetFormat {
  readonly recognize: (files: SourceFiles, options: ReadOptions) => boolean;
  readonly load: () => Promise<SetReader>;
}

const loadLuau = async (): Promise<SetReader> => (await import('./luau/index.js')).readLuau;

const readNpmPackage: SetReader = async (files, options) => {
  const { readPackage } = await import('./typescript/index.js');
  return readPackage(files, options, hasLuau(files) ? await loadLuau() : undefined);
};

const readNpmScope: SetReader = async (files, options) =>
  (await import('./scope/index.js')).readScope(files, options, readerFor);

const SET_FORMATS: readonly SetFormat[] = [
  { recognize: isDump, load: async () => (await import('./dump/index.js')).readDump },
  { recognize: isScope, load: async () => readNpmScope },
  { recognize: isCreatorDocs, load: async () => (await import('./creator-docs/index.js')).readCreatorDocs },
  {
    recognize: ({ paths }) => paths.some((path) => extensionOf(path) === 'wrm'),
    load: async () => (await import('./flatworm/index.js')).readFlatworm,
  },
  {
    // A Luau library may keep declarations beside its source, for roblox-ts.
    recognize: (files, options) =>
      projectModules(files, options).some((path) => !path.endsWith('.d.ts') || !isLuauRepository(files)),
    load: async () => readNpmPackage,
  },
  { recognize: isLuauRepository, load: loadLuau },
  { recognize: isPackage, load: async () => readNpmPackage },
  { recognize: hasLuau, load: loadLuau },
];

export async function readerFor(
  files: SourceFiles,
  options: ReadOptions = {},
): Promise<SetReader | undefined> {
  return SET_FORMATS.find(({ recognize }) => recognize(files, options))?.load();
}
