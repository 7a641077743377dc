// Writes to standard output or error without Node's streams, which take milliseconds to load.
import { writeSync } from 'node:fs';
import { systemCode } from '../raw/diagnostics.js';
import { sleep } from './atomic.js';

const CLOSED_PIPE = ['EPIPE', 'EOF', 'ECONNRESET'];

/** A reader that has gone, as `head` does, is no failure: it has all that it wanted. */
export function writeToDescriptor(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (CLOSED_PIPE.includes(systemCode(error) ?? '')) return;
      if (systemCode(error) !== 'EAGAIN') throw error;
      sleep(1);
    }
  }
}
