import { describe, expect, test } from 'vitest';
import { factOf } from '../../../src/raw/sections.js';
import { shapeOf } from '../../../src/raw/signature-shape.js';
import { read } from './read.js';

describe('an entry as data', () => {
  test.each([
    [
      'function f(a: Map<string, number>, b?: (x: 1, y: 2) => void): void',
      ['a: Map<string, number>', 'b?: (x: 1, y: 2) => void'],
    ],
    ['function f<T extends (a: 1) => void = () => void>(this: void, ...rest: T[]): T', ['...rest?: T[]']],
    ['function f({ a, b }: Options, [c]?: [1]): void', ['{ a, b }: Options', '[c]?: [1]']],
    ['function f(a: `(`, b: ",", größe: 1): void', ['a: `(`', 'b: ","', 'größe: 1']],
    ['const f: <T>(a: T, b?: 1) => (c: 2) => T', ['a: T', 'b?: 1']],
  ])('%s', async (source, expected) => {
    const [{ parameters }] = (await read(`export declare ${source};`)).data('functions/f').overloads;
    expect(parameters.map(({ name, type, optional }) => `${name}${optional ? '?' : ''}: ${type}`)).toEqual(
      expected,
    );
  });

  test("reads a module's name, and a manual's optional parameters", () => {
    expect(shapeOf('function dns/promises.lookup(host: string): void').parameters).toHaveLength(1);
    expect(
      shapeOf('provider.getBalance( address [ , block = latest [ , raw ] ] ) => Promise<BigNumber>'),
    ).toEqual({
      head: 'provider.getBalance',
      parameters: [
        { name: 'address', type: '', optional: false },
        { name: 'block', type: '', optional: true, default: 'latest' },
        { name: 'raw', type: '', optional: true },
      ],
      returns: ['Promise<BigNumber>'],
    });
  });

  test('keeps notes, defaults, results and tags', async () => {
    const { data } = await read(`
      /**
       * Pours.
       * @param {number[]} [cups=[1, 2]] - What to fill.
       * @param [slowly=false]
       * @returns What is left.
       * @beta
       */
      export function pour(cups?: number[], slowly?: boolean): number;`);
    expect(data('functions/pour')).toEqual({
      tags: ['beta'],
      source: { file: 'index.d.ts', line: 9 },
      overloads: [
        {
          parameters: [
            { name: 'cups', type: 'number[]', optional: true, default: '[1, 2]', summary: 'What to fill.' },
            { name: 'slowly', type: 'boolean', optional: true, default: 'false', summary: '' },
          ],
          returns: [{ type: 'number', summary: 'What is left.' }],
        },
      ],
    });
  });

  test('has the default of a tag or an initializer, and leaves one in words as prose', async () => {
    const { data, html, signatures } = await read(`export class Kettle {
      /** @default 100 */ heat: number;
      /** @defaultValue \`"tea"\` */ drink: string;
      /** @default the current time */ start: number;
      cups: number = 4;
      static readonly LIMIT = 8;
    }`);
    const at = (name: string) => `classes/kettle:Properties/${name}`;
    expect(['heat', 'drink', 'start', 'cups', 'LIMIT'].map((name) => data(at(name)).default)).toEqual([
      '100',
      '"tea"',
      undefined,
      '4',
      undefined,
    ]);
    expect(html(at('start'))).toContain('<b>Default:</b> the current time');
    expect([at('cups'), at('LIMIT')].flatMap(signatures)).toEqual([
      'Kettle.cups: number',
      'Kettle.LIMIT = 8',
    ]);
  });

  test('gives its file and line, and an index phrase for each @task', async () => {
    const { at, all, html } = await read(
      '\n/**\n * Boils.\n * @task make tea\n * @task Python: boil\n */\nexport function boil(): void;',
    );
    expect(factOf(at('functions/boil'), 'source')).toBe('index.d.ts:7');
    expect(
      all('meta', 'functions/boil')
        .slice(-2)
        .map(({ attrs }) => attrs),
    ).toEqual([
      { name: 'task', content: 'make tea' },
      { name: 'alias', content: 'Python: boil' },
    ]);
    expect(html('functions/boil')).not.toContain('Task:');
  });
});

test('a link to a parameter is code, even where an export has its name', async () => {
  const { html, all } = await read(`
    export const size: 1;
    /** Fills {@link cup} of {@link T} to {@link size}, as {@link cup.rim} allows. */
    export function fill<T>(cup: T, size: number): void;
    /** Empties {@link cup}. */
    export const empty: (cup: 1) => void;`);
  expect(html('functions/fill')).toContain(
    'Fills <code>cup</code> of <code>T</code> to <code>size</code>, as <code>cup.rim</code>',
  );
  expect(all('a', 'functions/empty')).toEqual([]);
});

test('the comment on `export * as` describes the namespace, also by way of another file', async () => {
  const { html } = await read({
    'index.d.ts': 'export { Lids } from "./parts";',
    'parts.d.ts': '/** Helpers for lids. */\nexport * as Lids from "./lids";',
    'lids.d.ts': 'export function shut(): void;',
  });
  expect(html('namespaces/lids')).toContain('<section name="Summary"><p>Helpers for lids.</p>');
  expect(html('overview')).toContain('<dd>Helpers for lids.</dd>');
});

describe('a constant with a callable type', () => {
  test('shows each call and its comment, and stays a constant', async () => {
    const { signatures, data, html } = await read(`
      interface Base<T> { (all: T[]): void }
      interface Pour<Cup, Rest = number> extends Base<Cup> {
        /**
         * Pours into {@link cup}.
         * @param cup Where to.
         */
        (cup: Cup): Rest;
      }
      export const pour: Pour<string>;`);
    expect(signatures('constants/pour')).toEqual([
      'const pour: Pour<string>',
      'pour(cup: string): number',
      'pour(all: string[]): void',
    ]);
    expect(html('constants/pour')).toContain('<section name="Summary"><p>Pours into <code>cup</code>.</p>');
    expect(data('constants/pour').overloads[0].parameters[0].summary).toBe('Where to.');
  });

  test('follows aliases and typeof, and ends at a circle', async () => {
    const { signatures, html } = await read(`
      /** Tests a value. */
      type Check<T> = (value: unknown, others: T[]) => value is T;
      type Loop = Loop & Check<1 | 2>;
      declare function shut(lid: 1): void;
      export const isSmall: Loop;
      export const close: typeof shut;`);
    expect(signatures('constants/issmall')[1]).toBe(
      'isSmall(value: unknown, others: (1 | 2)[]): value is (1 | 2)',
    );
    expect(html('constants/issmall')).toContain('Tests a value.');
    expect(signatures('constants/close')[1]).toBe('close(lid: 1): void');
  });
});
