// Tells a Raw dump from other folders, without loading a parser.
import { DUMP_FORMAT, MANIFEST_FILE } from '../../raw/dump.js';
import type { SourceFiles } from '../../raw/source.js';

export function isDump(files: SourceFiles): boolean {
  try {
    return files.paths.includes(MANIFEST_FILE) && files.read(MANIFEST_FILE).includes(`"${DUMP_FORMAT}"`);
  } catch {
    // A manifest that is no text is some other program's.
    return false;
  }
}
