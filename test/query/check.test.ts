import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { onFiles, rbxdoc } from '../support/cli.js';

async function check(files, ...args) {
  const run = onFiles(files);
  const { status, lines } = await run('--check', ...args);
  expect(status).toBe(lines.length > 0 ? 1 : 0);
  return lines.map((line) => line.replace(run.root + sep, ''));
}

test('the embedded set is clean', async () => {
  expect(await rbxdoc(['--check'])).toMatchObject({ status: 0, stdout: '' });
});

test('each dead link, anchor and image is named where it stands', async () => {
  const text =
    'gone.md is [gone](gone.md)\n\n## Part\n\n[ok](#part) [x](#nope) [again](gone.md)\n![i](no.png) [t](type:Nope) [r](b/README.md)';
  expect(await check({ 'a.md': text, 'b/c.md': '' })).toEqual([
    'a.md:1:19: error: dead link "gone.md"',
    'a.md:5:17: error: dead anchor "#nope"',
    'a.md:5:32: error: dead link "gone.md"',
    'a.md:6:6: error: missing image "no.png"',
    'a.md:6:18: error: dead link "type:Nope"',
    'a.md:6:33: error: dead link "b/README.md"',
  ]);
});

test('a dead link is found through its escapes, and one that leaves the set says so', async () => {
  const text = 'Text\n\n[a](a\\_b.md) <a href="q&amp;r.html">b</a>\n![c](caf&eacute;.png) [d](../README.md)';
  expect(await check({ 'a.md': text })).toEqual([
    'a.md:3:5: error: dead link "a_b.md"',
    'a.md:3:23: error: dead link "q&r.html"',
    'a.md:4:6: error: missing image "café.png"',
    'a.md:4:27: error: dead link "../README.md", which leaves the set',
  ]);
});

test('a dead link is found after text that nearly spells it in many ways', async () => {
  const [slashes, entities] = ['\\'.repeat(80), '&_;'.repeat(60)];
  const text = `${slashes}${slashes} ${entities}${entities}\n\n[a](${slashes}x\\_y.md)\n[b](${entities}\\_y.md)\n[c](sub\\\\a\\_b.md)`;
  const lines = (await check({ 'a.md': text })).map((each) => each.split(':')[1]);
  expect(lines).toEqual(['3', '4', '5']);
});

test('web addresses and files that are no pages are not dead', async () => {
  const text =
    '[w](https://example.com) [m](mailto:a@example.com) [v](vscode://x) [l](LICENSE) [s](src/a.c#L3) ![i](i.png)';
  expect(await check({ 'a.md': text, LICENSE: 'x', 'src/a.c': 'x', 'i.png': 'x' })).toEqual([]);
});

test('faults in sections are named', async () => {
  const text =
    '<section name="x"></section>\n<section name="x"></section></section>\n<section name="y" format="rst">';
  expect(await check({ 'a.html': text, 'b.rst': 'x' })).toEqual([
    expect.stringMatching(/^a\.html:2:1: warning: duplicate section "x"/),
    expect.stringMatching(/^a\.html:2:29: warning: <\/section> closes no section/),
    expect.stringMatching(/^a\.html:3:1: warning: unknown format "rst"/),
    expect.stringMatching(/^a\.html:3:1: warning: unclosed section "y"/),
    expect.stringMatching(/^b\.rst:1:1: warning: unknown format "rst"/),
  ]);
});

test('an included dead link is named once, and a query narrows the check', async () => {
  const files = { 'a.md': '{{frag "x/b"}}', 'x/b.md': '[g](gone.md)' };
  expect(await check(files)).toEqual([`${join('x', 'b.md')}:1:5: error: dead link "gone.md"`]);
  expect(await check(files, 'a')).toEqual([]);
});

