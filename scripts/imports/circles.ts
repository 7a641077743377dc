// Finds files that import themselves by way of others.
import { posix } from 'node:path';
import type { Use } from './uses.js';

/** One fault for each import that closes a circle. The keys of `files` are relative to src/. */
export function circleFaults(files: ReadonlyMap<string, readonly Use[]>): string[] {
  const importsOf = (file: string): string[] =>
    (files.get(file) ?? []).flatMap(({ name }) => {
      const path = posix.join(posix.dirname(file), name);
      const sources = [path, path.replace(/\.js$/, '.ts'), path.replace(/\.js$/, '.tsx')];
      return (name.startsWith('.') && sources.find((source) => files.has(source))) || [];
    });
  const faults: string[] = [];
  const finished = new Set<string>();
  const follow = (file: string, trail: readonly string[]): void => {
    if (trail.includes(file)) {
      faults.push(`src/${file}: import circle: ${[...trail.slice(trail.indexOf(file)), file].join(' → ')}`);
    } else if (!finished.has(file)) {
      for (const target of new Set(importsOf(file))) follow(target, [...trail, file]);
      finished.add(file);
    }
  };
  for (const file of files.keys()) follow(file, []);
  return faults;
}
