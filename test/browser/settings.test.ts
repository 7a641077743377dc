import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findHome } from '../../src/store/home.js';
import { readSettings, saveSetting } from '../../src/store/settings.js';
import { folder } from '../support/folders.js';

function homeWith(text) {
  const root = folder(text === undefined ? {} : { 'settings.json': text });
  return { root, home: findHome(root), read: () => readFileSync(join(root, 'settings.json'), 'utf8') };
}

test.each([
  [undefined, '{\n  "hideDeprecated": true\n}\n'],
  ['// Nothing yet', '// Nothing yet\n{\n  "hideDeprecated": true\n}\n'],
  ['{}', '{ "hideDeprecated": true }'],
  ['{ "mine": [1,], }', '{ "hideDeprecated": true, "mine": [1,], }'],
  ['{"hideDeprecated": false /* why */}', '{"hideDeprecated": true /* why */}'],
  [
    '// Top\r\n{\r\n\t// Looks\r\n\t"theme": "dark" // at night\r\n}\r\n',
    '// Top\r\n{\r\n\t"hideDeprecated": true,\r\n\t// Looks\r\n\t"theme": "dark" // at night\r\n}\r\n',
  ],
])('%j is read, and saving a setting keeps the rest of it', (before, after) => {
  const [{ home, read }, warn] = [homeWith(before), vi.fn()];
  const settings = readSettings(home, warn);
  saveSetting(home, 'hideDeprecated', true);
  expect(read()).toBe(after);
  expect(readSettings(home, warn)).toEqual({ ...settings, hideDeprecated: true });
  expect(warn).not.toHaveBeenCalled();
});

test('comments and a trailing comma cost no setting', () => {
  const { home } = homeWith('{ /* a */ "theme": "light", // b\n "proseWidth": 60, }');
  expect(readSettings(home, vi.fn())).toMatchObject({ theme: 'light', proseWidth: 60 });
});

test.each([
  ['{\n"theme": "dark"\n"mouse": false}', 'comma expected on line 3'],
  ['{"version": 2}', 'a newer rbxdoc'],
])('%j is reported, and is neither moved nor written over', (text, cause) => {
  const [{ root, home, read }, warn] = [homeWith(text), vi.fn()];
  expect(readSettings(home, warn).theme).toBe('auto');
  expect(warn.mock.calls).toEqual([[expect.stringContaining(cause)]]);
  expect(() => saveSetting(home, 'hideDeprecated', true)).toThrow(cause);
  expect([readdirSync(root), read()]).toEqual([['settings.json'], text]);
});

test.runIf(process.platform !== 'win32')('a link to the file stays a link', () => {
  const [kept, { root, home }] = [homeWith('{}'), homeWith()];
  symlinkSync(join(kept.root, 'settings.json'), join(root, 'settings.json'));
  saveSetting(home, 'hideDeprecated', true);
  expect(lstatSync(join(root, 'settings.json')).isSymbolicLink()).toBe(true);
  expect(kept.read()).toContain('hideDeprecated');
});
