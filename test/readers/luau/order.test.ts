import { expect, test } from 'vitest';
import { classOrder } from '../../../src/readers/luau/pages/order.js';

const page = (name, tag) => ({
  name,
  item: { file: `${name}.luau`, doc: { tags: [{ name: 'tag', text: tag }] } },
});

test('in a section, the classes that are named come in their order, before those that only have its tag', () => {
  const pages = [
    page('Door', 'parts'),
    page('Hinge', 'parts'),
    page('Latch', 'parts'),
    page('Wall', 'other'),
  ];
  const [run] = classOrder(
    { classOrder: [{ section: 'Parts', classes: ['Latch', 'Wall'], tag: 'parts' }] },
    pages,
  );
  expect(run.pages.map(({ name }) => name)).toEqual(['Latch', 'Wall', 'Door', 'Hinge']);
});
