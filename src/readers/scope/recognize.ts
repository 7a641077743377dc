// Tells a folder of npm packages, such as node_modules/@rbxts, by its name and its files' names.
import type { SourceFiles } from '../../raw/source.js';

export function isScope(files: SourceFiles): boolean {
  return /[\\/]@[^\\/]+$/.test(files.root) && !files.has('package.json') && packagesIn(files).length > 0;
}

/** The folders of the packages. */
export function packagesIn({ paths }: SourceFiles): string[] {
  return paths.flatMap((path) => /^([^/]+)\/package\.json$/.exec(path)?.[1] ?? []);
}
