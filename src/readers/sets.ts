// Sources that are more than a folder of fragments. The first that recognises a source reads it,
// and only that reader is loaded.
import { extensionOf } from '../raw/page-path.js';
import type { SetReader, SourceFiles } from '../raw/source.js';
import { isCreatorDocs } from './creator-docs/recognise.js';
import { isDump } from './dump/recognise.js';
import { hasLuau, isLuauRepository } from './luau/recognise.js';
import { isPackage } from './typescript/recognise.js';

interface SetFormat {
  readonly recognise: (files: SourceFiles) => boolean;
  readonly load: () => Promise<SetReader>;
}

const loadLuau = async (): Promise<SetReader> => (await import('./luau/index.js')).readLuau;

export const SET_FORMATS: readonly SetFormat[] = [
  { recognise: isDump, load: async () => (await import('./dump/index.js')).readDump },
  { recognise: isCreatorDocs, load: async () => (await import('./creator-docs/index.js')).readCreatorDocs },
  {
    recognise: ({ paths }) => paths.some((path) => extensionOf(path) === 'wrm'),
    load: async () => (await import('./flatworm/index.js')).readFlatworm,
  },
  { recognise: isLuauRepository, load: loadLuau },
  { recognise: isPackage, load: async () => (await import('./typescript/index.js')).readPackage },
  { recognise: hasLuau, load: loadLuau },
];
