// Statements. Those that bind no name, such as calls and loops, are checked and dropped.
import { parseAlias, parseDeclare } from './declarations.js';
import { parseExpression, parseSuffixed } from './expressions.js';
import { parseAttributes, parseFunction } from './functions.js';
import type { Token } from './lexer.js';
import type { Parser } from './parser.js';
import {
  type Binding,
  DISCARDED,
  type DocComment,
  type Expression,
  type Statement,
  type Type,
  type TypeAlias,
} from './tree.js';
import { parseType } from './types.js';

const BLOCK_ENDS = new Set(['end', 'else', 'elseif', 'until', 'eof']);
const COMPOUND = new Set(['+=', '-=', '*=', '/=', '//=', '%=', '^=', '..=']);

export function parseBlock(parser: Parser): Statement[] {
  return parser.nested(() => {
    const body: Statement[] = [];
    while (!BLOCK_ENDS.has(parser.token.type)) for (const made of parseStatement(parser)) body.push(made);
    collectDocComments(parser, parser.token);
    return body;
  });
}

export function parseStatement(parser: Parser): Statement[] {
  const { token } = parser;
  const count = parser.docComments.length;
  collectDocComments(parser, token);
  const last = parser.docComments.length > count ? parser.docComments.length - 1 : -1;
  const made = statement(parser);
  parser.accept(';');
  const [first] = made;
  if (!first || first.kind === 'block') return made;
  const doc = parser.docComments[last];
  if (doc && first.kind !== 'return') parser.docComments[last] = { ...doc, subject: subjectOf(first) };
  const comment =
    parser.leading(token) ?? (parser.peek(-1).line === token.line ? parser.trailing() : undefined);
  return comment ? made.with(0, { ...first, comment }) : made;
}

function subjectOf(statement: Binding | TypeAlias): DocComment['subject'] {
  const { line } = statement;
  if (statement.kind === 'alias') return { path: [statement.name], line };
  const { path, value } = statement;
  return { path, line, signature: value?.kind === 'function' ? value.signature : undefined };
}

export function collectDocComments(parser: Parser, token: Token): void {
  if (!token.comments) return;
  for (const comment of parser.commentsBefore(token))
    if (comment.form === 'doc') parser.docComments.push({ comment });
}

function statement(parser: Parser): Statement[] {
  const deprecated = parser.at('@') ? parseAttributes(parser) : undefined;
  const { type, text } = parser.token;
  if (type === 'function') return [functionStatement(parser, undefined, deprecated)];
  if (type === 'local') return local(parser, 'local', deprecated);
  if (type === 'return') return returnStatement(parser);
  if (type !== 'name' && type !== '(') return control(parser);
  // These words are names too, but a name is never followed by another.
  const following = parser.peek().type;
  if (following === 'name' || following === 'function' || (following === 'local' && text === 'export')) {
    if (text === 'type') return [parseAlias(parser, 'local')];
    if (text === 'const') return local(parser, 'local', deprecated);
    if (text === 'declare') return [parseDeclare(parser, deprecated)];
    if (text === 'export') return exported(parser, deprecated);
  }
  return assignmentOrCall(parser);
}

function exported(parser: Parser, deprecated: string | undefined): Statement[] {
  parser.next();
  if (parser.atWord('type')) return [parseAlias(parser, 'export')];
  if (parser.at('function')) return [functionStatement(parser, 'export', deprecated)];
  return parser.at('local') || parser.atWord('const')
    ? local(parser, 'export', deprecated)
    : parser.fail('"type"');
}

function functionStatement(parser: Parser, scope: Binding['scope'], deprecated: string | undefined): Binding {
  const { line } = parser.expect('function');
  const path = [parser.expect('name').text];
  while (!scope && parser.accept('.')) path.push(parser.expect('name').text);
  const method = (!scope && parser.accept(':')) || undefined;
  if (method) path.push(parser.expect('name').text);
  const made = parseFunction(parser, deprecated);
  const { signature } = made;
  const value = method
    ? { ...made, signature: { ...signature, parameters: [{ name: 'self' }, ...signature.parameters] } }
    : made;
  return { kind: 'binding', path, scope, method, line, value };
}

