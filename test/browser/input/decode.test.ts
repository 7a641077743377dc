import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { decodeInput } from '../../../src/browser/input/decode.js';
import { readKeys } from '../../../src/browser/terminal/keyboard.js';
import { propertyRuns } from '../../support/properties.js';
import { ANY_KEY, paste } from '../keys.js';

afterEach(() => vi.useRealTimers());

test.each([
  ['jjj', ['j', 'j', 'j']],
  ['ab\r', ['a', 'b', 'enter']],
  ['a\n', ['a', 'enter']],
  ['\x7f\x7f\b\x1b[3~', ['backspace', 'backspace', 'backspace', 'delete']],
  ['\x1b[A\x1bOB\x1b[1;5D\x1b[1;3C', ['up', 'down', 'ctrl+left', 'alt+right']],
  ['\x1b[H\x1b[1~\x1bOF\x1b[4~', ['home', 'home', 'end', 'end']],
  ['\x01\x0b\t\x1b[Z', ['ctrl+a', 'ctrl+k', 'tab', 'shift+tab']],
  ['\x1bq\x1b', ['esc', 'q', 'esc']],
  ['\x1b\b\x1b\x7f\x1b\x1b[D\x1b\x1b[C', ['alt+backspace', 'alt+backspace', 'alt+left', 'alt+right']],
  ['\x1b\x1b', ['esc', 'esc']],
  ['\x1b[<128;1;1M\x1b[<128;1;1m\x1b[<129;1;1M', ['mouse4', 'mouse5']],
  ['部😀', ['部', '😀']],
  ['a\x1b[1;5I\x1b[15~\x1bOP\x1b[[A\x1b[?1;2c\0b', ['a', 'b']],
])('%j is the keys %j', (text, keys) => {
  expect(decodeInput(text, true).inputs).toEqual(keys.map((key) => ({ type: 'key', key })));
});

test('mouse reports and pastes are not text', () => {
  const text = `\x1b[<0;5;3M\x1b[<0;5;3m\x1b[<65;1;1M\x1b[<2;1;1M\x1b[M\`#$${paste('q\r')}`;
  expect(decodeInput(text).inputs).toEqual([
    { type: 'click', x: 4, y: 2 },
    { type: 'wheel', x: 0, y: 0, step: 1 },
    { type: 'wheel', x: 2, y: 3, step: -1 },
    { type: 'paste', text: 'q\r' },
  ]);
});

test('input means the same wherever a read splits it', () => {
  const keys = fc.array(fc.constantFrom(...ANY_KEY)).map((each) => each.join(''));
  fc.assert(
    fc.property(keys, fc.nat(), (text, cut) => {
      const at = cut % (text.length + 1);
      const first = decodeInput(text.slice(0, at));
      const second = decodeInput(first.rest + text.slice(at), true);
      expect([...first.inputs, ...second.inputs]).toEqual(decodeInput(text, true).inputs);
    }),
    propertyRuns(300),
  );
});

test('any input ends, with no control character taken for a letter', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'\x1b[O<;M~20\x9b\x07'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      const { inputs, rest } = decodeInput(text, true);
      expect(rest).toBe('');
      for (const { key = '' } of inputs) expect(key).not.toMatch(/[\0-\x1f\x7f-\x9f]/);
    }),
    propertyRuns(500),
  );
});

test('an arrow split across reads is an arrow, and Esc alone is a key after a moment', () => {
  vi.useFakeTimers();
  const [stream, keys] = [new PassThrough(), []];
  readKeys(stream, (inputs) => keys.push(...inputs.map(({ key }) => key)));
  for (const read of ['\x1b', '[', 'A', '\x1b']) stream.emit('data', read);
  expect(keys).toEqual(['up']);
  vi.runAllTimers();
  expect(keys).toEqual(['up', 'esc']);
});
