import { expect, test } from 'vitest';
import { fixTypos, saysDeprecated } from '../../../src/readers/shared/roblox-typos.js';

test.each([
  ['See [[API:Class/Door/Open|opening]].', 'See `Class.Door.Open|opening`.'],
  ["Adds ''push force'' to it.", 'Adds *push force* to it.'],
  ['`Door.Width|Width`', '`Class.Door.Width|Width`'],
  ['`Door|door` and `DoorHinge|hinges`', '`Class.Door|door` and `Class.DoorHinge|hinges`'],
  ['Then Count()`of it gives`0`.', 'Then `Count()` of it gives `0`.'],
  ['Opens.\n```\nIt takes a `Key`.\n```', 'Opens.\nIt takes a `Key`.'],
  [
    '```lua\nx = 1\n\nPrefer a\n`Class.Door` here.\n```',
    '```lua\nx = 1\n```\n\nPrefer a\n`Class.Door` here.',
  ],
])('fixes %j', (typo, fixed) => {
  expect(fixTypos(typo)).toBe(fixed);
});

test.each([
  '`Vector3|number`, `BasePart|Part` and `Enum.Axis|Axis`',
  '`Class.Door.Width|Width`',
  "f('', '') .. ''",
  '```lua\nx = 1\n\n-- See `Class.Door`.\n```',
])('leaves %j alone', (sound) => {
  expect(fixTypos(sound)).toBe(sound);
});

test.each([
  ['A deprecated way to knock.', true],
  ['Deprecated - Use `Ring`.', true],
  ['This item is deprecated.', true],
  ['It rang once and is now\ndeprecated.', true],
  ['Used by the deprecated `Door.Knock` method.', false],
  ['Whether or not this item is deprecated.', false],
])('%j says that it is deprecated: %s', (summary, says) => {
  expect(saysDeprecated(summary)).toBe(says);
});
