import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeHTML } from 'entities';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { findSection, signaturesOf, subsections } from '../../src/raw/sections.js';
import { visit } from '../../src/raw/tree.js';
import { isBlock } from '../../src/raw/vocabulary.js';
import { readCheckout } from '../readers/creator-docs/read.js';
import { corpus } from '../support/folders.js';

const root = corpus('creator-docs');
const { pages, page, diagnostics, info } = await readCheckout(root);
// A folder of guides may have a page and no file.
const sourceOf = ({ file }) => (file ? readFileSync(join(root, file), 'utf8') : '');
const reference = pages.filter(({ file }) => file?.endsWith('.yaml'));
const guides = pages.filter(({ file }) => file?.endsWith('.md'));

/** What a reader sees, leaving out the elements named in `skipped`. */
function shown(node, skipped = []) {
  if (typeof node === 'string') return node;
  if (skipped.includes(node.tag)) return ' □ ';
  const inner = node.children.map((child) => shown(child, skipped)).join('');
  return isBlock(node) || node.tag === 'br' ? `\n${node.attrs?.title ?? ''} ${inner}\n` : inner;
}

const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');

/** The runs of words in an MDX text, found without the reader's help. */
function phrasesOf(mdx) {
  return mdx.split(/^[ \t]*```.*$/m).flatMap((part, index) => {
    if (index % 2 === 1) return [part.replaceAll('`Class.', '')];
    const given = Array.from(part.matchAll(/\b(?:alt|label)="([^"]*)"/g), (match) => match[1]);
    const prose = part
      .replace(/^import .*/gm, '')
      .replace(/\[\[API:[\w/]+\||(?<=`)(?:Mesh|Character|CustomEventReceiver|Humanoid\.\w+)\|/g, '')
      .replace(/(`|<code>)(?:Class|Datatype|Library|Enum|Global)\.[^`|<]*\|/g, '$1')
      .replace(/(`|<code>)(?:Class|Datatype|Library|Global\.\w+)\./g, '$1')
      .replace(/\b(?:Class|Datatype|Library)\.(?:\w+\|)?(?=\w+(?:[,. ]|$))/gm, '')
      .replace(/^\[\d\]: .*|(?<=[a-z]\])\[\d\](?=[ .\n])/gm, '')
      .replace(/\]\((?:[^()]|\([^()]*\))*\)/g, '')
      .replace(/^\s*\d+\.\s/gm, '\0')
      .replace(/`[^`]*`|<\/?[A-Za-z]+\d?(?:\s(?:"[^"]*"|[^<>"])*)?\/?>|&#?\w+;/g, (piece) =>
        piece[0] === '`' ? piece : piece[0] === '&' ? decodeHTML(piece) : '\0',
      );
    return [...given.map((text) => decodeHTML(text)), ...prose.split(/\0|\n\s*\n/)];
  });
}

function lostFrom(tree, texts) {
  const whole = letters(shown(tree));
  return texts.flatMap(phrasesOf).filter((phrase) => !whole.includes(letters(phrase)));
}

function proseIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    ['summary', 'description', 'deprecation_message'].includes(key) ? [inner ?? ''] : proseIn(inner),
  );
}

test('every file loads', () => {
  expect(diagnostics).toEqual([]);
  expect([reference.length, guides.length]).toEqual([1232, 59]);
  expect(new Set(pages.map(({ path }) => path)).size).toBe(pages.length);
  expect(info.version).toBe('0.735.0.7351131');
});

