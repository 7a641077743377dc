// Tells a checkout of Roblox/creator-docs from other folders, without loading a parser.
import type { SourceFiles } from '../../raw/source.js';

export const ENGLISH = 'content/en-us/';

const HUGO_SETTINGS = ['hugo.toml', 'hugo.yaml', 'config.toml', 'config/_default'];

export function isCreatorDocs(files: SourceFiles): boolean {
  if (folderWithin(files) !== undefined) return true;
  if (files.has(`${ENGLISH}reference/engine`)) return true;
  // A Hugo site in several languages has the same folder.
  return files.has(ENGLISH.slice(0, -1)) && !HUGO_SETTINGS.some((path) => files.has(path));
}

/** For a source that lies inside the English folder, the path down to it: '' or `luau/`. */
export function folderWithin({ root }: SourceFiles): string | undefined {
  return /\/content\/en-us\/(.*)$/.exec(`${root.replaceAll('\\', '/').replace(/\/$/, '')}/`)?.[1];
}
