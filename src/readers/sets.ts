// Sources that are more than a folder of fragments. The first that recognizes a source reads it.
import { extensionOf } from '../raw/page-path.js';
import type { ReadOptions, SetReader, SourceFiles } from '../raw/source.js';
import { isCreatorDocs } from './creator-docs/recognize.js';
import { readDump } from './dump/index.js';
import { isDump } from './dump/recognize.js';
import { readFlatworm } from './flatworm/index.js';
import { hasLuau, isLuauRepository } from './luau/recognize.js';
import { readScope } from './scope/index.js';
import { isScope } from './scope/recognize.js';
import { isPackage, projectModules } from './typescript/recognize.js';

interface SetFormat {
  readonly recognize: (files: SourceFiles, options: ReadOptions) => boolean;
  readonly read: SetReader;
}

// These three take long to load, which a lookup after an edit to Markdown should not wait for.
const readCreatorDocs: SetReader = async (files, options) =>
  (await import('./creator-docs/index.js')).readCreatorDocs(files, options);

const readLuau: SetReader = async (files, options) =>
  (await import('./luau/index.js')).readLuau(files, options);

const readNpmPackage: SetReader = async (files, options) => {
  const { readPackage } = await import('./typescript/index.js');
  return readPackage(files, options, hasLuau(files) ? readLuau : undefined);
};

const SET_FORMATS: readonly SetFormat[] = [
  { recognize: isDump, read: readDump },
  { recognize: isScope, read: (files, options) => readScope(files, options, readerFor) },
  { recognize: isCreatorDocs, read: readCreatorDocs },
  { recognize: ({ paths }) => paths.some((path) => extensionOf(path) === 'wrm'), read: readFlatworm },
  {
    // A Luau library may keep declarations beside its source, for roblox-ts.
    recognize: (files, options) =>
      projectModules(files, options).some((path) => !path.endsWith('.d.ts') || !isLuauRepository(files)),
    read: readNpmPackage,
  },
  { recognize: isLuauRepository, read: readLuau },
  { recognize: isPackage, read: readNpmPackage },
  { recognize: hasLuau, read: readLuau },
];

export function readerFor(files: SourceFiles, options: ReadOptions = {}): SetReader | undefined {
  return SET_FORMATS.find(({ recognize }) => recognize(files, options))?.read;
}
