import { expect, test } from 'vitest';
import { streamOf } from '../../src/export/special-paths.js';

test.each(['annul', String.raw`docs\annul`])('on Windows, %s is not the null device', (out) => {
  expect(streamOf(out, true)).toBeUndefined();
});
