// A JavaScript or TypeScript configuration as data. It is never run: literals are copied, names are followed
// to the constants, functions and neighboring files that hold literals, and all else is undefined.
import { posix } from 'node:path';
import { parse } from '@babel/parser';
import type { CallExpression, Node, ObjectExpression } from '@babel/types';
import { Budget, ELEMENT_SIZE, enforce } from '../../../raw/limits.js';
import { at, entriesAt, listAt, textOr } from '../../shared/data.js';
import { type Binding, bindingsOf, DEFAULT_EXPORT } from './bindings.js';

const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.cjs', '.json', '/index.ts', '/index.js'];

interface Scope {
  readonly file: string;
  readonly bindings: ReadonlyMap<string, Binding>;
}

/** What `file` exports. `read` gives a file's text, or undefined if there is none that may be read. */
export function readScript(file: string, read: (path: string) => string | undefined): unknown {
  const budget = new Budget();
  const scopes = new Map<string, Scope | undefined>();
  const underWay = new Set<Binding>();
  let depth = 0;

  const open = (path: string): Scope | undefined => {
    if (scopes.has(path)) return scopes.get(path);
    const text = read(path);
    budget.credit(text?.length ?? 0);
    const source = path.endsWith('.json') ? `export default ${text}` : text;
    const plugins = path.endsWith('ts') ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
    const program =
      text &&
      parse(source ?? '', { sourceType: 'unambiguous', errorRecovery: true, plugins: [...plugins] }).program;
    scopes.set(path, program ? { file: path, bindings: bindingsOf(program.body) } : undefined);
    return scopes.get(path);
  };

  const imported = (specifier: string, name: string, from: Scope): unknown => {
    if (!specifier.startsWith('.')) return undefined;
    const path = posix.join(posix.dirname(from.file), specifier);
    // TypeScript imports `x.ts` as `x.js`.
    for (const candidate of [...ENDINGS.map((ending) => path + ending), path.replace(/js$/, 'ts')]) {
      const scope = open(candidate);
      if (scope)
        return scope.bindings.has(name) ? named(name, scope) : at(named(DEFAULT_EXPORT, scope), name);
    }
    return undefined;
  };

  const named = (name: string, scope: Scope): unknown => {
    const binding = scope.bindings.get(name);
    if (!binding || underWay.has(binding)) return undefined;
    underWay.add(binding);
    const value = 'type' in binding ? evaluate(binding, scope) : imported(binding.from, binding.name, scope);
    underWay.delete(binding);
    return value;
  };

  const object = ({ properties }: ObjectExpression, scope: Scope): unknown =>
    Object.fromEntries(
      properties.flatMap((property): [string, unknown][] => {
        if (property.type === 'SpreadElement') return entriesAt(evaluate(property.argument, scope));
        const key = keyOf(property.key, property.computed, scope);
        return key !== undefined && property.type === 'ObjectProperty'
          ? [[key, evaluate(property.value, scope)]]
          : [];
      }),
    );

  const keyOf = (key: Node, computed: boolean, scope: Scope): string | undefined =>
    key.type === 'Identifier' && !computed ? key.name : textOr(evaluate(key, scope));

  /** Wrappers such as `defineConfig({…})` and `require.resolve('…')` stand for their argument. */
  const call = ({ callee, arguments: [first] }: CallExpression, scope: Scope): unknown => {
    const argument = evaluate(first, scope);
    if (!first) return evaluate(callee, scope);
    if (typeof argument !== 'string') return Array.isArray(argument) ? undefined : argument;
    if (callee.type === 'Identifier' && callee.name === 'require')
      return imported(argument, DEFAULT_EXPORT, scope);
    const isResolve =
      callee.type === 'MemberExpression' && keyOf(callee.property, false, scope) === 'resolve';
    return isResolve ? argument : undefined;
  };

  const literal = (node: Node, scope: Scope): unknown => {
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'TemplateLiteral': {
        const values = node.expressions.map((each) => textOr(evaluate(each, scope)));
        if (values.includes(undefined)) return undefined;
        return node.quasis.map(({ value }, index) => value.cooked + (values[index] ?? '')).join('');
      }
      case 'ArrayExpression':
        return node.elements.flatMap((each) =>
          each?.type === 'SpreadElement' ? listAt(evaluate(each.argument, scope)) : [evaluate(each, scope)],
        );
      case 'ObjectExpression':
        return object(node, scope);
      case 'Identifier':
        return named(node.name, scope);
      case 'MemberExpression':
        return at(evaluate(node.object, scope), keyOf(node.property, node.computed, scope) ?? '');
      case 'CallExpression':
        return call(node, scope);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return evaluate(node.expression, scope);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return evaluate(node.body, scope);
      case 'BlockStatement': {
        const inner = { ...scope, bindings: new Map([...scope.bindings, ...bindingsOf(node.body)]) };
        budget.charge(inner.bindings.size);
        return evaluate(node.body.find((each) => each.type === 'ReturnStatement')?.argument, inner);
      }
      default:
        return undefined;
    }
  };

  const evaluate = (node: Node | null | undefined, scope: Scope): unknown => {
    enforce('nesting', ++depth);
    const value = node ? literal(node, scope) : undefined;
    depth -= 1;
    // Constants that each use the one before twice would double the data at every step.
    budget.charge(ELEMENT_SIZE + (typeof value === 'string' ? value.length : 0));
    return value;
  };

  const scope = open(file);
  return scope && named(DEFAULT_EXPORT, scope);
}
