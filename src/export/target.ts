// What `--out` names: a file or a folder, the format that it implies, and whether it overlaps the sources.
import { statSync } from 'node:fs';
import { extname, resolve, sep } from 'node:path';
import type { FormatName } from '../formatters/names.js';
import { attempt, RbxdocError } from '../raw/diagnostics.js';
import { realDestination } from '../store/real-path.js';
import { reservedNameIn, streamOf } from './special-paths.js';

export interface Target {
  readonly kind: 'file' | 'directory';
  /** With links followed, as far as it exists. */
  readonly path: string;
  /** As the user wrote it. */
  readonly shown: string;
  readonly format: FormatName;
  /** For a device, a pipe or standard output: the descriptor or path to append to. */
  readonly stream?: number | string;
}

const IMPLIED: ReadonlyMap<string, FormatName> = new Map([
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.txt', 'text'],
  ['.json', 'json'],
  ['.raw', 'raw'],
] as const);

export function targetOf(out: string, named: FormatName | undefined, isWindows = sep === '\\'): Target {
  const implied = IMPLIED.get(extname(out).toLowerCase());
  const stream = streamOf(out, isWindows);
  if (stream !== undefined)
    return { kind: 'file', path: out, shown: out, format: named ?? implied ?? 'text', stream };
  const reserved = isWindows && reservedNameIn(out);
  if (reserved)
    throw new RbxdocError('usage', `Windows reserves the name "${reserved}". Give --out another.`);
  const path = realDestination(resolve(out));
  const stats = attempt(() => statSync(path));
  const isFolder = stats?.isDirectory() || out.endsWith('/') || out.endsWith(sep);
  if (stats && !stats.isDirectory() && (isFolder || !stats.isFile())) {
    const cause = isFolder ? 'is a file, not a folder' : 'is neither a file nor a folder';
    throw new RbxdocError('usage', `${out} ${cause}. Give --out another path, or leave it out to print.`);
  }
  const format = named ?? (isFolder ? 'html' : implied);
  if (!format) {
    throw new RbxdocError(
      'usage',
      `cannot tell a format from the name ${out}. Name one with --format, use .html, .md, .txt or .json, or end the path with / for a folder.`,
    );
  }
  return { kind: isFolder ? 'directory' : 'file', path, shown: out, format };
}
