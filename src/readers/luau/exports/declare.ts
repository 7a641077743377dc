// Turns the statements of a module or a function into variables, members of tables and a result.
import { type Binding, DISCARDED, type Expression, type Statement } from '../syntax/tree.js';
import { lookUp, type Scope, type Site, Slot, type Table, tableIn, UNKNOWN, type Value } from './value.js';

type Evaluate = (expression: Expression, scope: Scope) => Value;

/** Of several returns, as in the branches of an `if`, the first that gives something known counts. */
export function declareAll(
  body: readonly Statement[],
  start: Scope,
  evaluate: Evaluate,
): { scope: Scope; result?: Slot } {
  const { module } = start;
  const results: (() => Value)[] = [];
  const exported: Table = { kind: 'table', module, members: new Map() };
  const walk = (statements: readonly Statement[], outer: Scope): Scope => {
    let scope = outer;
    for (const statement of statements) {
      const here = scope;
      if (statement.kind === 'block') walk(statement.body, scope);
      else if (statement.kind === 'alias') module.aliases.set(statement.name, statement);
      else if (statement.kind === 'return') {
        const find = (): Value => withSite(evaluate(statement.value, here), { ...statement, module });
        if (outer === start) results.unshift(find);
        else results.push(find);
      } else if (statement.scope === 'local' || statement.scope === 'export') {
        const [name = ''] = statement.path;
        const slot = new Slot(() => boundValue(statement, here, evaluate));
        if (statement.scope === 'export') exported.members.set(name, slot);
        scope = { ...scope, name, slot, outer: scope };
      } else assign(statement, scope, evaluate);
    }
    return scope;
  };
  const scope = walk(body, start);
  if (exported.members.size > 0) results.unshift(() => ({ sites: [], shape: exported }));
  const find = (): Value => {
    const values = results.map((result) => result());
    return values.find(({ shape }) => shape && shape.kind !== 'literal') ?? values[0] ?? UNKNOWN;
  };
  return { scope, result: results.length > 0 ? new Slot(find) : undefined };
}

function withSite(value: Value, { module, line, comment }: Site): Value {
  return { ...value, sites: [{ module, line, comment }, ...value.sites] };
}

function boundValue(binding: Binding, scope: Scope, evaluate: Evaluate): Value {
  const { module } = scope;
  const value = withSite(binding.value ? evaluate(binding.value, scope) : UNKNOWN, { ...binding, module });
  const table = tableIn(value);
  if (table && binding.path.length === 1) table.name ??= binding.path[0];
  return binding.type && binding.type.text !== 'any'
    ? { ...value, annotation: { type: binding.type, module } }
    : value;
}

function assign(binding: Binding, scope: Scope, evaluate: Evaluate): void {
  const [name = '', ...keys] = binding.path;
  const find = (): Value => boundValue(binding, scope, evaluate);
  if (name === DISCARDED) return void find();
  let slot = lookUp(scope, name);
  if (keys.length === 0) {
    const declared = slot?.value;
    if (!slot) scope.module.globals.set(name, new Slot(find));
    // Only a variable that was declared ahead takes a later value.
    else if (declared && !declared.shape) slot.set(() => ({ ...declared, ...find() }));
    return;
  }
  if (!slot) {
    slot = new Slot(() => UNKNOWN);
    scope.module.globals.set(name, slot);
  }
  for (const key of keys.slice(0, -1)) slot = slot && tableFor(slot, key, scope)?.members.get(key);
  if (slot) tableFor(slot, binding.path.at(-2), scope)?.members.set(keys.at(-1) ?? '', new Slot(find));
}

/** A value that is given members is a table, even if a call that cannot be followed made it. */
function tableFor(slot: Slot, name: string | undefined, { module }: Scope): Table | undefined {
  const { value } = slot;
  // What one module adds to another's table would show or not by the order of reading.
  if (value.shape) return value.required ? undefined : tableIn(value);
  const shape: Table = { kind: 'table', module, members: new Map(), name };
  slot.set(() => ({ ...value, shape }));
  return shape;
}
