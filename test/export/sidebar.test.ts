import { expect, test } from 'vitest';
import { rbxdoc } from '../support/cli.js';
import { filesIn } from '../support/exports.js';
import { folder } from '../support/folders.js';

test("a site's tree folds undocumented types away, and still leads to them", async () => {
  const out = folder();
  await rbxdoc(['enums', '-o', out]);
  const files = filesIn(out);
  const [shown, folded] = files['assets/pages.js'].split(/Undocumented \(\d+\)/);
  const pagesIn = (html) => html.match(/enums\/\w+\.html/g);
  expect(pagesIn(shown)).toContain('enums/material.html');
  expect(pagesIn(folded).length).toBeGreaterThan(50);
  const pages = Object.keys(files).filter((path) => path.startsWith('enums/'));
  expect([...pagesIn(shown), ...pagesIn(folded)].sort()).toEqual(pages);
  expect(files['all-pages.html']).toContain('<details><summary><span>Undocumented');
});
