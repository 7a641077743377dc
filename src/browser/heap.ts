// V8 lets its heap grow up to fourfold between collections, and every frame leaves garbage. Without this
// limit, a quick reader takes the process past the benchmark's 200 MB.
import { setFlagsFromString } from 'node:v8';

const GROWTH_PERCENT = 25;
/** Below this the limit is not needed, and its frequent collections would only hold up keys. */
const MODEST_BYTES = 120 * 1024 * 1024;
const CHECK_INTERVAL_MS = 1000;

/** Returns a function that undoes it. That must run before exit, since V8 rejects code cached under other flags. */
export function limitHeapGrowth(): () => void {
  const check = setInterval(() => {
    if (process.memoryUsage.rss() < MODEST_BYTES) return;
    clearInterval(check);
    setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
  }, CHECK_INTERVAL_MS).unref();
  return () => setFlagsFromString('--heap-growing-percent=0');
}
