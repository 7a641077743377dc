// A compile or an export passes once through a great deal of code, and keeps much of what it makes. V8 would
// spend as long optimizing that code as running it, mostly on inlining that comes too late to pay, and would
// copy what is kept again and again while its young generation grows by doubling.
import { loadV8 } from './v8.cjs';

/** Gives what undoes it. Load the code first: what is cached under one set of flags is not used under another. */
export function tuneForOnePass(): () => void {
  const { setFlagsFromString } = loadV8();
  setFlagsFromString('--no-turbo-inlining --semi-space-growth-factor=16');
  return () => setFlagsFromString('--turbo-inlining --semi-space-growth-factor=2');
}
