import { expect, test } from 'vitest';
import { entriesOf, isPackage } from '../../../src/readers/typescript/recognize.js';
import { filesOf } from './read.js';

const withManifest = (manifest: unknown, ...paths: string[]) =>
  filesOf({
    'package.json': JSON.stringify(manifest),
    ...Object.fromEntries(paths.map((path) => [path, ''])),
  });

test.each([
  [{ types: './lib/api.d.ts' }, ['lib/api.d.ts']],
  [{ typings: 'lib\\api' }, ['lib/api.d.ts']],
  [{ main: 'lib/api.js' }, ['lib/api.d.ts']],
  [{ main: 'lib/init.lua' }, ['lib/index.d.ts']],
  [{ exports: './lib/esm.mjs' }, ['lib/esm.d.mts']],
  [{ exports: { import: { types: './lib/esm.d.mts' }, require: './lib/api.js' } }, ['lib/esm.d.mts']],
  [
    { exports: { './x': './lib/api.js', '.': ['./lib/index.js'], './y': null } },
    ['lib/index.d.ts', 'lib/api.d.ts'],
  ],
  [{ exports: { './*': './lib/*.js' } }, ['index.d.ts', 'lib/api.d.ts', 'lib/esm.d.mts', 'lib/index.d.ts']],
  [{ types: 'missing.d.ts' }, ['index.d.ts']],
  [{ types: '../index.d.ts', main: 7 }, ['index.d.ts']],
  [null, ['index.d.ts']],
])('finds the entries of %j', (manifest, entries) => {
  expect(
    entriesOf(withManifest(manifest, 'index.d.ts', 'lib/api.d.ts', 'lib/esm.d.mts', 'lib/index.d.ts')),
  ).toEqual(entries);
});

test('a lone declaration file, or a folder of them, is a package', () => {
  expect(isPackage(filesOf({ 'api.d.ts': '' }))).toBe(true);
  expect(entriesOf(filesOf({ 'README.md': '', 'a.d.ts': '', 'b.d.ts': '' }))).toEqual(['a.d.ts', 'b.d.ts']);
});

test('a folder of docs is a package only if it has a types entry', () => {
  expect(isPackage(withManifest({}, 'a.md', 'b.md', 'env.d.ts'))).toBe(false);
  expect(isPackage(withManifest({ types: 'env.d.ts' }, 'a.md', 'b.md', 'env.d.ts'))).toBe(true);
});

test("one document in a package's folder is not the package", () => {
  expect(isPackage({ ...withManifest({}, 'index.d.ts', 'README.md'), paths: ['README.md'] })).toBe(false);
});
