// Where a path really is, with symbolic links followed.
import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Throws if there is nothing at the path. */
export function realPath(path: string): string {
  try {
    // Only the system's own call expands Windows' short names, such as ENV~1 for .env.
    return realpathSync.native(path);
  } catch {
    // It fails on RAM drives and some network drives.
    return realpathSync(path);
  }
}

/** For a path that is to be written: links are followed as far as it exists. */
export function realDestination(path: string): string {
  try {
    return realPath(path);
  } catch {
    return dirname(path) === path ? path : join(realDestination(dirname(path)), basename(path));
  }
}

/** Whether `path` is `outer` or lies below it. */
export function isWithin(outer: string, path: string): boolean {
  const way = relative(outer, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
