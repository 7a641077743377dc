import { expect, test } from 'vitest';
import { markedRegion } from '../../../src/readers/sites/excerpts.js';

test('a region that is never closed runs to the last line', () => {
  const text = 'before\n-- #region setup\nfirst\nlast';
  expect(markedRegion(text, 'setup', /#region (\w+)/, /#endregion (\w+)/)).toBe('first\nlast');
});
