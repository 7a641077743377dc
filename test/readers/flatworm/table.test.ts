import { expect, test } from 'vitest';
import { manual } from './manual.js';

test('a ^ finds the cell above it, past one that spans columns', async () => {
  const docs = await manual({ 'a.wrm': '_section: A\n\n_table:\n\n| wide <| tall |\n| a | b | ^ |\n' });
  expect(docs.problems).toEqual([]);
  expect(docs.raw('a')).toMatch(/colspan="2">wide<\/td><td[^>]* rowspan="2">tall</);
});
