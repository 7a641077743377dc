// Where the names in signatures and comments lead.
import type { Diagnostic } from '../../raw/diagnostics.js';
import { isWebAddress, topicHref } from '../../raw/reference.js';
import type { Alias, Declaration, Scope } from '../shared/typescript/model.js';
import type { Categories } from './categories.js';
import type { Symbols } from './collect.js';
import type { References } from './layout.js';
import type { Names } from './names.js';
import type { ApiSymbol } from './symbol.js';

export interface Target {
  /** None for something that the package declares and does not document. */
  readonly href?: string;
  readonly title: string;
  readonly isCode: boolean;
}

export class Links {
  readonly warnings: Diagnostic[] = [];
  readonly #byName = new Map<string, ApiSymbol>();

  constructor(
    readonly names: Names,
    readonly symbols: Symbols,
    readonly categories: Categories,
    readonly references: References,
  ) {
    for (const symbol of symbols.all.toReversed()) this.#byName.set(symbol.name, symbol);
  }

  refOf(symbol: ApiSymbol): string {
    return this.references.get(symbol) ?? '';
  }

  hrefOf(symbol: ApiSymbol): string {
    return topicHref(this.refOf(symbol));
  }

  /** The symbol that a signature means. */
  mentioned(alias: Alias, scope: Scope): ApiSymbol | undefined {
    return this.symbols.of(this.names.follow({ alias, scope }));
  }

  /** What a comment in `scope`, on `symbol`, means by `Class.member`, `Class#member`, `Class-member` or an anchor. */
  target(written: string, scope: Scope, symbol?: ApiSymbol): Target | undefined {
    if (isWebAddress(written)) return { href: written, title: written, isCode: false };
    const category = this.categories.anchors.get(written);
    if (category) return { href: topicHref(category.ref), title: category.title, isCode: false };
    const title = written.replace(/^(?:api:|#)/, '').replace(/[#-]/g, '.');
    const [first = '', ...rest] = title.replace(/\(\)$/, '').split(/[.:]/);
    const declared = this.names.lookUp(first, scope);
    const near = (): ApiSymbol | undefined =>
      this.#members(symbol, first)[0] ?? this.#members(symbol?.parent, first)[0];
    const start = this.symbols.of(declared) ?? near() ?? this.#byName.get(first);
    const found = rest.reduce((owner, word) => this.#members(owner, word)[0], start);
    if (found) return { href: this.hrefOf(found), title, isCode: true };
    return declared.length > 0 ? { title, isCode: true } : undefined;
  }

  baseOf({ parts }: ApiSymbol): ApiSymbol | undefined {
    return parts.flatMap(({ declaration, scope }) => this.#symbolsNamed(declaration.bases, scope))[0];
  }

  /** The symbol whose comments describe this one: itself, or else the member that it overrides or implements. */
  documented(symbol: ApiSymbol): ApiSymbol {
    const hasComment = ({ parts }: ApiSymbol): boolean => parts.some(({ declaration }) => declaration.doc);
    if (hasComment(symbol) || symbol.word === 'constructor') return symbol;
    return this.#members(symbol.parent, symbol.word).find(hasComment) ?? symbol;
  }

  /** The members of one name in `owner` and in all that it extends or implements, nearest first. */
  #members(owner: ApiSymbol | undefined, word: string): ApiSymbol[] {
    const family = new Set(owner && [owner]);
    for (const { parts } of family) {
      for (const { declaration, scope } of parts) {
        for (const base of this.#symbolsNamed([...declaration.bases, ...declaration.contracts], scope))
          family.add(base);
      }
    }
    return [...family].flatMap(
      ({ children, guests }) => children.get(word) ?? guests.find((guest) => guest.word === word) ?? [],
    );
  }

  /** A hidden class stands for its own bases. */
  #symbolsNamed(names: readonly string[], scope: Scope, passed = new Set<Declaration>()): ApiSymbol[] {
    return names.flatMap((name) => {
      const meaning = this.names.lookUp(name, scope);
      const fresh = meaning.filter(({ declaration }) => !passed.has(declaration) && passed.add(declaration));
      return (
        this.symbols.of(meaning) ??
        fresh.flatMap((part) => this.#symbolsNamed(part.declaration.bases, part.scope, passed))
      );
    });
  }
}
