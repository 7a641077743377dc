import { expect, test } from 'vitest';
import { matchesOf } from '../../../src/browser/state/matches.js';
import { ctrl } from '../keys.js';
import { Reader, readerOf } from '../reader.js';

test('an earlier search is recalled whatever its case', () => {
  const history = { bookmarks: [], recent: [], searches: ['part', 'TweenService'] };
  expect(new Reader('', { history }).press('tweens', ctrl('r')).typed).toBe('TweenService');
});

test.each([...'$()*+.?[\\]^{|}'])('the find bar takes %s as itself', async (sign) => {
  const reader = await readerOf({ 'signs.md': `# Signs\n\nNot xy, xxy or x-y, but \`x${sign}y\`.` });
  expect(matchesOf(reader.press('/', `x${sign}y`).state)).toHaveLength(1);
});