test.each([
  ['after the same address in code', 'a.md', '`[x](gone.md)` <!-- [x](gone.md) -->\n\n[x](gone.md)', '3:5'],
  ['in a definition', 'a.md', '[x] gone.md\n\n[x]: <gone.md> "Title"', '3:7'],
  ['in a table in a quote', 'a.md', '> | a | b |\n> |---|---|\n> | \\| | [x](gone.md) |', '3:14'],
  ['after a template', 'a.md', '{{if false}}\n[x](gone.md)\n{{end}}{{"a"}} [x](gone.md)', '3:20'],
  ['in an indented section', 'a.html', '<section name="s" format="md">\n\t\t[x](gone.md)\n</section>', '2:7'],
  [
    'in a component',
    'a.mdx',
    '---\ntitle: A\n---\n<Tabs\n  a="b">\n    <Card href="gone.md">x</Card>\n</Tabs>',
    '6:17',
  ],
  ['in Flatworm', 'a.wrm', '_section: gone.md\n\n(gone.md) [x](gone.md)', '3:15'],
  ['after an include', 'a.md', '{{#include b.txt}} [x](gone.md)', '1:24'],
  [
    "in a home page's front matter",
    'a.md',
    '---\nhero:\n  actions:\n    - text: x\n      link: gone.md\n---',
    '5:13',
  ],
])('a link %s has its true position', async (_, file, text, position) => {
  expect(await check({ [file]: text, 'b.txt': 'one\ntwo' })).toEqual([
    `${file}:${position}: error: dead link "gone.md"`,
  ]);
});

test('the case of a file name matters on every platform', async () => {
  const files = {
    'a.md': '![a](IMG/LOGO.SVG) [b](img/Logo.svg) ![c](img/logo.svg)',
    'img/logo.svg': '<svg/>',
  };
  expect(await check(files)).toEqual([
    'a.md:1:6: error: missing image "IMG/LOGO.SVG"',
    'a.md:1:24: error: dead link "img/Logo.svg"',
  ]);
});

test.skipIf(process.platform === 'win32')(
  "a finding is one line, whatever its file's name holds",
  async () => {
    expect(await check({ 'a\nb\x1b[2J\u202e.md': '[x](gone.md)' })).toEqual([
      String.raw`a\nb\u001b[2J\u202e.md:1:5: error: dead link "gone.md"`,
    ]);
  },
);

test("a link in Roblox's reference is named where it stands, however often its text occurs", async () => {
  const seat = [
    'name: Seat',
    'summary: Not a `Class.Stool`.',
    'description: |',
    '  Stool, and `Class.Seat.Legs|legs`.',
    '  See [this](#Nothing), a `Bench|bench` and Class.Seat.Arms.',
    'properties:',
    '  - name: Seat.Style',
    '    type: SeatStyle',
    '    default: Enum.SeatStyle.Soft',
    '    summary: "Unlike a `Class.Stool`."',
  ];
  const files = {
    'content/en-us/reference/engine/classes/Seat.yaml': seat.join('\n'),
    'content/en-us/sit.md': "import Tip from './includes/tip.md'\n\nOn a `Class.Sofa`.\n\n<Tip />",
    'content/en-us/includes/tip.md': '\nOr a `Class.Rug`.',
  };
  expect((await check(files)).map((line) => line.replace(/^.*[\\/](?=\w+\.\w+:\d)/, ''))).toEqual([
    'tip.md:2:7: error: dead link "doc:classes/rug"',
    'Seat.yaml:2:17: error: dead link "doc:classes/stool"',
    'Seat.yaml:4:15: error: dead link "type:Seat.Legs"',
    'Seat.yaml:5:14: error: dead anchor "#Nothing"',
    'Seat.yaml:5:28: error: dead link "doc:classes/bench"',
    'Seat.yaml:5:45: error: dead link "type:Seat.Arms"',
    'Seat.yaml:10:25: error: dead link "doc:classes/stool"',
    'sit.md:3:7: error: dead link "doc:classes/sofa"',
  ]);
  expect((await onFiles(files)('Seat.Style')).stdout).toContain('Default: Enum.SeatStyle.Soft.');
});

test('a link in a Luau comment or an MDX partial is named in its own file', async () => {
  const door = [
    'local Door = {} -- gone.md',
    '--- Opens it, [as here](gone.md)',
    '--- and [here](gone.md).',
    'function Door.open() end',
    '--[[',
    '\tShuts it. ![a door](no.png)',
    ']]',
    'function Door.shut() end',
    'return Door',
  ];
  expect(await check({ 'Door.luau': door.join('\n') })).toEqual([
    'Door.luau:2:25: error: dead link "gone.md"',
    'Door.luau:3:16: error: dead link "gone.md"',
    'Door.luau:6:22: error: missing image "no.png"',
  ]);
  const site = { 'a.mdx': "import B from './_b.mdx'\n\n<B />", '_b.mdx': '\n<a href = "gone.md">Go</a>' };
  expect(await check(site)).toEqual(['_b.mdx:2:12: error: dead link "gone.md"']);
});
