// Reads the terminal's input, and waits a moment for the rest of a sequence that a read has split.
import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { messageOf, RbxdocError } from '../../raw/diagnostics.js';
import { decodeInput, ESCAPE, type Input } from '../input/decode.js';

/** An Escape may start a sequence or be the Esc key, which must not feel slow. */
const ESCAPE_WAIT_MS = 50;
const SEQUENCE_WAIT_MS = 500;

/** When a document came in on stdin, the keys come from the terminal itself. */
export function openKeyboard(): ReadStream {
  if (process.stdin.isTTY && !process.stdin.readableEnded) return process.stdin;
  try {
    return new ReadStream(openSync(process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty', 'r+'));
  } catch (error) {
    throw new RbxdocError(
      'source',
      `cannot read keys from the terminal: ${messageOf(error)}. --text prints instead.`,
    );
  }
}

/** Returns a function that stops reading. */
export function readKeys(
  stream: NodeJS.ReadableStream,
  receive: (inputs: readonly Input[]) => void,
): () => void {
  let rest = '';
  let timer: NodeJS.Timeout | undefined;
  const decode = (text: string, isFinal = false): void => {
    clearTimeout(timer);
    const decoded = decodeInput(rest + text, isFinal);
    rest = decoded.rest;
    timer =
      rest === ''
        ? undefined
        : setTimeout(giveUp, rest.replaceAll(ESCAPE, '') === '' ? ESCAPE_WAIT_MS : SEQUENCE_WAIT_MS);
    if (decoded.inputs.length > 0) receive(decoded.inputs);
  };
  // Node runs due timers before it reads input, so the rest of the sequence gets one more turn to arrive.
  const giveUp = (): void => {
    const expired = timer;
    setImmediate(() => timer === expired && decode('', true));
  };
  stream.setEncoding('utf8');
  stream.on('data', decode);
  return () => {
    clearTimeout(timer);
    timer = undefined;
    stream.off('data', decode);
  };
}
