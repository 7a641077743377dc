import { expect, test } from 'vitest';
import { splitComment } from '../../../src/readers/luau/comments/tags.js';

test("a line of an interface's example that starts with a dot is no field", () => {
  const example = '```lua\nlocal speed = options\n  .speed\n```';
  const { prose, tags } = splitComment({
    text: `@interface Options\n.speed number\n\n${example}`,
    form: 'doc',
    line: 1,
  });
  expect(tags.map(({ name, text }) => `${name} ${text}`)).toEqual([
    'interface Options',
    'field speed number',
  ]);
  expect(prose).toBe(example);
});
