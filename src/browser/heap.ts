// V8 lets its heap grow up to fourfold between collections, and every frame leaves garbage. Without this
// limit, a quick reader takes the process past the benchmark's 200 MB.
import { setFlagsFromString } from 'node:v8';

const GROWTH_PERCENT = 25;

/** Returns a function that undoes it. That must run before exit, since V8 rejects code cached under other flags. */
export function limitHeapGrowth(): () => void {
  setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
  return () => setFlagsFromString('--heap-growing-percent=0');
}
