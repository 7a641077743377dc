import { expect, test } from 'vitest';
import { formatTerminal } from '../../../src/formatters/terminal/index.js';
import { layOut } from '../../../src/formatters/terminal/layout.js';
import { paintLine } from '../../../src/formatters/terminal/paint.js';
import { THEME_NAMES, THEMES } from '../../../src/formatters/terminal/theme.js';
import { API_PAGE, fromMarkdown } from './topics.js';

const paint = (topic, theme = 'auto', width = 60) => formatTerminal(topic, { width, color: true, theme });
const attributesOf = (text) => [
  ...new Set(Array.from(text.matchAll(/\x1b\[([\d;]*)m/g), (match) => match[1])),
];

test('each line of a wrapped link carries the whole target', () => {
  const topic = fromMarkdown('[one two three](https://example.com/a/long/path)');
  const lines = paint(topic, 'auto', 9).trimEnd().split('\n');
  expect(lines.length).toBeGreaterThan(2);
  for (const line of lines) {
    expect(line).toContain('\x1b]8;;https://example.com/a/long/path\x07');
    expect(line.endsWith('\x1b]8;;\x07')).toBe(true);
  }
  expect(layOut(topic, { width: 9 }).links).toHaveLength(1);
});

test('only a web address becomes an OSC 8 link, and in ASCII', () => {
  const links = [{ href: 'doc:a' }, { href: 'https://example.com/é \x1b' }];
  const line = paintLine(
    [
      { text: 'a', link: 0 },
      { text: 'b', link: 1 },
    ],
    THEMES.auto,
    { links },
  );
  expect(line).toBe('a\x1b]8;;https://example.com/%C3%A9%20%1B\x07b\x1b]8;;\x07');
});

test.each(THEME_NAMES)('printing with %s leaves body text and the background to the terminal', (theme) => {
  expect(paint(fromMarkdown('Hello'), theme)).toBe('Hello\n');
  expect(attributesOf(paint(API_PAGE, theme)).filter((code) => /^(4\d|10\d)/.test(code))).toEqual([]);
});

test('auto keeps to the 16 colors, without black, white or gray', () => {
  const codes = Object.values(THEMES.auto.roles).join(';').split(';');
  expect(codes.filter((code) => !/^(?:[1-47]|[39][1-6])$/.test(code))).toEqual([]);
});

test('mono has only bold, dim, underline and inverse', () => {
  const page =
    paint(API_PAGE, 'mono') + paint(fromMarkdown('*a* ~~b~~ <swatch color="#ff0000"></swatch>'), 'mono');
  const codes = [...attributesOf(page), ...Object.values(THEMES.mono.roles).join(';').split(';')];
  expect(new Set(codes)).toEqual(new Set(['0', '1', '2', '4', '7']));
});

test('a swatch shows its color', () => {
  expect(paint(fromMarkdown('<swatch color="#ff8001"></swatch>'))).toContain('\x1b[38;2;255;128;1m██');
});
