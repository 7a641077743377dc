import { describe, expect, test } from 'vitest';
import { normalize } from '../../../src/raw/normalize.js';
import { serialize } from '../../../src/raw/serialize.js';
import { readFlatwormFragment } from '../../../src/readers/flatworm/fragment.js';
import { manual, rawOf } from './manual.js';

describe('inline markup', () => {
  test.each([
    [
      '**b** //i// __u__ ``c`` 2^^8^^ ~~s~~',
      '<b>b</b> <i>i</i> <u>u</u> <code>c</code> 2<sup>8</sup> <s>s</s>',
    ],
    ['**a //b __c__// ``d``**', '<b>a <i>b <u>c</u></i> <code>d</code></b>'],
    ['``a **b** c``', '<code>a <b>b</b> c</code>'],
    ['**a ``b**c`` d**', '<b>a <code>b**c</code> d</b>'],
    ['**over\ntwo lines**', '<b>over two lines</b>'],
    ['a ** b // c ``d', 'a ** b // c ``d'],
    ['**a //b** c//', '<b>a //b</b> c//'],
    ['\\**a*\\* ``/\\/ \\\\`` C:\\Users', '**a** <code>// \\</code> C:\\Users'],
    ['&eacute; &#x41; &amp;lt; &nothing; \\&amp;', 'é A &amp;lt; &amp;nothing; &amp;amp;'],
    ['a&#27;[31m', 'a[31m'],
    ['a -- b --- c 1--2 -\\- --force ``a -- b``', 'a – b — c 1–2 -- --force <code>a -- b</code>'],
    ['http://a.test/x--y and //https://b.test//', 'http://a.test/x--y and <i>https://b.test</i>'],
    ['[**a**](https:/\\/a.test/b_(c))', '<a href="https://a.test/b_(c)"><b>a</b></a>'],
    ['[[https://a.test]]', '<a href="https://a.test">https://a.test</a>'],
    ['[x](type:Part.Anchored)', '<a href="type:Part.Anchored" position="1:5">x</a>'],
    ['``list[0](a)`` [ [ A ] ] $5 $x', '<code>list[0](a)</code> [ [ A ] ] $5 $x'],
  ])('%j', async (text, raw) => {
    expect(await rawOf(text)).toBe(`<p>${raw}</p>`);
  });

  test('lists take either bullet, and an item runs on until a blank line', async () => {
    expect(await rawOf('Before\n- a\n  more\n* **b**\n\n- c\n\n**After**')).toBe(
      '<p>Before</p><ul><li>a more</li><li><b>b</b></li><li>c</li></ul><p><b>After</b></p>',
    );
  });
});

describe('tables', () => {
  const cells = async (body: string) =>
    (await rawOf(`_table:\n${body}`)).replace(/<\/?(?:table|tbody|tr)[^>]*>/g, '').replaceAll('</td>', ' ');

  test('white space gives the alignment', async () => {
    expect(await cells('|  a  | b   |c|   d |   e|')).toBe(
      '<td align="center">a <td align="left">b <td align="left">c <td align="right">d <td align="right">e ',
    );
  });

  test('a ^ extends the cell above over all of its columns', async () => {
    const raw = await cells('| a | b <| c |\n| d <| e | ^ |\n\n| ^ | ^ | f \\| g \\<|');
    expect(raw.replaceAll(' align="left"', '')).toBe(
      '<td>a <td colspan="2">b <td rowspan="2">c <td colspan="2" rowspan="2">d <td rowspan="2">e <td>f | g &lt; ',
    );
  });

  test('an escaped < is text, even before one that spans', async () => {
    expect(await cells('| a \\<<|')).toBe('<td align="left" colspan="2">a &lt; ');
  });

  test('variables run over lines, hold markup, and may be declared after their use', async () => {
    expect(await cells('$A: one\n    **two**\n| $A | //$A2// |\n$A2: x | y')).toBe(
      '<td align="left">one <b>two</b> <td align="left"><i>x | y</i> ',
    );
  });

  test.each(['minimal', 'compact', 'wide', 'full'])(
    'the style %s, a footer and a bold first row',
    async (style) => {
      expect(await rawOf(`_table: //Foot// @STYLE<${style}>\n| **H** |\n| a |`)).toBe(
        `<table class="${style}"><caption><i>Foot</i></caption><thead><tr><th align="left"><b>H</b></th></tr></thead>` +
          '<tbody><tr><td align="left">a</td></tr></tbody></table>',
      );
    },
  );

  test('mistakes are warnings, and their text stays', async () => {
    const { raw, problems } = await manual({ 'a.wrm': '_table: @style<huge>\n| ^ | $None |\nloose words' });
    expect(problems.map((problem) => problem.split(';')[0]).sort()).toEqual([
      'a.wrm:1: unknown table style huge',
      'a.wrm:2: no cell starts above this ^',
      'a.wrm:2: unknown variable $None',
      'a.wrm:3: this is no table row or variable',
    ]);
    expect(raw('a')).toMatch(/>\^<.*>\$None<.*<p>loose words<\/p>/);
  });

  test.each([
    ['table span', `| a ${'<'.repeat(1000)}|`],
    ['expanded size', `$A: ${'x'.repeat(100_000)}\n${'| $A |\n'.repeat(400)}`],
  ])('past the limit on %s, only that page is lost', async (limit, body) => {
    const { page } = await manual({ 'a.wrm': `_table:\n${body}`, 'b.wrm': 'Fine' });
    expect(page('a').failure.message).toContain(limit);
    expect(page('b').failure).toBeUndefined();
  });
});

test('inside another file, own names are anchors and other names are queries', () => {
  const nodes = readFlatwormFragment('See [[here]] and [[CFrame]].\n_heading: The spot @<here>\nText');
  expect(normalize(nodes).map(serialize).join('').replaceAll('\n', '')).toBe(
    '<p>See <a href="#here">The spot</a> and <a href="CFrame">CFrame</a>.</p>' +
      '<section name="The-spot"><h3 id="here">The spot</h3><p>Text</p></section>',
  );
});
