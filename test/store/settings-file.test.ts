import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFields } from '../../src/store/settings-file.js';
import { folder } from '../support/folders.js';

test('settings that state the current version are read, and those of the next are refused', () => {
  const read = (version) =>
    readFields(
      join(folder({ 'settings.json': JSON.stringify({ version, theme: 'mono' }) }), 'settings.json'),
    );
  expect(read(1).theme).toBe('mono');
  expect(() => read(2)).toThrow('a newer rbxdoc wrote it');
});
