import { expect, test } from 'vitest';
import { onFiles } from '../../support/cli.js';

test.each([
  ['<tr><td>a<td>b<tr><td>c<td>d', '| | |\n| - | - |\n| a | b |\n| c | d |'],
  ['<thead><tr><th>a<th>b</thead><tr><td>c<td>d', '\n\n| a | b |\n| - | - |\n| c | d |'],
])('a table has a header only if its author gave it one: %s', async (rows, table) => {
  const { stdout } = await onFiles({ 'a.html': `<table>${rows}</table>` })('a', '-f', 'markdown');
  expect(stdout).toContain(table);
});
