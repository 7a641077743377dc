// The manual is compiled into the product, so a heading that has been released is a reference that must last.
import { expect, test } from 'vitest';
import { rbxdoc } from '../support/cli.js';

const RELEASED = {
  benchmark: 'Summary Description Method',
  browser: 'Summary Description Keys Mouse-clipboard-and-web-links Your-own-docs Settings',
  'command-line': 'Summary Description Queries References Output JSON Exit-status',
  development: 'Summary Description The-pipeline The-build Compatibility',
  flatworm: 'Summary Description Directives Text Tables Configuration Running-examples',
  library: 'Summary Description',
  limits: 'Summary Description',
  publishing: 'Summary Description Outputs-and-formats What-a-query-covers The-site What-is-safe',
  'raw-format': 'Summary Description Sections Blocks Inline The-dump',
  search: 'Summary What-to-type The-order Printing-results Shell-completion',
  sets: 'Summary Description Your-files',
  sync: 'Summary Description After-a-sync When-it-fails A-checkout-of-your-own',
  typescript: 'Summary Description What-is-read Pages Flatworms-marks The-embedded-engine-reference',
  writing: 'Summary Description Pages An-API-page Links Sections Templates Languages',
};

test('the released sections of the manual still resolve', async () => {
  const listed = (await rbxdoc(['--list', '--recursive', 'guides/rbxdoc'])).stdout.split('\n');
  const released = Object.entries(RELEASED).flatMap(([page, sections]) =>
    sections.split(' ').map((section) => `guides/rbxdoc/${page}:${section}`),
  );
  expect(released.filter((ref) => !listed.includes(ref))).toEqual([]);
});
