import { expect, test } from 'vitest';
import { isWebAddress } from '../../src/raw/reference.js';

test.each([
  ['https://example.com', true],
  ['HTTP://example.com', true],
  ['mailto:a@example.com', true],
  ['javascript:x//https://', false],
  ['javascript:x//mailto:', false],
  ['data:text/html,\nhttps://', false],
  ['https:example', false],
])('%j is a web address: %s', (href, expected) => {
  expect(isWebAddress(href)).toBe(expected);
});
