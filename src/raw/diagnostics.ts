// What went wrong, in words for the user.
import { printable, withEscapes } from './printable.js';
import { lastAtOrBefore } from './sorted.js';
import type { Entry } from './topic.js';

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic extends Position {
  readonly file: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export function formatDiagnostic({ file, line, column, severity, message }: Diagnostic): string {
  return printable(`${withEscapes(file)}:${line}:${column}: ${severity}: ${message}`);
}

/** Gives the position of any offset in `text`, without counting its lines again each time. */
export function positionsIn(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
    const line = lastAtOrBefore(starts, offset);
    return { line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  };
}

export type ErrorCode = 'no-match' | 'ambiguous' | 'usage' | 'source' | 'limit';

/** An expected failure. Its message names the cause and the next step. */
export class RbxdocError extends Error {
  override readonly name = 'RbxdocError';
  readonly code: ErrorCode;
  /** All that an ambiguous name could mean, or the nearest names to a miss. Otherwise empty. */
  readonly candidates: readonly Entry[];

  constructor(code: ErrorCode, message: string, candidates: readonly Entry[] = []) {
    super(message);
    this.code = code;
    this.candidates = candidates;
  }

  // Each bundle has its own copy of this class, so a plain `instanceof` would fail across bundles.
  static override [Symbol.hasInstance](value: unknown): value is RbxdocError {
    return value instanceof Error && value.name === 'RbxdocError';
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Undefined if `work` throws, for a failure that the user need not hear of. */
export function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The `ENOENT` of a failed system call. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
