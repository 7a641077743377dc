import { expect, test } from 'vitest';
import { read } from './read.js';

test("a constant's long value is left out, unless it is a string", async () => {
  const long = '1'.repeat(90);
  const docs = await read(`export declare const KEY = "${long}";\nexport declare const SIZE = ${long};`);
  expect(docs.signatures('constants/key').join()).toContain(long);
  expect(docs.signatures('constants/size').join()).not.toContain(long);
});