function local(parser: Parser, scope: Binding['scope'], deprecated: string | undefined): Binding[] {
  const { line } = parser.next();
  if (parser.at('function')) return [functionStatement(parser, scope, deprecated)];
  const names = parser.list(() => typedName(parser));
  const values = parser.accept('=') ? expressions(parser) : [];
  return names.map(({ name, type }, at) => ({
    kind: 'binding',
    path: [name],
    scope,
    line,
    type,
    value: values[at],
  }));
}

function typedName(parser: Parser): { name: string; type?: Type } {
  return { name: parser.expect('name').text, type: parser.accept(':') ? parseType(parser) : undefined };
}

function expressions(parser: Parser): Expression[] {
  return parser.list(() => parseExpression(parser));
}

function returnStatement(parser: Parser): Statement[] {
  const { line } = parser.next();
  const [value] = BLOCK_ENDS.has(parser.token.type) || parser.at(';') ? [] : expressions(parser);
  expectBlockEnd(parser);
  return value ? [{ kind: 'return', value, line }] : [];
}

function expectBlockEnd(parser: Parser): void {
  if (!BLOCK_ENDS.has(parser.peek(parser.at(';') ? 1 : 0).type)) parser.fail('the end of the block');
}

function assignmentOrCall(parser: Parser): Statement[] {
  const { line, text } = parser.token;
  const start = parser.index;
  const targets = parser.list(() => parseSuffixed(parser));
  if (targets.length === 1 && !parser.at('=')) {
    const [{ value, ending }] = targets as [(typeof targets)[number]];
    // The one call that gives a table more members.
    if (ending === 'call')
      return text === 'setmetatable' ? [{ kind: 'binding', path: [DISCARDED], line, value }] : [];
    if (ending === 'place' && COMPOUND.has(parser.token.type)) {
      parser.next();
      parseExpression(parser);
      return [];
    }
    if (text === 'continue' && parser.index === start + 1) {
      expectBlockEnd(parser);
      return [];
    }
  }
  if (targets.some(({ ending }) => ending !== 'place'))
    parser.refuse('only a variable or a field can be assigned to');
  if (!parser.accept('=')) parser.fail('an assignment or a call');
  const values = expressions(parser);
  return targets.flatMap(({ value: target }, at): Binding[] => {
    const path = pathOf(target);
    return path ? [{ kind: 'binding', path, line, value: values[at] }] : [];
  });
}

function pathOf(target: Expression): string[] | undefined {
  if (target.kind === 'cast') return pathOf(target.value);
  if (target.kind === 'name') return [target.name];
  return target.kind === 'index' ? pathOf(target.object)?.concat(target.name) : undefined;
}

function control(parser: Parser): Statement[] {
  const block = (closing: string): Statement => {
    const body = parseBlock(parser);
    parser.expect(closing);
    return { kind: 'block', body };
  };
  if (parser.accept('do')) return [block('end')];
  if (parser.accept('if')) {
    const branches: Statement[] = [];
    do {
      parseExpression(parser);
      parser.expect('then');
      branches.push({ kind: 'block', body: parseBlock(parser) });
    } while (parser.accept('elseif'));
    if (parser.accept('else')) return [...branches, block('end')];
    parser.expect('end');
    return branches;
  }
  if (parser.accept('break')) expectBlockEnd(parser);
  else if (parser.accept('repeat')) {
    block('until');
    parseExpression(parser);
  } else {
    loopHead(parser);
    parser.expect('do');
    block('end');
  }
  return [];
}

function loopHead(parser: Parser): void {
  if (parser.accept('while')) return void parseExpression(parser);
  if (!parser.accept('for')) parser.fail('a statement');
  const names = parser.list(() => typedName(parser));
  const isNumeric = names.length === 1 && parser.accept('=');
  if (!isNumeric) parser.expect('in');
  const count = expressions(parser).length;
  if (isNumeric && (count < 2 || count > 3))
    parser.refuse('a numeric loop takes a start, an end and perhaps a step');
}