describe('no text is lost', () => {
  test('from the reference', () => {
    const lost = reference.flatMap((each) => {
      const fields = parse(sourceOf(each));
      const members = subsections(each.tree).flatMap(subsections);
      const lists = Object.entries(fields).filter(([, list]) => typeof list?.[0] === 'object');
      const ofMembers = lists.flatMap(([key, list]) =>
        list.flatMap((entry) => {
          const name = entry.name.replace(/^\w+[.:]/, '').trim();
          const found = members.find(({ attrs }) => attrs.name === name.replace('/', '-'));
          const tree = key === 'math_operations' ? findSection(each.tree, ['Operators']) : found;
          return tree ? lostFrom(tree, proseIn(entry)) : [`the member ${entry.name}`];
        }),
      );
      const own = [fields.summary, fields.description, fields.deprecation_message ?? ''];
      return [...lostFrom(each.tree, own), ...ofMembers].map((text) => `${each.path}: ${text}`);
    });
    expect(lost).toEqual([]);
  });

  test('from the guides', () => {
    const lost = guides.flatMap((each) =>
      lostFrom(each.tree, [sourceOf(each).replace(/^---\n.*?\n---\n/s, '')]).map(
        (text) => `${each.path}: ${text}`,
      ),
    );
    expect(lost).toEqual([]);
  });

  test('and the check sees a loss', () => {
    const { tree } = page('classes/tweenservice');
    const { description } = parse(sourceOf(page('classes/tweenservice')));
    expect(lostFrom(findSection(tree, ['Methods']), [description])).not.toEqual([]);
  });
});

test('no markup is left over', () => {
  const inProse =
    /<\/?[A-Za-z][^<>\n]*>|`|\*\*|\]\(|&#?\w+;|^ *(?:#{1,6}|-|import) +\w|\{\{|\{props|\| *-{3}|\b(?:Class|Datatype|Library|Global)\.\w|[\uFDD0\uFDD1]/gm;
  const inCode = /^(?:Class|Datatype|Library|Global)\.\w|^Enum\.\S*\||^`.|[\uFDD0\uFDD1]/;
  const left = pages.flatMap((each) => {
    const source = sourceOf(each);
    const isEscaped = (mark) =>
      source.includes(`\\${mark}`) || (mark[0] === '<' && source.includes(`&lt;${mark.slice(1, -1)}&gt;`));
    const marks = shown(each.tree, ['pre', 'code', 'signature']).match(inProse) ?? [];
    const found = marks.map((mark) => mark.trim()).filter((mark) => !isEscaped(mark));
    visit(each.tree, (node) => {
      if (node.tag === 'code' && inCode.test(shown(node))) found.push(shown(node));
    });
    return found.map((text) => `${each.path}: ${text}`);
  });
  expect(left).toEqual([]);
});

test('links are queries or web addresses, and nothing refers to media', () => {
  const odd = [];
  for (const { path, tree } of pages) {
    visit(tree, ({ tag, attrs }) => {
      const href = attrs?.href;
      if (tag === 'img' || (href && !/^(?:doc:|type:|api:|#|https?:|mailto:)/.test(href)))
        odd.push([path, attrs]);
    });
  }
  expect(odd).toEqual([]);
});

test.each([
  [
    'classes/instance:Methods/FindFirstChild',
    'Instance:FindFirstChild(name: string, recursive: boolean?): Instance?',
  ],
  ['classes/instance:Methods/Destroy', 'Instance:Destroy(): ()'],
  ['classes/basepart:Events/Touched', 'BasePart.Touched(otherPart: BasePart): RBXScriptSignal'],
  ['classes/basepart:Properties/Material', 'BasePart.Material: Enum.Material'],
  [
    'classes/remotefunction:Callbacks/OnServerInvoke',
    'RemoteFunction.OnServerInvoke(player: Player, ...: any): ...any',
  ],
  ['enums/material:Items/Neon', 'Enum.Material.Neon = 288'],
  ['types/cframe:Operators/Mul', 'CFrame * Vector3: Vector3'],
  ['types/font:Constructors/fromEnum', 'Font.fromEnum(font: Enum.Font): Font'],
  ['libraries/math:Functions/modf', 'math.modf(x: number): (number, number)'],
  ['libraries/base:Functions/print', 'print(...: any): ()'],
])('%s is %s', (ref, signature) => {
  const [path, sections] = ref.split(':');
  expect(signaturesOf(findSection(page(path).tree, sections.split('/')))).toContain(signature);
});
