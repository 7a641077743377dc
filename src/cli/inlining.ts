// A compile or an export passes once through a great deal of code. V8 then spends as long optimizing
// that code as running it, mostly on inlining that comes too late to pay.
import { loadV8 } from './v8.cjs';

/** Gives what undoes it. Load the code first: what is cached under one set of flags is not used under another. */
export function suspendInlining(): () => void {
  const { setFlagsFromString } = loadV8();
  setFlagsFromString('--no-turbo-inlining');
  return () => setFlagsFromString('--turbo-inlining');
}
