// The guide's wordings of Luau's own messages, held to what Luau says.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/folders.js';
import { compile, run } from './run.js';

const guide = readFileSync(join(projectRoot, 'fragments/guides/errors.md'), 'utf8');
const sections = guide
  .split(/^### /m)
  .slice(1)
  .map((text) => ({
    heading: text.slice(0, text.indexOf('\n')),
    wordings: [...text.matchAll(/^Error: (.*)$/gm)].map(([, wording]) => wording),
  }));

const patternOf = (wording) =>
  new RegExp(`^${wording.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '.+')}$`);

async function messageOf(code) {
  const { chunk, problem } = compile(code);
  return (problem ?? (await run(chunk, []))[0]).message.replace(/^(does not compile|throws): /, '');
}

test('the guide has at least 80 messages, and each wording belongs to one', () => {
  expect(sections.length).toBeGreaterThanOrEqual(80);
  expect(sections.filter(({ wordings }) => wordings.length === 0)).toEqual([]);
  const wordings = sections.flatMap((each) => each.wordings);
  expect(wordings.filter((wording, index) => wordings.indexOf(wording) !== index)).toEqual([]);
});

test.each([
  ['local x; x.Name = 1', 'attempt to index nil'],
  ['local x = 5; print(x.Value)', 'attempt to index number'],
  ['missing()', 'attempt to call a nil value'],
  ['local x = {}; x()', 'attempt to call a table value'],
  ['local x = {}; x:feed()', 'attempt to call missing method'],
  ['print(missing + 1)', 'attempt to perform arithmetic on nil'],
  ['print({} * 2)', 'attempt to perform arithmetic on other types'],
  ['print("a" .. missing)', 'attempt to concatenate'],
  ['print(missing >= 1)', 'attempt to compare'],
  ['print(#missing)', 'attempt to get length of'],
  ['for _ in missing do end', 'attempt to iterate over'],
  ['for _ = missing, 2 do end', "invalid 'for' limit"],
  ['for _ = 1, 2, {} do end', "invalid 'for' limit"],
  ['pairs(nil)', 'table expected, got nil'],
  ['string.format("%d", "a")', 'invalid argument'],
  ['ipairs()', 'missing argument'],
  ['math.random(0)', 'interval is empty'],
  ['math.clamp(1, 5, 2)', 'max must be greater than or equal to min'],
  ['local x = {}; x[missing] = 1', 'table index is nil'],
  ['table.freeze({}).x = 1', 'attempt to modify a readonly table'],
  ['table.concat({ true })', "invalid value in table for 'concat'"],
  ['table.unpack({}, 1, 8001)', 'too many results to unpack'],
  ['string.find("a", "[")', 'malformed pattern'],
  ['string.match("a", "a)")', 'malformed pattern'],
  ['string.gsub("a", "a", "100%")', "invalid use of '%' in replacement string"],
  ['string.format("%y", 1)', "invalid option to 'format'"],
  ['local function f() f() end f()', 'stack overflow'],
  ['string.gsub("a", "a", coroutine.yield)', 'attempt to yield across metamethod/C-call boundary'],
  ['if x then\nprint(1)', "Expected 'end'"],
  ['end', 'Expected \\<eof>'],
  ['print("a" x)', "Expected ')' to close a parenthesis"],
  ['print({ a = 1\nb = 2 })', "Expected '}' to close a table"],
  ['if x = 1 then end', "Expected 'then' or 'do'"],
  ['for i = 1, 2 print(i) end', "Expected 'then' or 'do'"],
  ['print([1])', 'Expected identifier when parsing expression'],
  ['local end = 1', 'Expected identifier when parsing variable name'],
  ['x++', 'Incomplete statement'],
  ['print(a && b)', "Unexpected '!='; did you mean '~='?"],
  ['print(a:b)', "Expected '(' when parsing function call"],
  ['print("a)', 'Malformed string'],
  ['print(2x)', 'Malformed number'],
  ['local a = b\n(c)()', 'Ambiguous syntax'],
  ['continue', 'break statement must be inside a loop'],
  ['const a = 1; a = 2', 'Variable is constant'],
])('the message for %j is under "%s"', async (code, heading) => {
  const message = await messageOf(code);
  const matching = sections.filter(({ wordings }) => wordings.some((each) => patternOf(each).test(message)));
  expect(
    matching.map((each) => each.heading),
    message,
  ).toContain(heading);
});
