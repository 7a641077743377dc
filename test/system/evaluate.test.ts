import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { evaluateExamples, runConfig } from '../../src/evaluate/index.js';
import { exampleBlock } from '../../src/raw/examples.js';
import { section } from '../../src/raw/sections.js';
import { textOf } from '../../src/raw/tree.js';
import { manual } from '../readers/flatworm/manual.js';
import { folder } from '../support/folders.js';

/** Block n starts on line 100n + 1 of `file`. */
async function run(
  sources: string[],
  { file = 'a.wrm', files = {}, only = undefined, timeLimit = undefined } = {},
) {
  const blocks = sources.map((source, n) =>
    section(`s${n}`, [exampleBlock(source, { file, line: 100 * n + 1 })]),
  );
  const page = section('a', blocks);
  const root = folder(files);
  const { tree, diagnostics } = await evaluateExamples(page, blocks[only] ?? page, { root, timeLimit });
  const problems = diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  return { shown: tree.children.map(textOf), problems, root };
}

describe('marks', () => {
  test('each puts its result in the page', async () => {
    const cases = [
      ['//_hide: const a = 2\n//_result:\na * 3; // six\n//_log:', 'a * 3; // six\n// 6'],
      ['//_result:\n"0x" + "ab".repeat(64)\n//_log:', `"0x" + "ab".repeat(64)\n// '0x${'ab'.repeat(64)}'`],
      ['//_result:\n"text"\n//_log:', `"text"\n// 'text'`],
      ['//_result:\n{ a: 1, b: 2n }\n//_log:', '{ a: 1, b: 2n }\n// { a: 1, b: 2n }'],
      [
        '//_result:\nconst a = 1\nconst b = [a]\n//_log:\n//_log: b.length; // why',
        'const a = 1\nconst b = [a]\n// [ 1 ]\n// 1',
      ],
      ['//_result:\n5\n//_null:\n//_log: _ + 1', '5\n// 6'],
      [
        '//_throws:\nthrow new TypeError("no")\n//_log:\n//_log: _.name',
        `throw new TypeError("no")\n// Error: no\n// 'TypeError'`,
      ],
      ['//_throws:\nPromise.reject("late")\n//_log:', 'Promise.reject("late")\n// Error: late'],
      ['//_hide: const a = 7\n//_verbatim: "const a = " + a', 'const a = 7'],
      ['//_result:\nawait Promise.resolve(1)\n//_log:', 'await Promise.resolve(1)\n// 1'],
      ['//_result:\nPromise.resolve(1)\n//_log:', 'Promise.resolve(1)\n// Promise { 1 }'],
      ['for (const n of [1, 2]) {\n  //_log: n\n}', 'for (const n of [1, 2]) {\n  // 1\n  // 2\n}'],
      ['import { sep } from "node:path/posix"\n//_log: sep', `import { sep } from "node:path/posix"\n// '/'`],
      ['//_hide: console.log("noise")\n//_log: new Error("a\\x1b[2Jb\\nc")', '// Error: a[2Jb\n// c'],
      [
        '// <hide>\nconst a = 1\n// </hide>\na +\n  1\n//!\na.b.c\n//!error',
        "a +\n  1\n// 2\na.b.c\n// Error: Cannot read properties of undefined (reading 'c')",
      ],
      ['if (true) {\n  1 + 2\n  //!\n}', 'if (true) {\n  1 + 2\n  // 3\n}'],
    ];
    const { shown, problems } = await run(cases.map(([source]) => source));
    expect(problems).toEqual([]);
    expect(shown).toEqual(cases.map(([, expected]) => expected));
  });

  test('a block that throws when it should not, or the reverse, fails at its line', async () => {
    const { shown, problems } = await run([
      '//_log: 1\n//_result:\nmissing()\n//_log:',
      '\n//_throws:\n1\n//_log:',
      'JSON.parse("{}")\n//!error',
      'const a = 1\nconst b = = 2',
      'JSON.parse("")\n1\n//!error',
      '\nsetImmediate(() => { throw new Error("later") })',
      '//_result:\nPromise.reject(new Error("no"))\n//_log:',
      '//_log: "still runs"',
    ]);
    expect(problems).toEqual([
      'a.wrm:3: this example throws ReferenceError: missing is not defined',
      'a.wrm:102: this example should throw, but does not',
      'a.wrm:202: this example should throw, but does not',
      "a.wrm:302: this example throws SyntaxError: Unexpected token '='",
      'a.wrm:401: this example throws SyntaxError: Unexpected end of JSON input',
      'a.wrm:502: this example throws Error: later',
      'a.wrm:602: this example throws Error: no',
    ]);
    expect([shown[0], shown[1], shown[7]]).toEqual(['// 1\nmissing()', '1', "// 'still runs'"]);
  });
});

