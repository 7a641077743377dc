import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { formatTerminal } from '../../src/formatters/terminal/index.js';
import { layOut } from '../../src/formatters/terminal/layout.js';
import { plainText } from '../../src/formatters/terminal/spans.js';
import { THEME_NAMES } from '../../src/formatters/terminal/theme.js';
import { codeBlock, paragraph } from '../../src/raw/blocks.js';
import { element, textOf } from '../../src/raw/tree.js';
import { topicOf } from '../formatters/terminal/topics.js';
import { lostLetters, topics, words } from '../formatters/terminal/trees.js';
import { propertyRuns } from '../support/properties.js';

const runs = propertyRuns(120);
const widths = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 13, max: 140 }));
const textsOf = ({ lines }) => lines.map(({ spans }) => plainText(spans));

test('no line is wider than the width, and no character is lost', () => {
  const property = fc.property(topics, widths, (topic, width) => {
    const lines = textsOf(layOut(topic, { width, addresses: true }));
    expect(lines.filter((line) => stringWidth(line) > Math.max(width, 2))).toEqual([]);
    expect(lostLetters(textOf(topic.tree), lines.join('\n'))).toEqual([]);
  });
  fc.assert(property, runs);
});

test('at width 1 only a two-cell character stands out', () => {
  const property = fc.property(topics, (topic) => {
    const wide = textsOf(layOut(topic, { width: 1 })).filter((line) => stringWidth(line) > 1);
    expect(wide.filter((line) => [...new Intl.Segmenter().segment(line)].length > 1)).toEqual([]);
  });
  fc.assert(property, runs);
});

test('wrapped lines join up to the paragraph or the line of code that they came from', () => {
  const blocks = words.chain((text) =>
    fc.constantFrom(paragraph(`q${text}q`), codeBlock(`q${text}q`, 'luau')),
  );
  const property = fc.property(blocks, widths, (block, width) => {
    const topic = topicOf([element('blockquote', [block])]);
    const { lines } = layOut(topic, { width });
    const joined = lines.map(({ spans, gap, margin }) => gap + plainText(spans).slice(margin)).join('');
    expect(joined.replace(/^(┃ )?(│ )?/, '')).toBe(textOf(topic.tree));
    expect(lines.map(({ continues }) => continues)).toEqual(lines.map((_, index) => index > 0));
  });
  fc.assert(property, runs);
});

test('color changes no character', () => {
  const property = fc.property(topics, widths, fc.constantFrom(...THEME_NAMES), (topic, width, theme) => {
    const painted = formatTerminal(topic, { width, color: true, theme });
    expect(stripVTControlCharacters(painted)).toBe(formatTerminal(topic, { width, color: false, theme }));
  });
  fc.assert(property, runs);
});

test('links, sections, code and blocks keep their numbers at every width', () => {
  const outline = (topic, width) => {
    const { lines, links, sections, code } = layOut(topicOf([...topic.tree.children, paragraph('End')]), {
      width,
    });
    const blocks = lines.map(({ block }) => block);
    expect(blocks).toEqual(blocks.toSorted((a, b) => a - b));
    return [
      links.map(({ href }) => href),
      sections.map(({ ref }) => ref),
      code.map(({ source }) => source),
      blocks.at(-1),
    ];
  };
  const property = fc.property(topics, widths, (topic, width) => {
    expect(outline(topic, width)).toEqual(outline(topic, 0));
  });
  fc.assert(property, runs);
});

test('huge paragraphs, lists, tables and code are laid out whole', () => {
  const many = (make) => Array.from({ length: 150_000 }, make);
  const height = (block) => layOut(topicOf([block]), { width: 20 }).lines.length;
  expect(height(paragraph('word '.repeat(200_000)))).toBe(50_000);
  expect(height(paragraph('部'.repeat(30_000)))).toBe(3000);
  expect(
    height(
      element(
        'ul',
        many(() => element('li', ['a'])),
      ),
    ),
  ).toBe(150_000);
  expect(height(codeBlock('a = 1\n'.repeat(150_000), 'luau'))).toBe(150_000);
  expect(
    height(
      element(
        'table',
        many(() => element('tr', [element('td', ['a'])])).map((row) => element('tbody', [row])),
      ),
    ),
  ).toBe(150_002);
});
