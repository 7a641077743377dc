import { expect, test } from 'vitest';
import { staleReplacements } from '../../../scripts/build/ink.js';

test('the build fails when a replacement no longer applies', () => {
  const imported = new Set(['@alcalzone/ansi-tokenize', 'string-width']);
  expect(staleReplacements('6.8.0', imported)).toEqual([]);
  expect(staleReplacements('7.0.0', imported)).toHaveLength(2);
  expect(staleReplacements('6.8.0', new Set(['string-width']))).toEqual([
    expect.stringContaining('no longer imports'),
  ]);
});
