import { join, sep } from 'node:path';
import { rbxdoc } from '../../support/cli.js';
import { folder } from '../../support/folders.js';

/** A repository of these files, read from its root or from a folder in it. */
export function repository(files) {
  const root = folder(files);
  const run = (from, ...args) => rbxdoc(['--from', join(root, from), ...args]);
  return {
    root,
    run,
    /** Each page as `reference=name`, in reading order. */
    async pages(from = '.') {
      const entries = JSON.parse((await run(from, '-l', '-r', '--json')).stdout);
      return entries.filter(({ ref }) => !ref.includes(':')).map(({ ref, name }) => `${ref}=${name}`);
    },
    async findings(from = '.') {
      return (await run(from, '--check')).lines.map((line) =>
        line.replace(root + sep, '').replaceAll(sep, '/'),
      );
    },
    async links(from, ref) {
      const { stdout } = await run(from, ref, '-f', 'raw');
      return Array.from(
        stdout.split('<nav')[0].matchAll(/(?:href|src)="([^"]*)"/g),
        ([, address]) => address,
      );
    },
  };
}
