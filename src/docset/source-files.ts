// A set's files on disk. Every read goes through here, and none leaves the set's root.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import type { CompileSource } from '../compile/index.js';
import { decodeText } from '../raw/decode.js';
import { messageOf, RbxdocError, systemCode } from '../raw/diagnostics.js';
import { enforce } from '../raw/limits.js';
import { isConfiguration, readConfiguration } from './configuration-files.js';
import { isExportFile } from './export-marker.js';
import { type ListOptions, listFiles, realPathInside } from './list-files.js';

export interface DiskSource extends CompileSource {
  /** The file or folder that was named, with links followed. */
  readonly origin: string;
  /** The files that have been read, listed or not. */
  readonly opened: ReadonlySet<string>;
  /** The folders below the root that could not be listed. */
  readonly unreadable: readonly string[];
  /** Changes when the file does. */
  stamp(path: string): string;
  /** Whether the file is a document that rbxdoc wrote into the source, and so no part of it. */
  isExport(path: string): boolean;
}

export function openSource(location: string, options: ListOptions = {}): DiskSource {
  const origin = locate(location);
  const alone = !statSync(origin).isDirectory();
  const root = alone ? dirname(origin) : origin;
  const opened = new Set<string>();
  let last: { path: string; text: string | undefined } | undefined;
  const decoded = (path: string): string | undefined => {
    opened.add(path);
    if (last?.path !== path) last = { path, text: decodeText(readInside(root, path)) };
    return last.text;
  };
  return {
    origin,
    root,
    alone,
    opened,
    ...(alone ? { paths: [basename(origin)], unreadable: [] } : listFiles(root, options)),
    has: (path) => realPathInside(root, path) !== undefined,
    read(path) {
      const text = decoded(path);
      if (text === undefined) throw new RbxdocError('source', `${path} is not a text file`);
      return text;
    },
    configuration(path) {
      if (!isConfiguration(path)) return undefined;
      opened.add(path);
      return readConfiguration(root, path);
    },
    isBinary(path) {
      try {
        return decoded(path) === undefined;
      } catch {
        // The error is reported when the page is read.
        return false;
      }
    },
    isExport: (path) => !alone && isExportFile(join(root, path)),
    stamp(path) {
      try {
        const stats = statSync(`${root}${sep}${path}`, { throwIfNoEntry: false });
        return stats ? `${stats.size}-${stats.mtimeMs}-${stats.ctimeMs}` : 'gone';
      } catch {
        return 'gone';
      }
    },
  };
}

/** A document that came on standard input. */
export function textSource(name: string, text: string): CompileSource {
  return {
    root: '',
    alone: true,
    paths: [name],
    has: (path) => path === name,
    read: () => text,
    configuration: () => undefined,
    isBinary: () => false,
  };
}

/** Whether a path is a pipe, as `/dev/stdin` and a shell's `<(…)` are. */
export function isStream(location: string): boolean {
  try {
    return statSync(location).isFIFO();
  } catch {
    return false;
  }
}

function locate(location: string): string {
  try {
    return realpathSync.native(location);
  } catch (error) {
    const cause = systemCode(error) === 'ENOENT' ? 'there is no such file or folder' : messageOf(error);
    throw new RbxdocError('source', `cannot read ${location}: ${cause}. Check the path.`);
  }
}

export function readInside(root: string, path: string): Buffer {
  const real = realPathInside(root, path);
  const stats = real === undefined ? undefined : statSync(real);
  if (real === undefined || !stats?.isFile())
    throw new RbxdocError('source', `${path} is not a file in this set`);
  enforce('file size', stats.size);
  try {
    return readFileSync(real);
  } catch (error) {
    throw new RbxdocError('source', `cannot read ${path}: ${messageOf(error)}`);
  }
}
