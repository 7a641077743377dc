// An export passes once through a great deal of code. V8 then spends as long optimizing that code as
// running it, mostly on inlining that comes too late to pay.
import { setFlagsFromString } from 'node:v8';

/** Load what `work` needs first: code cached under one set of flags is not used under another. */
export async function withoutInlining<Result>(work: () => Promise<Result>): Promise<Result> {
  setFlagsFromString('--no-turbo-inlining');
  try {
    return await work();
  } finally {
    setFlagsFromString('--turbo-inlining');
  }
}
