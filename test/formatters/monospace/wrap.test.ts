import fc from 'fast-check';
import { expect, test } from 'vitest';
import wrapAnsi from 'wrap-ansi';
import { wrap } from '../../../src/formatters/monospace/wrap.js';
import { propertyRuns } from '../../support/properties.js';

const linesOf = (text, ...rest) => wrap(text, ...rest).map(({ start, end }) => text.slice(start, end));

test.each([
  ['plain text, on the fast path', [...'ab.é─', 'x\xa0']],
  ['wide text', [...'ab部😀']],
])('%s wraps as in wrap-ansi', (_, letters) => {
  const word = fc.string({ unit: fc.constantFrom(...letters), maxLength: 5 });
  const text = fc.array(word, { maxLength: 40 }).map((words) => words.join(' '));
  fc.assert(
    fc.property(text, fc.integer({ min: 10, max: 40 }), (each, width) => {
      // wrap-ansi leaves an empty row where spaces end a full one.
      const expected = wrapAnsi(each, width, { hard: true }).split('\n').filter(Boolean);
      expect(linesOf(each, width).filter(Boolean)).toEqual(expected);
    }),
    propertyRuns(300),
  );
});

test('a word that is too long is cut after its punctuation, unless it is to be kept whole', () => {
  const text = 'see game.Workspace.Baseplate now\n\nend';
  expect(linesOf(text, 16)).toEqual(['see', 'game.Workspace.', 'Baseplate now', '', 'end']);
  expect(linesOf(text, 16, () => true)).toEqual(['see', 'game.Workspace.Baseplate', 'now', '', 'end']);
});
