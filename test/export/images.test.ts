import { expect, test } from 'vitest';
import { FORMAT_NAMES } from '../../src/formatters/names.js';
import { onFiles, rbxdoc } from '../support/cli.js';
import { filesIn } from '../support/exports.js';
import { folder } from '../support/folders.js';

const LIVE = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';
const docs = onFiles({
  'a.md': '![live](live.svg) ![still](still.svg)',
  'b.wrm': '_section: B',
  'config.json': '{ "logo": "live.svg" }',
  'live.svg': LIVE,
  'still.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
});

test.each(FORMAT_NAMES)('an SVG with a script gets no file of its own in %s', async (format) => {
  const out = folder();
  await docs('-f', format, '-o', out);
  const copies = Object.keys(filesIn(out)).filter((path) => path.endsWith('.svg'));
  const hasImages = ['html', 'markdown', 'raw', 'user'].includes(format);
  expect(copies).toEqual(hasImages ? [expect.stringMatching(/still\.svg$/)] : []);
});

test('it is still shown, from inside the page, after a dump is read back', async () => {
  const [dump, site] = [folder(), folder()];
  await docs('-f', 'raw', '-o', dump);
  await rbxdoc(['--from', dump, '-o', site]);
  // The picture, the logo and the page's icon.
  expect(filesIn(site)['a.html'].split(Buffer.from(LIVE).toString('base64')).length - 1).toBe(3);
});
