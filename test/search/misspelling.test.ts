import { expect, test } from 'vitest';
import { createSearcher } from '../../src/search/index.js';
import { catalogOf } from '../support/catalog.js';

test('a word may be a misspelling if only a deprecated name starts so, but not if a current one does', async () => {
  const found = async (notice) => {
    const catalog = await catalogOf({
      'classes/Door.md': `A panel.\n\n## Methods\n\n### Unlatch\n\nFrees it.\n\n### UnlacthAll\n\nFrees them.\n\n${notice}`,
    });
    return createSearcher(catalog)
      .search('unlacth', 5)
      .map(({ entry }) => entry.name);
  };
  expect(await found('<aside class="deprecated">Avoid it.</aside>')).toContain('Door:Unlatch');
  expect(await found('')).toEqual(['Door:UnlacthAll']);
});
