import { expect, test } from 'vitest';
import { spawnRbxdoc } from '../../support/cli.js';
import { folder } from '../../support/folders.js';

const chain = (count, text) =>
  Object.fromEntries(
    Array.from({ length: count + 1 }, (_, n) => [
      `${n === 0 ? 'a' : `f${n}`}.md`,
      n < count ? text(`f${n + 1}`) : 'end',
    ]),
  );

// The caps end a run that does not refuse; they measure nothing.
const capped = (root, ...args) =>
  spawnRbxdoc(['--from', root, ...args], { node: ['--max-old-space-size=256'], timeout: 60_000 });

test.each([
  ['50,000 nested sections', { 'a.html': '<section name="s">'.repeat(50_000) }, 'nesting'],
  ['50,000 nested elements', { 'a.html': '<div>'.repeat(50_000) }, 'nesting'],
  ['50,000 nested quotes', { 'a.md': `${'>'.repeat(50_000)} x` }, 'nesting'],
  [
    '40 fragments that each include the next twice',
    chain(40, (next) => `{{frag "${next}"}} {{frag "${next}"}}`),
    'expanded size',
  ],
  ['a chain of 500 includes', chain(500, (next) => `{{frag "${next}"}}`), 'include depth'],
  [
    'a template that does not end',
    { 'a.md': `{{$l := fraglist ""}}${'{{range $l}}'.repeat(40)}${'{{end}}'.repeat(40)}` },
    'template steps',
  ],
  ['a huge span', { 'a.html': '<table><tr><td colspan="99999999">x</table>' }, 'table span'],
  ['a huge file', { 'a.txt': 'x'.repeat(33 * 1024 * 1024) }, 'file size'],
])('%s: the limit is named, and other pages open', (_, files, limit) => {
  const root = folder({ ...files, 'fine.md': 'Fine.' });
  expect(capped(root, 'a')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`limit on ${limit}`),
  });
  expect(capped(root, 'fine')).toMatchObject({ status: 0, stdout: expect.stringContaining('Fine.') });
});
