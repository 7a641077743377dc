import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandFor, KEY_GROUPS, keyLabel } from '../../../src/browser/input/key-table.js';
import { projectRoot } from '../../support/folders.js';
import { Reader } from '../reader.js';

const rows = KEY_GROUPS.flatMap((group) => group.rows.map((row) => ({ ...row, where: group.where })));

test('no key has two meanings in one place', () => {
  for (const { where, keys } of rows)
    for (const focus of where)
      for (const [key, command] of Object.entries(keys))
        expect([key, commandFor(focus, key)]).toEqual([key, command]);
});

test.each([80, 100, 160])('the help shows every row of the table at %i columns', (columns) => {
  const screen = new Reader('CFrame', { columns, rows: 80 }).press('?').screen.replace(/ +/g, ' ');
  for (const { keys, help } of rows)
    expect(screen).toContain(`${Object.keys(keys).map(keyLabel).join(' ')} ${help}`);
});

test('the help scrolls when it does not fit, and closes', () => {
  const reader = new Reader('CFrame', { columns: 80 }).press('?');
  expect(reader.footer).toContain('more below');
  expect(reader.press('G').screen).toContain('Suspend');
  expect(reader.press('?').state.focus).toBe('pager');
  expect(reader.top).toBe(0);
});

test('the hints name keys, and keep help and quit when they must be cut', () => {
  expect(new Reader('CFrame').footer).toContain(
    's search  / find  tab links  t contents  ⌫ back  y copy  ? help  q quit',
  );
  expect(new Reader('CFrame', { columns: 36 }).footer).toMatch(/^ s search {2}\? help {2}q quit/);
});

test('the manual names every key', () => {
  const manual = readFileSync(join(projectRoot, 'docs/browser.md'), 'utf8');
  for (const key of rows.flatMap(({ keys }) => Object.keys(keys)))
    expect(manual).toContain(`\`${keyLabel(key)}\``);
});
