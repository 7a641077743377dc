import { expect, test } from 'vitest';
import { FileNames } from '../../src/export/file-names.js';
import { ImageCopies } from '../../src/export/images.js';

const keep = (svg) =>
  new ImageCopies(new FileNames(), {}).keep({
    name: 'door.svg',
    type: 'image/svg+xml',
    bytes: Buffer.from(svg),
  });

test('a plain SVG gets a file', () => {
  expect(keep('<svg><a href="#door"/></svg>')).toEqual({ file: 'door.svg' });
});

test.each([
  '<svg><a href="JavaScript:go()"/></svg>',
  '<svg ONLOAD="go()"/>',
  '<svg><SCRIPT>go()</SCRIPT></svg>',
])('%s gets none, whatever its case', (svg) => {
  expect(keep(svg)).toMatch(/^data:image\/svg\+xml/);
});
