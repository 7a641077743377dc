// Decides which topics are shown, for each combination of query, output and format.
import type { FormatName } from '../formatters/names.js';

export type OutputKind = 'stdout' | 'file' | 'directory';

export interface Strategy {
  /** A topic alone, whose page lists those below it, or with all of them. */
  readonly extent: 'topic' | 'subtree';
  /** Whether the page that stands for the whole set is kept even where the set has a front page. */
  readonly keepsRoot: boolean;
  /** Whether a section stands for the whole page that it is on. */
  readonly wholePages: boolean;
  /** Whether links are resolved, which plain text can go without. */
  readonly linked: boolean;
}

export function strategy(query: string, output: OutputKind, format: FormatName): Strategy {
  const isPlain = format === 'text' || format === 'json';
  const isLookup = output === 'stdout' && (isPlain || format === 'terminal') && !query.trim().endsWith('/');
  return {
    extent: isLookup ? 'topic' : 'subtree',
    keepsRoot: isLookup || (format === 'raw' && output !== 'directory'),
    wholePages: format === 'raw' && output === 'directory',
    linked: !isPlain,
  };
}
