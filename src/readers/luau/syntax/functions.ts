// A function's attributes, signature and body.
import { stringContent } from './lexer.js';
import type { Parser } from './parser.js';
import {
  type Binding,
  DISCARDED,
  type Expression,
  type FunctionExpression,
  type Parameter,
  type Signature,
  type Statement,
} from './tree.js';
import { parseGenerics, parseReturns, parseType, typeOrPack } from './types.js';

/** Reads `@native` and `@[deprecated { use = "x" }]`, and gives what a `deprecated` among them says. */
export function parseAttributes(parser: Parser): string | undefined {
  let deprecated: string | undefined;
  const attribute = (takesArguments: boolean): void => {
    const { text } = parser.expect('name');
    const hasArguments = takesArguments && !parser.at(',') && !parser.at(']');
    const argument = hasArguments ? parser.grammar.expression(parser) : undefined;
    if (text === 'deprecated') deprecated = deprecationIn(argument);
  };
  while (parser.accept('@')) {
    if (parser.accept('[')) {
      parser.list(() => attribute(true));
      parser.expect(']');
    } else attribute(false);
  }
  return deprecated;
}

function deprecationIn(argument: Expression | undefined): string {
  const sentences = (argument?.kind === 'table' ? argument.fields : []).flatMap(({ name, value }) => {
    const text = value.kind === 'literal' ? stringContent(value.text) : '';
    return name === 'use' ? `Use \`${text}\` instead.` : text;
  });
  return sentences.join(' ');
}

export function parseSignature(parser: Parser, deprecated?: string): Signature {
  const generics = parseGenerics(parser);
  parser.expect('(');
  const parameter = (): Parameter => {
    const { text: name } = parser.at('...') ? parser.next() : parser.expect('name');
    const type = parser.accept(':') ? (name === '...' ? typeOrPack : parseType)(parser).text : undefined;
    if (name === '...' && !parser.at(')')) parser.fail('")"');
    return { name, type };
  };
  const parameters = parser.at(')') ? [] : parser.list(parameter);
  parser.expect(')');
  return { generics, parameters, returns: parser.accept(':') ? parseReturns(parser) : undefined, deprecated };
}

/** From the parameters to the `end`. Its comment is the one that trails the signature. */
export function parseFunction(parser: Parser, deprecated?: string): FunctionExpression {
  const { line } = parser.token;
  const signature = parseSignature(parser, deprecated);
  const comment = parser.trailing();
  const body = parser.grammar.block(parser);
  parser.expect('end');
  return { kind: 'function', line, comment, signature, body: makersOfResult(body) };
}

/** A constructor or a factory is known by what it returns. The rest of a body says nothing of the API. */
function makersOfResult(body: readonly Statement[]): Statement[] {
  const last = body.at(-1);
  if (last?.kind !== 'return' || last.value.kind === 'other') return [];
  const wanted = new Set(namesIn(last.value));
  const kept: Statement[] = [last];
  for (const statement of body.toReversed()) {
    if (statement.kind !== 'binding' || !wanted.has(changedBy(statement) ?? '')) continue;
    kept.push(statement);
    if (statement.value) for (const name of namesIn(statement.value)) wanted.add(name);
  }
  return kept.reverse();
}

function changedBy({ path: [name], value }: Binding): string | undefined {
  return name === DISCARDED && value ? namesIn(value)[0] : name;
}

function namesIn(expression: Expression): string[] {
  switch (expression.kind) {
    case 'name':
      return [expression.name];
    case 'cast':
      return namesIn(expression.value);
    case 'call':
      return expression.args.flatMap(namesIn);
    case 'table':
      return expression.fields.flatMap(({ value }) => namesIn(value));
    default:
      return [];
  }
}
