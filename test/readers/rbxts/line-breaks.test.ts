import { expect, test } from 'vitest';
import { closeFences, restoreLineBreaks } from '../../../src/readers/rbxts/line-breaks.js';

test.each([
  ['Keys: | A |\n| --- |\n| `x|y` |', '\nKeys:\n\n| A |\n| --- |\n| `x\\|y` |'],
  ['| A |\n| --- |\n| one\n\n\ntwo |', '| A |\n| --- |\n| one two |'],
  ['Options: - a\n- b', 'Options:\n\n- a\n- b'],
  ['```lua\n{   a = 1,   b = 2 }\n```', '```lua\n{\n  a = 1,\n  b = 2\n}\n```'],
  ['a | b - c', 'a | b - c'],
])('fixes %j', (joined, fixed) => {
  expect(restoreLineBreaks(joined)).toBe(fixed);
});

test.each([
  [' * ``` Each `item` has:', ' * ```\n * Each `item` has:'],
  [' * ``` .', ' * ```\n * '],
  [' * ```lua', ' * ```lua'],
])('closes the fence of %j', (joined, closed) => {
  expect(closeFences(joined)).toBe(closed);
});
