// The outside world, as the actions see it.
import { fstatSync } from 'node:fs';
import { messageOf, RbxdocError } from '../raw/diagnostics.js';
import { enforce } from '../raw/limits.js';
import { writeToDescriptor } from '../store/descriptor.js';

export interface Output {
  write(text: string): void;
  readonly isTerminal: boolean;
  readonly columns: number | undefined;
}

export interface Io {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly stdinIsTerminal: boolean;
  readStdin(): Promise<Uint8Array>;
}

// Stats' own isFIFO() is always false on Windows.
const FILE_TYPE = 0o170000;
const PIPE_FILE_OR_SOCKET = [0o010000, 0o100000, 0o140000];

export function processIo(): Io {
  return {
    env: process.env,
    stdout: output(1, () => process.stdout),
    stderr: output(2, () => process.stderr),
    get stdinIsTerminal() {
      return !isPipeOrFile(0) && process.stdin.isTTY === true;
    },
    async readStdin() {
      const chunks: Buffer[] = [];
      let size = 0;
      for await (const chunk of process.stdin) {
        size += chunk.length;
        enforce('file size', size);
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    },
  };
}

/** Only Windows' console needs one of Node's streams. */
function output(descriptor: number, stream: () => NodeJS.WriteStream): Output {
  return {
    write(text) {
      try {
        if (process.platform === 'win32' && this.isTerminal) stream().write(text);
        else writeToDescriptor(descriptor, text);
      } catch (error) {
        // A warning that nobody can read should not cost the answer, nor change the exit status.
        if (descriptor === 2) return;
        throw new RbxdocError('source', `cannot write the output: ${messageOf(error)}. Send it elsewhere.`);
      }
    },
    get isTerminal() {
      return !isPipeOrFile(descriptor) && stream().isTTY === true;
    },
    get columns() {
      return this.isTerminal ? stream().columns || undefined : undefined;
    },
  };
}

function isPipeOrFile(descriptor: number): boolean {
  try {
    return PIPE_FILE_OR_SOCKET.includes(fstatSync(descriptor).mode & FILE_TYPE);
  } catch {
    return false;
  }
}