describe('the process', () => {
  const NOTE_PID = 'require("fs").writeFileSync("pid", String(process.pid));';

  test.each([
    ['a busy loop', 'process.on("SIGTERM", () => {}); for (;;);', 'ran past the time limit of 3 seconds'],
    ['a promise that never settles', 'await new Promise(() => {})', 'ran past the time limit of 3 seconds'],
    ['an exit', 'process.exit(0)', 'ended its process (status 0)'],
    ['an open handle', 'setInterval(() => {}, 1000)', undefined],
  ])('is ended after %s', async (_, code, problem) => {
    const { problems, root } = await run([NOTE_PID + code], { timeLimit: 3 });
    expect(problems).toEqual(problem ? [`a.wrm:1: this example ${problem}`] : []);
    expect(() => process.kill(Number(readFileSync(join(root, 'pid'), 'utf8')), 0)).toThrow('ESRCH');
  });

  test.each([
    ['finishes', '', '{}'],
    ['exits', 'process.exit(0)', '{}'],
    ['has detached them', '', '{ detached: true }'],
  ])('takes the programs that an example started with it when it %s', async (_, ending, options) => {
    // An ended process may linger unreaped, so its connection tells instead of its id.
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const closed = once(server, 'connection').then(
      ([socket]) => new Promise((end) => socket.on('error', end).on('close', end)),
    );
    const program = `require("net").connect(${server.address().port}, "127.0.0.1", () => console.log("up"))`;
    const start = `const { stdout } = require("child_process").spawn(process.execPath, ["-e", '${program}'], ${options})`;
    await run([`${start}; await new Promise((up) => stdout.once("data", up)); ${ending}`]);
    await expect(closed).resolves.toBeDefined();
    server.close();
  });
});

