// Node's binary with our blob in it.
import { readFileSync, writeFileSync } from 'node:fs';
import { inject } from 'postject';
import { nodeBinary, type Platform } from './node.js';

/** The text in Node's binary that postject changes, to say that there is a blob. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';

// Offsets in a 64-bit Windows executable: of the pointer to its header, and from there to the signature's entry.
const HEADER_POINTER = 0x3c;
const SIGNATURE_ENTRY = 168;

export async function makeExecutable(platform: Platform, blob: Buffer, path: string): Promise<void> {
  const node = readFileSync(nodeBinary(platform));
  writeFileSync(path, platform.extension === '.exe' ? withoutSignature(node) : node, { mode: 0o755 });
  await inject(path, 'NODE_SEA_BLOB', blob, { sentinelFuse: FUSE });
}

/** The blob would break Node's signature, which looks like tampering. It is the last thing in the file. */
function withoutSignature(program: Buffer): Buffer {
  const entry = program.readUInt32LE(HEADER_POINTER) + SIGNATURE_ENTRY;
  const start = program.readUInt32LE(entry);
  return start === 0 ? program : program.fill(0, entry, entry + 8).subarray(0, start);
}
