// The statements that declare types: aliases, type functions, and those of a definition file.
import { parseAttributes, parseFunction, parseSignature } from './functions.js';
import type { Parser } from './parser.js';
import type { Binding, TypeAlias, TypeField } from './tree.js';
import { functionType, parseGenerics, parseType, parseTypeField, tableType } from './types.js';

/** From the word `type`. */
export function parseAlias(parser: Parser, scope: TypeAlias['scope']): TypeAlias {
  const { line } = parser.next();
  if (parser.accept('function')) {
    const { text: name } = parser.expect('name');
    const names = parseFunction(parser).signature.parameters.map((parameter) => parameter.name);
    const generics = names.length > 0 ? `<${names.join(', ')}>` : '';
    return { kind: 'alias', name, generics, scope, line, type: { kind: 'other', text: '' } };
  }
  const { text: name } = parser.expect('name');
  const generics = parseGenerics(parser);
  parser.expect('=');
  return { kind: 'alias', name, generics, scope, line, type: parseType(parser) };
}

/** From the word `declare`. */
export function parseDeclare(parser: Parser, deprecated: string | undefined): Binding | TypeAlias {
  const { line } = parser.next();
  if (parser.accept('function')) {
    const path = [parser.expect('name').text];
    return { kind: 'binding', scope: 'declare', line, path, type: declaredFunction(parser, deprecated) };
  }
  if (parser.peek().type === ':') {
    const { name, type } = parseTypeField(parser);
    return { kind: 'binding', scope: 'declare', line, path: [name], type };
  }
  if (parser.atWord('extern')) parser.next();
  if (!parser.atWord('class') && !parser.atWord('type')) parser.fail('":"');
  parser.next();
  const { text: name } = parser.expect('name');
  const base = parser.atWord('extends') && parser.next() ? parser.expect('name').text : undefined;
  if (parser.atWord('with') && parser.peek().type !== ':') parser.next();
  const fields: TypeField[] = [];
  while (!parser.accept('end')) {
    const comment = parser.leading(parser.token);
    fields.push({ ...classMember(parser), comment: comment ?? parser.trailing() });
  }
  return { kind: 'alias', scope: 'declare', line, name, base, generics: '', type: tableType(fields) };
}

function classMember(parser: Parser): TypeField {
  const deprecated = parseAttributes(parser);
  if (!parser.accept('function')) return parseTypeField(parser);
  const { text: name, line } = parser.expect('name');
  return { name, line, type: declaredFunction(parser, deprecated) };
}

function declaredFunction(parser: Parser, deprecated: string | undefined): TypeField['type'] {
  const signature = parseSignature(parser, deprecated);
  return functionType({ ...signature, returns: signature.returns ?? [] });
}
