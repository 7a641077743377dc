import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findProject } from '../../src/project/find.js';
import { folder } from '../support/folders.js';

const PACKAGE = JSON.stringify({
  devDependencies: { 'roblox-ts': '3', '@types/node': '20', '@acme/door': '1' },
});

test('a scope in typeRoots holds Roblox packages, unless it is @types', () => {
  const typeRoots = ['node_modules/@types', 'node_modules/@acme'];
  const root = folder({
    'package.json': PACKAGE,
    'tsconfig.json': JSON.stringify({ compilerOptions: { typeRoots } }),
  });
  expect(findProject(root, vi.fn()).dependencies.map(({ alias }) => alias)).toEqual(['@acme/door']);
});

test('a trailing comma in a manifest is no fault', () => {
  const warn = vi.fn();
  expect(findProject(folder({ '.git': '', 'default.project.json': '{ "name": "Game", }' }), warn).name).toBe(
    'Game',
  );
  expect(warn).not.toHaveBeenCalled();
});

test('of two Rojo projects around a folder, the nearer is the project', () => {
  const root = folder({
    '.git': '',
    'default.project.json': '{ "name": "Game" }',
    'lobby/default.project.json': '{ "name": "Lobby" }',
    'lobby/src/init.luau': '',
  });
  expect(findProject(join(root, 'lobby/src'), vi.fn()).name).toBe('Lobby');
});
