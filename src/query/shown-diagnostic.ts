import { join } from 'node:path';
import type { DocSet } from '../docset/doc-set.js';
import type { Diagnostic } from '../raw/diagnostics.js';

/** With its file as a path from where the user stands, which an editor can open. */
export function shownDiagnostic({ shownRoot }: DocSet, diagnostic: Diagnostic): Diagnostic {
  const file = shownRoot === undefined ? diagnostic.file : join(shownRoot, diagnostic.file);
  return { ...diagnostic, file: escaped(file), message: escaped(diagnostic.message) };
}

/** A file's name may hold anything, and a finding must stay one line that cannot steer a terminal. */
function escaped(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
