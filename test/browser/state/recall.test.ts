import { expect, test } from 'vitest';
import { BACKSPACE, ctrl, DOWN, ESC, UP } from '../keys.js';
import { Reader } from '../reader.js';

const history = { bookmarks: [], recent: [], searches: ['tween', 'part size', 'ffc'] };

test('Up in an empty bar recalls earlier searches, with their results', () => {
  const reader = new Reader('', { history }).press('cframe\r', 's');
  expect(reader.effects).toContainEqual({ type: 'entered', bar: 'searches', text: 'cframe' });
  expect([UP, UP, UP, UP, UP].map((key) => reader.press(key).typed)).toEqual([
    'cframe',
    'tween',
    'part size',
    'ffc',
    'ffc',
  ]);
  expect(reader.selection).toContain('FindFirstChild');
});

test('Up never replaces what was typed, and Ctrl+R recalls the entries that hold it', () => {
  const reader = new Reader('', { history }).press('size', DOWN, UP, UP);
  expect(reader.typed).toBe('size');
  expect(reader.press(ctrl('r')).typed).toBe('part size');
  expect(reader.press('\x1b[1;3B').typed).toBe('size');
});

test('going back returns to the results, with that row selected', () => {
  const reader = new Reader().press('Touched', DOWN);
  const results = reader.screen;
  const { ref } = reader.press('\r');
  expect(reader.press(BACKSPACE).screen).toBe(results);
  expect(reader.press('\x1b[<129;1;1M').ref).toBe(ref);
  expect(reader.press('\x1b[<128;1;1M').screen).toBe(results);
});

test('behind the results is the page from which the search was made', () => {
  const reader = new Reader('CFrame.lookAt').press('sTouched\r', BACKSPACE);
  expect(reader.typed).toBe('Touched');
  expect(reader.press(ESC).ref).toBe('types/cframe:Constructors/lookAt');
  expect(reader.press(BACKSPACE).footer).toContain('This is the first page');
});
