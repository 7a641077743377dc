// Expressions. Operators are checked and then dropped, so their precedence does not matter.
import { parseAttributes, parseFunction } from './functions.js';
import { stringContent } from './lexer.js';
import type { Parser } from './parser.js';
import { type Expression, type Field, OTHER } from './tree.js';
import { parseType, parseTypeArguments } from './types.js';

const UNARY = new Set(['not', '-', '#']);
const BINARY = new Set('+ - * / // % ^ .. == ~= < <= > >= and or'.split(' '));
/** A longer chain of calls and fields is checked, but not kept. */
const LONGEST_CHAIN = 32;

export function parseExpression(parser: Parser): Expression {
  return parser.nested(operation);
}

function operation(parser: Parser): Expression {
  let result = operand(parser);
  while (BINARY.has(parser.token.type)) {
    const { type } = parser.next();
    const right = operand(parser);
    // `found or require(…)` and `isServer and A` stand for the operand that says more.
    if (type === 'and') result = right;
    else if (type !== 'or') result = OTHER;
    else if (result.kind === 'other' || right.kind === 'literal') result = right;
  }
  return result;
}

function operand(parser: Parser): Expression {
  let operators = '';
  while (UNARY.has(parser.token.type)) operators += parser.next().text;
  const value = simple(parser);
  const whole: Expression = parser.accept('::') ? { kind: 'cast', value, type: parseType(parser) } : value;
  if (operators === '') return whole;
  return operators === '-' && whole.kind === 'literal' ? { ...whole, text: `-${whole.text}` } : OTHER;
}

function simple(parser: Parser): Expression {
  const { token } = parser;
  switch (token.type) {
    case 'number':
    case 'string':
    case 'nil':
      return { kind: 'literal', type: token.type, text: parser.next().text };
    case 'backticks':
      return { kind: 'literal', type: 'string', text: parser.next().text };
    case 'true':
    case 'false':
      return { kind: 'literal', type: 'boolean', text: parser.next().text };
    case '...':
      parser.next();
      return OTHER;
    case 'head':
      return interpolation(parser);
    case '{':
      return table(parser);
    case 'if':
      return conditional(parser);
    case '@':
    case 'function': {
      const deprecated = parseAttributes(parser);
      parser.expect('function');
      const made = parseFunction(parser, deprecated);
      return token.comments ? { ...made, comment: parser.leading(token) ?? made.comment } : made;
    }
    default:
      return parseSuffixed(parser).value;
  }
}

function interpolation(parser: Parser): Expression {
  do {
    parser.next();
    parseExpression(parser);
    // Luau's own parser takes another head for a middle.
  } while (parser.at('middle') || parser.at('head'));
  if (!parser.accept('tail')) parser.fail('"}"');
  return OTHER;
}

function conditional(parser: Parser): Expression {
  const branches: Expression[] = [];
  do {
    parser.next();
    parseExpression(parser);
    parser.expect('then');
    branches.push(parseExpression(parser));
  } while (parser.at('elseif'));
  parser.expect('else');
  branches.push(parseExpression(parser));
  return branches.find((branch) => branch.kind !== 'literal' || branch.type !== 'nil') ?? OTHER;
}

/** A name or parentheses, with any fields and calls. `ending` says what a statement may do with it. */
export function parseSuffixed(parser: Parser): { value: Expression; ending: 'place' | 'call' | 'value' } {
  let ending: 'place' | 'call' | 'value' = parser.at('name') ? 'place' : 'value';
  let value: Expression;
  if (parser.at('name')) value = { kind: 'name', name: parser.next().text };
  else {
    if (!parser.accept('(')) parser.fail('an expression');
    value = parseExpression(parser);
    parser.expect(')');
  }
  for (let length = 0; ; length++) {
    const object: Expression = length < LONGEST_CHAIN ? value : OTHER;
    skipTypeArguments(parser);
    if (parser.accept('.'))
      [value, ending] = [{ kind: 'index', object, name: parser.expect('name').text }, 'place'];
    else if (parser.at('[')) {
      const name = bracketedKey(parser);
      [value, ending] = [name === undefined ? OTHER : { kind: 'index', object, name }, 'place'];
    } else if (parser.at(':') || parser.at('(') || parser.at('{') || parser.at('string')) {
      const method = parser.accept(':') ? parser.expect('name').text : undefined;
      skipTypeArguments(parser);
      [value, ending] = [{ kind: 'call', callee: object, method, args: callArguments(parser) }, 'call'];
    } else return { value, ending };
  }
}

/** `f<<T>>` */
function skipTypeArguments(parser: Parser): void {
  if (!parser.at('<') || parser.peek().type !== '<') return;
  parser.next();
  parseTypeArguments(parser);
  parser.expect('>');
}

function bracketedKey(parser: Parser): string | undefined {
  parser.expect('[');
  const key = parseExpression(parser);
  parser.expect(']');
  return key.kind === 'literal' && key.type === 'string' ? stringContent(key.text) : undefined;
}

function callArguments(parser: Parser): Expression[] {
  if (parser.at('{') || parser.at('string')) return [simple(parser)];
  parser.expect('(');
  const args = parser.at(')') ? [] : parser.list(() => parseExpression(parser));
  parser.expect(')');
  return args;
}

function table(parser: Parser): Expression {
  parser.expect('{');
  const fields: Field[] = [];
  for (let more = true; more && !parser.at('}'); ) {
    const { token } = parser;
    const hasKey = parser.at('[') || (parser.at('name') && parser.peek().type === '=');
    const name = parser.at('[') ? bracketedKey(parser) : hasKey ? parser.next().text : undefined;
    if (hasKey) parser.expect('=');
    const value = parseExpression(parser);
    more = parser.accept(',') || parser.accept(';');
    if (name)
      fields.push({ name, value, line: token.line, comment: parser.leading(token) ?? parser.trailing() });
  }
  parser.expect('}');
  return { kind: 'table', fields };
}
