import { expect, test } from 'vitest';
import { failureText } from '../../src/mcp/answers.js';
import { RbxdocError } from '../../src/raw/diagnostics.js';

test.each([
  [0, 'There is no match. Try the search tool.'],
  [30, '- **Door30** (class, `door30`)'],
  [31, 'And 1 more.'],
])('a miss with %i candidates ends in "%s"', (length, last) => {
  const candidates = Array.from({ length }, (_, at) => ({
    ref: `door${at + 1}`,
    name: `Door${at + 1}`,
    kind: 'class',
    summary: '',
  }));
  const error = Object.assign(new RbxdocError('no-match', 'no match'), { candidates });
  expect(failureText(error).split('\n').at(-1)).toBe(last);
});
