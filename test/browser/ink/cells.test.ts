import { expect, test } from 'vitest';
import { styledCharsFromTokens, styledCharsToString, tokenize } from '../../../src/browser/ink/cells.js';
import stringWidth from '../../../src/browser/ink/string-width.js';
import { Reader } from '../reader.js';

const cellsOf = (line) => styledCharsFromTokens(tokenize(line));

test('a painted line keeps its text, styles and links on its way through cells', () => {
  const lines = new Reader('CFrame').press('G\t').painted;
  expect(lines.join('')).toContain('\x1b]8;;https:');
  for (const line of lines) expect(cellsOf(styledCharsToString(cellsOf(line)))).toEqual(cellsOf(line));
  expect(styledCharsToString(cellsOf('a\x1b[1m\x1b[32mbc\x1b[0md'))).toBe('a\x1b[1m\x1b[32mbc\x1b[0md');
});

test('a cell holds a whole character, and one of no width takes no cell', () => {
  expect(cellsOf('e\u0301\u200b部👍🏽').map(({ value }) => value)).toEqual(['e\u0301\u200b', '部', '👍🏽']);
  expect(stringWidth('\x1b[1m部品\x1b[0m')).toBe(4);
});
