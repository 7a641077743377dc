// What `--out` may name that is no ordinary path: streams, and the names that Windows reserves.
import { readlinkSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '../raw/diagnostics.js';
import { MOST_LINKS, realDestination } from '../store/real-path.js';

/** Windows takes these for devices, with any extension. */
export const DEVICE_NAME = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$)(?= *(?:\.|$))/i;
const WINDOWS_NULL = String.raw`\\.\nul`;
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/.+)\/fd\/\d+$/;

/** The descriptor or path to append to, if `out` names a stream, which must never be replaced by a file. */
export function streamOf(out: string, isWindows: boolean): number | string | undefined {
  if (isWindows) return /^(?:\\\\\.\\)?nul:?$/i.test(out) ? WINDOWS_NULL : undefined;
  // The last link of /dev/stdout leads to whatever file the output is redirected to, so it is not followed.
  let path: string | undefined = resolve(out);
  for (let links = 0; path !== undefined && links < MOST_LINKS; links += 1) {
    const link: string = join(realDestination(dirname(path)), basename(path));
    if (DESCRIPTOR_PATH.test(link))
      return [1, 2].find((own) => link === join(realDestination('/dev/fd'), `${own}`)) ?? link;
    path = attempt(() => resolve(dirname(link), readlinkSync(link)));
  }
  const stats = attempt(() => statSync(out));
  return stats?.isFIFO() || stats?.isCharacterDevice() ? out : undefined;
}

/** A name in a Windows path that Node can make, but Explorer can neither open nor delete. */
export function reservedNameIn(out: string): string | undefined {
  return out.split(/^[a-z]:|[\\/]/i).find((name) => DEVICE_NAME.test(name) || /[^.][. ]+$/.test(name));
}
