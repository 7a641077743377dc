// What printing and exporting share: options as a request, and failed pages as an exit status.

import type { FormatName } from '../formatters/names.js';
import { DEFAULT_LOOK, type Request, TERMINAL_WIDTH } from '../print/index.js';
import type { Catalog } from '../query/catalog.js';
import { type Diagnostic, formatDiagnostic } from '../raw/diagnostics.js';
import { findMatches } from './find.js';
import type { Invocation } from './invocation.js';
import type { Io } from './io.js';

export function requestOf(invocation: Invocation, catalog: Catalog, format: FormatName): Request {
  const { query, width = 0 } = invocation.options;
  return {
    catalog,
    query,
    format,
    find: (text) => findMatches(catalog, text),
    look: format === 'terminal' ? terminalLook(invocation) : { ...DEFAULT_LOOK, width },
    eval: invocation.options.eval,
  };
}

/** A file is the same whatever the terminal and the environment that it was made in. */
function terminalLook({ options, io, settings, useColor }: Invocation): Request['look'] {
  const { theme, proseWidth } = settings();
  const isPrinted = options.out === undefined;
  return {
    theme,
    proseWidth,
    width: options.width ?? (isPrinted ? io.stdout.columns : undefined) ?? TERMINAL_WIDTH,
    color: isPrinted ? useColor() : options.color === 'always',
  };
}

export function reportFailures(io: Io, failures: readonly Diagnostic[]): number {
  if (failures.length === 0) return 0;
  const count = failures.length === 1 ? '1 page is' : `${failures.length} pages are`;
  const lines = failures.map((failure) => `${formatDiagnostic(failure)}\n`).join('');
  io.stderr.write(`${lines}rbxdoc: ${count} left out. Mend what is named above, and run this again.\n`);
  return 2;
}
