// Follows names, tables, calls and requires through the syntax of a package's modules. No code is run.
import { requiredFile } from '../layout/requires.js';
import type { SourceTree } from '../layout/tree.js';
import { stringContent } from '../syntax/lexer.js';
import type { Chunk, Expression } from '../syntax/tree.js';
import { declareAll } from './declare.js';
import {
  annotated,
  lookUp,
  type Module,
  type Scope,
  Slot,
  tableChain,
  tableIn,
  UNKNOWN,
  type Value,
} from './value.js';

type Call = Extract<Expression, { kind: 'call' }>;

/** A factory may call a factory, but following more would find no more API. */
const DEEPEST_CALL = 3;
const CHILD_METHODS = ['WaitForChild', 'FindFirstChild', 'GetService'];

export class Program {
  readonly modules = new Map<string, Module>();

  constructor(
    private readonly tree: SourceTree,
    private readonly parse: (file: string) => Chunk,
  ) {}

  module(file: string): Module {
    const known = this.modules.get(file);
    if (known) return known;
    const module = { file, chunk: this.parse(file), aliases: new Map(), globals: new Map() } as Module;
    module.scope = { module, depth: 0 };
    this.modules.set(file, module);
    Object.assign(module, declareAll(module.chunk.body, module.scope, this.evaluate));
    return module;
  }

  readonly evaluate = (expression: Expression, scope: Scope): Value => {
    const { module } = scope;
    switch (expression.kind) {
      case 'name':
        return lookUp(scope, expression.name)?.value ?? this.#global(expression.name, module);
      case 'literal':
        return { sites: [], shape: expression };
      case 'function':
        return {
          sites: [{ module, line: expression.line, comment: expression.comment }],
          shape: { kind: 'function', node: expression, scope },
        };
      case 'cast': {
        const value = this.evaluate(expression.value, scope);
        return expression.type.text === 'any'
          ? value
          : { ...value, annotation: { type: expression.type, module } };
      }
      case 'index':
        return memberOf(this.evaluate(expression.object, scope), expression.name);
      case 'call':
        return this.#call(expression, scope);
      case 'table': {
        const members = expression.fields.map(({ name, value, line, comment }): [string, Slot] => {
          // A word or two above an exported name heads a group of them, and does not describe it.
          const isHeading =
            comment?.form === 'line' && comment.line < line && /^\S+(?: \S+)?$/.test(comment.text);
          const site = { module, line, comment: isHeading && value.kind !== 'literal' ? undefined : comment };
          const find = (): Value => {
            const found = this.evaluate(value, scope);
            return { ...found, sites: [site, ...found.sites] };
          };
          return [name, new Slot(find)];
        });
        return { sites: [], shape: { kind: 'table', module, members: new Map(members) } };
      }
      default:
        return UNKNOWN;
    }
  };

  /** What a function returns, as far as its last statement shows. */
  resultOf({ shape }: Value, args: readonly Slot[] = [], depth = 0): Value {
    if (shape?.kind !== 'function' || depth >= DEEPEST_CALL) return UNKNOWN;
    const { module } = shape.scope;
    let scope: Scope = { module, outer: shape.scope, depth: depth + 1 };
    for (const [at, { name, type }] of shape.node.signature.parameters.entries()) {
      const slot =
        args[at] ?? new Slot(() => ({ sites: [], annotation: type ? annotated(type, module) : undefined }));
      scope = { ...scope, name, slot, outer: scope };
    }
    return declareAll(shape.node.body, scope, this.evaluate).result?.value ?? UNKNOWN;
  }

  #global(name: string, { file }: Module): Value {
    const path = name === 'script' ? this.tree.instanceOf(file) : name === 'game' ? [name] : undefined;
    return path ? { sites: [], shape: { kind: 'instance', path } } : UNKNOWN;
  }

  #call({ callee, method, args }: Call, scope: Scope): Value {
    const slots = args.map((argument) => new Slot(() => this.evaluate(argument, scope)));
    const first = (): Value => slots[0]?.value ?? UNKNOWN;
    const name = method ? '' : dottedName(callee);
    if (name === 'require') return this.#require(first(), scope.module);
    if (name === 'table.freeze' || name === 'table.clone') return first();
    if (name === 'setmetatable') {
      const table = tableIn(first());
      if (table) table.metatable = slots[1];
      return first();
    }
    const target = this.evaluate(callee, scope);
    if (method) {
      const child = CHILD_METHODS.includes(method) ? stringIn(first()) : undefined;
      return child ? memberOf(target, child) : UNKNOWN;
    }
    const result = this.resultOf(target, slots, scope.depth);
    const stated = target.shape?.kind === 'function' ? target.shape.node.signature.returns?.[0] : undefined;
    const made =
      name === 'Instance.new' ? stringIn(first()) : /(\w+)\.(?:new|New|from[A-Z]\w*)$/.exec(name)?.[1];
    const type = stated ?? made;
    if (type && result.shape?.kind !== 'function')
      return { ...result, sites: [], annotation: annotated(type, scope.module) };
    // A call from another package that is given one table, such as `Knit.CreateService`, gives it back.
    return !target.shape && args.length === 1 && tableIn(first())
      ? first()
      : { ...result, sites: result.sites.filter(({ comment }) => comment) };
  }

  #require(request: Value, from: Module): Value {
    const text = stringIn(request);
    const file =
      request.shape?.kind === 'instance'
        ? this.tree.moduleOfInstance(request.shape.path)
        : text && requiredFile(this.tree, from.file, text, this.parse);
    if (!file) return UNKNOWN;
    const required = this.module(file);
    return { ...(required.result?.value ?? UNKNOWN), required };
  }
}

function memberOf(value: Value, name: string): Value {
  if (value.shape?.kind === 'instance') {
    const path = name === 'Parent' ? value.shape.path.slice(0, -1) : [...value.shape.path, name];
    return { sites: [], shape: { kind: 'instance', path } };
  }
  const holder = tableChain(tableIn(value)).find(({ members }) => members.has(name));
  return holder?.members.get(name)?.value ?? UNKNOWN;
}

function stringIn({ shape }: Value): string | undefined {
  return shape?.kind === 'literal' && shape.type === 'string' ? stringContent(shape.text) : undefined;
}

function dottedName(expression: Expression): string {
  if (expression.kind === 'cast') return dottedName(expression.value);
  if (expression.kind === 'index') return `${dottedName(expression.object)}.${expression.name}`;
  return expression.kind === 'name' ? expression.name : '';
}
