// What rbxdoc asks of the process that runs a set's code, and what comes back.

/** The name under which instrumented code finds its `Recorder`. */
export const RECORDER = '__rbxdoc';

export interface Failure {
  readonly message: string;
  /** A line of the example, from 0. */
  readonly line?: number;
}

export interface Outcome {
  /** The text that takes the place of a mark, by its line from 0. */
  readonly outputs: readonly (readonly [number, string])[];
  readonly failures: readonly Failure[];
}

export interface Calls {
  /** Loads a manual's config.js for its settings and source addresses. */
  settings(request: { file: string; sources: readonly { key: string; value: string }[] }): Promise<{
    settings: unknown;
    sourceUrls: readonly { url?: string; error?: string }[];
  }>;
  /** Prepares the context that a page's blocks share. */
  openManual(request: { root: string }): Promise<void>;
  /** Loads the package whose exports each block gets. `file` holds the examples. */
  openPackage(request: { root: string; file: string }): Promise<void>;
  run(request: { code: string }): Promise<Outcome>;
}

export type Request = {
  [Name in keyof Calls]: { name: Name; input: Parameters<Calls[Name]>[0] };
}[keyof Calls];

export type Reply = { readonly value?: unknown; readonly error?: string };

/** Sent unasked, whenever a program that the code has started begins or ends. */
export interface ProgramsNotice {
  readonly programs: readonly number[];
}

/** The child leads a process group, so that what it starts ends with it. Windows has no such groups. */
export const LEADS_GROUP = process.platform !== 'win32';
