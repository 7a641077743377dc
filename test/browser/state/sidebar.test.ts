import { expect, test } from 'vitest';
import { clickOn } from '../../support/terminal.js';
import { BACKSPACE, DOWN, END, ESC, LEFT, RIGHT, wheelDown } from '../keys.js';
import { Reader, readerOf } from '../reader.js';

test('the sidebar unfolds and marks the section that is being read', () => {
  const reader = new Reader('CFrame');
  expect(reader.sidebar[2]).toMatch(/^▸ Constructors \d+$/);
  expect(reader.press(']]]]').sidebar.slice(2, 5)).toEqual(['▾ Constructors', 'new', 'lookAt']);
  expect(reader.screen).toMatch(/lookAt +┃/);
  expect(new Reader('BasePart.Transparency').screen).toMatch(/ Transparency +┃/);
});

test('its keys move, fold and jump, and back undoes the jump', () => {
  const reader = new Reader('CFrame').press('t', DOWN, DOWN, RIGHT, DOWN, DOWN);
  expect([reader.selection, reader.top]).toEqual(['lookAt', 0]);
  expect(reader.press(LEFT).selection).toMatch(/^▸ Constructors/);
  expect(reader.press(RIGHT, RIGHT, '\r').ref).toBe('types/cframe:Constructors/new');
  expect(reader.state.focus).toBe('pager');
  expect(reader.press(BACKSPACE).top).toBe(0);
  expect(reader.press('t', ESC).state.focus).toBe('pager');
});

test('a click on a row jumps, and one on its arrow folds', () => {
  const reader = new Reader('CFrame');
  expect(reader.press(clickOn(reader.lines, '▸ Methods')).sidebar).toContain('Lerp');
  expect(reader.top).toBe(0);
  expect(reader.press(clickOn(reader.lines, 'Lerp')).ref).toBe('types/cframe:Methods/Lerp');
});

test('the wheel scrolls the sidebar alone when it is over it', () => {
  const reader = new Reader('BasePart.Anchored');
  const { top } = reader;
  reader.press(wheelDown(3).repeat(200));
  expect(reader.sidebar).toContain('Instance');
  expect(reader.top).toBe(top);
});

test('below 70 columns it is an overlay', () => {
  const reader = new Reader('CFrame', { columns: 60 });
  expect(reader.screen).not.toContain('▸ Methods');
  expect(reader.press('t').screen).toContain('▸ Methods');
  expect(reader.press(DOWN, DOWN, '\r').screen).not.toContain('▸ Methods');
  expect(reader.topLine).toMatch(/^Constructors/);
});

test("a set's other pages are in the sidebar", async () => {
  const reader = await readerOf(
    { 'README.md': '# Kit\n\n## Use', 'parts/door.md': '# Door' },
    { query: 'readme' },
  );
  expect(reader.sidebar.slice(0, 4)).toEqual(['Kit', 'Use', '', '▾ Pages']);
  const row = reader.sidebar.findIndex((text) => text.includes('parts'));
  expect(row).toBeGreaterThan(3);
  expect(reader.press(clickOn(reader.lines, '▸ parts'), 't', END).screen).toContain('Door');
  expect(reader.press(clickOn(reader.lines, 'Door')).ref).toBe('parts/door');
});
