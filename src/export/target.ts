// What `--out` names: a file or a folder, the format that it implies, and how it lies to the sources.
import { statSync } from 'node:fs';
import { extname, resolve, sep } from 'node:path';
import type { FormatName } from '../formatters/names.js';
import { RbxdocError } from '../raw/diagnostics.js';
import { realDestination } from '../store/real-path.js';

export interface Target {
  readonly kind: 'file' | 'directory';
  /** With links followed, as far as it exists. */
  readonly path: string;
  /** As the user wrote it. */
  readonly shown: string;
  readonly format: FormatName;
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

export function targetOf(out: string, named: FormatName | undefined): Target {
  const path = realDestination(resolve(out));
  const stats = statQuietly(path);
  const isFolder = stats?.isDirectory() || out.endsWith('/') || out.endsWith(sep);
  if (stats && !stats.isDirectory() && (isFolder || !stats.isFile())) {
    const cause = isFolder ? 'is a file, not a folder' : 'is neither a file nor a folder';
    throw new RbxdocError('usage', `${out} ${cause}. Give --out another path, or leave it out to print.`);
  }
  const format = named ?? (isFolder ? 'html' : IMPLIED.get(extname(out).toLowerCase()));
  if (!format) {
    throw new RbxdocError(
      'usage',
      `cannot tell a format from the name ${out}. Name one with --format, use .html, .md, .txt or .json, or end the path with / for a folder.`,
    );
  }
  return { kind: isFolder ? 'directory' : 'file', path, shown: out, format };
}

function statQuietly(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    // Writing there says what is wrong.
    return undefined;
  }
}