describe('manuals', () => {
  test("a page's blocks run in order, as far as the section asked for", async () => {
    const sources = ['_page.a = 1; b = 2', '//_log: _page.a + b', 'require("fs").writeFileSync("ran", "")'];
    const { shown, root } = await run(sources, { only: 1 });
    expect(shown[1]).toBe('// 3');
    expect(existsSync(join(root, 'ran'))).toBe(false);
  });

  test.each([
    ['CommonJS', 'module.exports =', '{}'],
    ['CommonJS among ES modules', 'module.exports =', '{"type": "module"}'],
    ['an ES module', 'export default', '{"type": "module"}'],
    ['an ES module among CommonJS', 'export default', '{"type": "commonjs"}'],
  ])('config.js as %s gives the context and the root of require', async (_, exporting, manifest) => {
    const files = {
      'package.json': manifest,
      'config.js': `${exporting} { codeRoot: 'lib', async codeContextify(context) { context.given = 4 } }`,
      'lib/five.cjs': 'module.exports = 5',
    };
    expect((await run(['//_log: given * require("./five.cjs")'], { files })).shown).toEqual(['// 20']);
  });

  test('config.js gives settings, links and the address of each @src', async () => {
    const texts = {
      'a.wrm': '_section: A @src<k>\n[[site]]\n_property: f() @SRC<bad>',
      'config.js': `module.exports = {
        title: 'From code', externalLinks: { site: 'https://a.test' },
        getSourceUrl(key, value) { if (key === 'bad') throw new Error('no such key'); return 'https://b.test/' + key + value },
      }`,
    };
    const { raw, info, problems } = await manual(texts, { eval: true, runConfig }, folder(texts));
    expect(info.title).toBe('From code');
    expect(raw('a')).toContain('<a href="https://b.test/kA">source</a></p><p><a href="https://a.test">');
    expect(problems).toEqual(['a.wrm:3: getSourceUrl failed for bad: no such key']);
  });

  test.each(['utf16le', 'latin1'])('config.js may be saved as %s', async (encoding) => {
    const text = 'exports.codeContextify = (context) => {\r\n context.word = "café" }';
    const files = { 'config.js': Buffer.from(text, encoding) };
    expect((await run(['//_log: word'], { files })).shown).toEqual(["// 'café'"]);
  });

  test.each(['utf16le', 'latin1'])('an ES module in %s imports from its own folder', async (encoding) => {
    const text =
      'import word from "./word.mjs"\r\nexport const codeContextify = (c) => { c.word = word + "é" }';
    const files = { 'config.js': Buffer.from(text, encoding), 'word.mjs': 'export default "caf"' };
    expect((await run(['//_log: word'], { files })).shown).toEqual(["// 'café'"]);
  });

  test('a broken config.js is named', async () => {
    const files = { 'a.wrm': 'Text', 'config.js': 'throw new Error("broken")' };
    const { problems } = await manual(files, { eval: true, runConfig }, folder(files));
    expect(problems).toEqual(['config.js:1: the configuration failed: broken']);
    expect((await run(['1'], { files })).problems).toEqual(['a.wrm:1: loading config.js failed: broken']);
  });
});

describe('packages', () => {
  const file = 'index.d.ts';
  const commonJs = {
    'package.json': '{"name": "my-lib"}',
    'index.js': 'exports.two = () => 2; exports.Map = 0',
  };
  const esm = 'await 0; export const two = () => 2, Map = 0';

  test.each([
    ['CommonJS', commonJs],
    ['an ES module', { 'package.json': '{"name": "my-lib", "type": "module", "main": "m.js"}', 'm.js': esm }],
    [
      'an import-only export',
      { 'package.json': '{"name": "my-lib", "exports": {"import": "./m.mjs"}}', 'm.mjs': esm },
    ],
  ])('the exports of %s are in scope, and it can be imported by name', async (_, files) => {
    const sources = [
      '//_log: two() + myLib.two() + Map',
      '//_hide: import { two as t } from "my-lib"\n//_log: t()',
    ];
    expect(await run(sources, { file, files })).toMatchObject({ shown: ['// 4', '// 2'], problems: [] });
  });

  test('each block runs alone, and one that ends the process costs only itself', async () => {
    const sources = ['leak = 1; two = 0', '//_log: [typeof leak, two()]', 'process.exit(1)', '//_log: two()'];
    const { shown, problems } = await run(sources, { file, files: commonJs });
    expect([shown[1], shown[3]]).toEqual(["// [ 'undefined', 2 ]", '// 2']);
    expect(problems).toEqual(['index.d.ts:201: this example ended its process (status 1)']);
  });

  test('only the blocks asked for run', async () => {
    const { shown, problems } = await run(['missing()', '//_log: two()'], { file, files: commonJs, only: 1 });
    expect([shown, problems]).toEqual([['missing()', '// 2'], []]);
  });

  test('a lone declaration file uses the module beside it, or says that there is none', async () => {
    const options = { file: 'lib.d.mts', files: { 'lib.mjs': esm } };
    expect((await run(['//_log: two()'], options)).shown).toEqual(['// 2']);
    expect((await run(['1'], { file })).problems).toEqual([
      expect.stringContaining('it has no JavaScript entry'),
    ]);
  });
});
