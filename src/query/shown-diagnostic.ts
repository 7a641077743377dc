import { join } from 'node:path';
import type { DocSet } from '../docset/doc-set.js';
import type { Diagnostic } from '../raw/diagnostics.js';
import { withEscapes } from '../raw/printable.js';

/** With its file as a path from where the user stands, which an editor can open. */
export function shownDiagnostic({ shownRoot }: DocSet, diagnostic: Diagnostic): Diagnostic {
  const file = shownRoot === undefined ? diagnostic.file : join(shownRoot, diagnostic.file);
  return { ...diagnostic, file, message: withEscapes(diagnostic.message) };
}
