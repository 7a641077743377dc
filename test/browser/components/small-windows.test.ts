import { expect, test } from 'vitest';
import { breadcrumb } from '../../../src/browser/components/breadcrumb.js';
import { listRows } from '../../../src/browser/state/list.js';
import { plainText } from '../../../src/formatters/terminal/spans.js';
import { Reader } from '../reader.js';

test('a result takes two rows in a window of 19, and one in a lower window', () => {
  const firstRow = (rows) => listRows(new Reader('', { rows }).press('part').state)[0].part;
  expect([19, 18].map(firstRow)).toEqual(['name', 'both']);
});

test('a breadcrumb that is too long drops the group, and then the page', () => {
  const { state } = new Reader('CFrame.lookAt');
  expect([40, 25, 10].map((room) => plainText(breadcrumb(state, room)))).toEqual([
    'CFrame › Constructors › lookAt',
    'CFrame › lookAt',
    'lookAt',
  ]);
});
