// What a name means: follows imports, exports and namespaces to the declarations behind them.
import type { Node } from '@babel/types';
import type { Doc } from '../shared/typescript/jsdoc.js';
import type { Alias, Declaration, Module, Scope } from '../shared/typescript/model.js';
import type { Modules } from './modules.js';

/** A declaration, and the scope in which its names are looked up. */
export interface Part {
  readonly declaration: Declaration;
  readonly scope: Scope;
}

/** All that one name declares; nothing, if that lies outside the set. */
export type Meaning = readonly Part[];

/** A comment, and the scope in which its links are looked up. */
export interface ScopedDoc {
  readonly doc: Doc;
  readonly scope: Scope;
}

export interface Export {
  readonly alias: Alias;
  readonly scope: Scope;
}

export class Names {
  /** A file has no declaration to put a comment on, so that on `export * as Name` describes it. */
  readonly fileComments = new Map<Declaration, ScopedDoc>();
  readonly globals = new Map<string, Part[]>();
  readonly #modules: Modules;
  readonly #exports = new Map<Scope, Map<string, Export>>();
  /** The aliases being followed, so that a cycle ends. */
  readonly #following = new Set<Alias>();

  constructor(modules: Modules) {
    this.#modules = modules;
    for (const scope of modules.all.flatMap(globalScopes)) {
      for (const name of scope.declarations.keys()) {
        this.globals.set(name, [...(this.globals.get(name) ?? []), ...declaredIn(scope, name)]);
      }
    }
  }

  /** The meaning of a dotted name as written in `scope`. */
  lookUp(name: string, scope: Scope): Meaning {
    const [first = '', ...rest] = name.split('.');
    return this.#descend(this.#visible(first, scope), rest);
  }

  follow({ alias, scope }: Export): Meaning {
    if (this.#following.has(alias)) return [];
    this.#following.add(alias);
    const { from, name } = alias;
    const meaning = from === undefined ? this.lookUp(name ?? '', scope) : this.#imported(from, name, scope);
    this.#following.delete(alias);
    const found = meaning[0]?.declaration;
    if (alias.doc && found?.node.type === 'Program') this.fileComments.set(found, { doc: alias.doc, scope });
    return meaning;
  }

  /** A scope's own exports, then those of its `export *` modules. */
  exportsOf(start: Scope): ReadonlyMap<string, Export> {
    const known = this.#exports.get(start);
    if (known) return known;
    const found = new Map<string, Export>();
    const scopes = new Set([start]);
    for (const scope of scopes) {
      for (const [name, alias] of scope.exports) {
        const passedOn = scope === start || (name !== 'default' && name !== '=');
        if (passedOn && !found.has(name)) found.set(name, { alias, scope });
      }
      for (const star of scope.stars) {
        const body = this.#modules.find(star, scope)?.body;
        if (body) scopes.add(body);
      }
    }
    this.#exports.set(start, found);
    return found;
  }

  /** The exports of the namespaces among the parts. */
  contentsOf(meaning: Meaning): Map<string, Export> {
    return new Map(meaning.flatMap(({ declaration: { body } }) => (body ? [...this.exportsOf(body)] : [])));
  }

  #visible(name: string, from: Scope): Meaning {
    for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
      const own = declaredIn(scope, name);
      const global = this.globals.get(name);
      if (own.length > 0) return global?.some((part) => part.scope === scope) ? global : own;
      const alias = scope.imports.get(name);
      if (alias) return this.follow({ alias, scope });
    }
    return this.globals.get(name) ?? [];
  }

  #imported(from: string, name: string | undefined, scope: Scope): Meaning {
    const declaration = this.#modules.find(from, scope);
    if (!declaration?.body) return [];
    const assigned = this.exportsOf(declaration.body).get('=');
    const whole = assigned ? this.follow(assigned) : [{ declaration, scope: declaration.body }];
    return name === undefined || (assigned && name === 'default')
      ? whole
      : this.#descend(whole, name.split('.'));
  }

  #descend(start: Meaning, names: readonly string[]): Meaning {
    return names.reduce((meaning, name) => {
      const inner = meaning
        .map(({ declaration: { body } }) => body && this.exportsOf(body).get(name))
        .find(Boolean);
      return inner ? this.follow(inner) : [];
    }, start);
  }
}

function declaredIn(scope: Scope, name: string): Part[] {
  return scope.declarations.get(name)?.map((declaration) => ({ declaration, scope })) ?? [];
}

function globalScopes({ isModule, scope, ambient }: Module): Scope[] {
  const augmented = ambient.get('global')?.body;
  return [...(isModule ? [] : [scope]), ...(augmented ? [augmented] : [])];
}

export function sourceOf({ start, end }: Node, { file }: Scope): string {
  return file.text.slice(start ?? 0, end ?? 0);
}
