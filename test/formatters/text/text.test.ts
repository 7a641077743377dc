import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { formatText } from '../../../src/formatters/text/index.js';
import { API_PAGE, fromMarkdown, fromRaw } from '../terminal/topics.js';

const lines = (source, width = 0) => formatText(fromMarkdown(source), { width }).split('\n');

test('an API page', () => {
  expect(formatText(API_PAGE, { width: 0 })).toBe(`CFrame

A frame.

More.

Constructors

CFrame.lookAt(at: Vector3, up: Vector3?): CFrame
  (yields, read-only)
  Faces a point. It never rolls.

  Deprecated: Use new.

    at       Where it stands.
    returns  The frame.

      if a then
      \tb()
      end

Items

Enum.E.A = 0
Enum.E.Bee = 1

https://example.com/CFrame`);
});

test('a Summary alone is one clean line', () => {
  const source =
    '<meta name="url" content="https://example.com">A <a href="https://example.com/a">frame</a>,<br><b>turned</b>.';
  expect(formatText(fromRaw(source, { name: 'CFrame', top: 'Summary', whole: false }), { width: 0 })).toBe(
    'A frame, turned.',
  );
});

test.each([
  ['contents that the author listed', '<toc><ul><li>Doors</li></ul></toc>', ['- Doors']],
  ['no contents', '<toc></toc>\n\n## *One*\n\n`a` **b**', ['One', '', 'a b']],
  ['lists', '1. a\n   - b\n2. [ ] c', ['1. a', '   - b', '2. [ ] c']],
  ['a table', '| a | b |\n|-|-:|\n| 部品 | 10 |', ['a      b', '部品  10']],
  ['cells of several lines', '<table><tr><td>R6<br>R15</td><td>rig</td></tr></table>', ['R6   rig', 'R15']],
  ['images and swatches', '![A door](a.png) <swatch color="#ff0000"></swatch>', ['[image: A door] #ff0000']],
])('writes %s', (_, source, expected) => {
  expect(lines(source)).toEqual(expected);
});

test('an address is never broken', () => {
  const address = 'https://example.com/a/long/path';
  expect(lines(`See [the page](${address}) now`, 12)).toEqual(['See the page', `(${address})`, 'now']);
  expect(lines(`| a | b |\n|-|-|\n| ${address} | Y |`, 20)).toEqual([`a: ${address}`, 'b: Y']);
});

test('wide characters take two cells', () => {
  expect(lines('部品を作って色を変える', 10)).toEqual(['部品を作っ', 'て色を変え', 'る']);
});

test('its bundle holds no highlighter, and Latin text starts no segmenter', () => {
  const { outputFiles, metafile } = buildSync({
    entryPoints: ['src/formatters/text/index.ts'],
    bundle: true,
    platform: 'node',
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /highlight/.test(path))).toEqual([]);
  const bundle = { exports: {} };
  new Function('module', 'Intl', outputFiles[0].text)(bundle, undefined);
  expect(bundle.exports.formatText(API_PAGE, { width: 30 })).toBe(formatText(API_PAGE, { width: 30 }));
});
