// Follows values through an example from top to bottom, and puts each name that it meets to `Names`.
// Blocks are not tracked: a variable is whatever it was last declared, assigned or tested to be.
import type { Api } from './api.js';
import type { Example } from './examples.js';
import { Names, type Use, type Value } from './names.js';
import type { Token } from './tokens.js';

const CLOSERS = { '(': ')', '{': '}', '[': ']', '<': '>' };
const ASSIGNS = /^(\.\.|\/\/|[-+*/%^])?=$/;
const CONNECTS = /^(Connect|Once|Wait|ConnectParallel)$/;
const OPERATOR = /^(\.\.|\/\/|[-+*/%^<>]|[=~<>]=|and|or)$/;

export class Walk {
  readonly names: Names;
  /** What the example uses without declaring it, such as `game` or `math.floor`. */
  readonly globals = new Set<string>();
  private readonly variables = new Map<string, Value>();
  private readonly tokens: Token[];
  private at = 0;

  constructor(api: Api, example: Example, tokens: readonly Token[]) {
    this.tokens = tokens.filter(({ kind }) => kind !== 'comment');
    const defined = example.code.matchAll(/function [\w.]+[.:](\w+)|(\w+) = function/g);
    this.names = new Names(api, example, new Set([...defined].map((match) => match[1] ?? match[2])));
    this.until(undefined);
  }

  private peek(ahead = 0): string | undefined {
    return this.tokens[this.at + ahead]?.text;
  }

  private isName(ahead = 0): boolean {
    return this.tokens[this.at + ahead]?.kind === 'name';
  }

  private take(text: string): boolean {
    if (this.peek() !== text) return false;
    this.at += 1;
    return true;
  }

  /** Gives the last value before the closer. `handed` are the arguments of a function written here. */
  private until(closer: string | undefined, handed: Value[] = []): Value {
    let last: Value = {};
    while (this.at < this.tokens.length && !this.take(closer)) {
      if (this.take('function')) this.function(handed);
      else if (this.take('local') || (this.isName(1) && this.take('const'))) this.declaration();
      else if (this.take('for')) this.loop();
      else if (this.isName(1) && this.take('type')) this.alias();
      else if (this.isName() && this.peek(1) === '=') this.assignment(closer === '}');
      else last = this.expression();
    }
    return last;
  }

  private bindings(): { name: string; stated?: Value }[] {
    const found = [];
    while (this.isName() || this.peek() === '...') {
      const name = this.tokens[this.at++].text;
      found.push({ name, stated: this.take(':') ? this.type() : undefined });
      if (!this.take(',')) break;
    }
    return found;
  }

  private bind(bindings: { name: string; stated?: Value }[], values: Value[]): void {
    bindings.forEach(({ name, stated }, index) => {
      this.variables.set(name, stated ?? this.names.variable(name, values[index] ?? {}));
    });
  }

  private declaration(): void {
    const bindings = this.bindings();
    const values: Value[] = [];
    if (this.take('=') && this.peek() !== 'function')
      do values.push(this.expression());
      while (this.take(','));
    this.bind(bindings, values);
  }

  private assignment(isField: boolean): void {
    const name = this.peek();
    this.at += 2;
    const value = this.peek() === 'function' ? {} : this.expression();
    if (!isField && (value.owner || !this.variables.has(name))) this.bind([{ name }], [value]);
  }

  private loop(): void {
    const bindings = this.bindings();
    const overItems = this.take('in');
    if (this.peek() === 'ipairs' || this.peek() === 'pairs') this.at += 1;
    this.bind(bindings, overItems ? [{}, this.expression().item] : []);
  }

  private function(handed: Value[]): void {
    if (this.isName() && this.peek(1) === '(') this.variables.set(this.peek(), {});
    else if (this.isName() && !this.variables.has(this.peek())) this.globals.add(this.peek());
    while (!this.take('('))
      if (this.tokens[this.at++].text === ':') this.variables.set('self', { own: true });
    this.bind(this.bindings(), handed);
    this.take(')');
    if (this.take(':')) this.type();
  }

  private alias(): void {
    while (!this.take('=')) this.at += 1;
    this.type();
  }

  private type(): Value {
    const { line } = this.tokens[this.at];
    const start = this.at;
    do {
      this.take('...');
      if (!CLOSERS[this.peek()]) this.at += 1;
      if (this.take('.')) this.at += 1;
      if (this.tokens[this.at]?.line === this.tokens[this.at - 1].line || this.at === start)
        this.skipBrackets();
      while (this.take('?') || this.take('...'));
    } while (this.take('|') || this.take('&') || this.take('->'));
    const written = this.tokens.slice(start, this.at).map(({ text }) => text);
    const type = written.join('').replace(/\?$/, '');
    return /^\{?[\w.]+\}?$/.test(type) ? this.names.annotation(type, line) : {};
  }

  private skipBrackets(): void {
    const closer = CLOSERS[this.peek()];
    if (!closer) return;
    this.at += 1;
    while (this.at < this.tokens.length && !this.take(closer)) {
      if (CLOSERS[this.peek()]) this.skipBrackets();
      else this.at += 1;
    }
  }

  private expression(): Value {
    let value = this.chain();
    while (OPERATOR.test(this.peek())) {
      const operator = this.tokens[this.at++].text;
      const right = this.peek() === 'function' ? {} : this.chain();
      value =
        operator === 'and' || (operator === 'or' && !value.owner) ? right : operator === 'or' ? value : {};
    }
    return value;
  }

  /** One operand, with the members, indexes and calls that follow it. */
  private chain(): Value {
    const { kind, text: first, line } = this.tokens[this.at++];
    let value: Value = {};
    if (first === '(') value = this.until(')');
    else if (first === '{') {
      this.until('}');
      return this.take('::') ? this.type() : { own: true };
    } else if (kind !== 'name') return kind === 'string' ? this.names.ofType('string') : {};
    else if (this.variables.has(first)) value = this.variables.get(first);
    else {
      this.globals.add(this.peek() === '.' ? `${first}.${this.peek(1)}` : first);
      value = this.names.global(first, line);
    }

    const start = this.at;
    for (let receiver: Value = {}; ; ) {
      const { line } = this.tokens[this.at - 1];
      if ((this.peek() === '.' || this.peek() === ':') && this.isName(1)) {
        receiver = value;
        value = this.names.member(receiver, this.peek(1), this.use(), this.tokens[this.at + 1].line);
        this.at += 2;
      } else if (this.take('[')) {
        this.until(']');
        value = value.item ?? {};
      } else if (this.take('(')) {
        const isText = this.tokens[this.at].kind === 'string' && /^[,)]$/.test(this.peek(1));
        const result = this.names.call(receiver, value, isText ? this.peek().slice(1, -1) : undefined, line);
        const isTest = value.member?.name === 'Object:IsA';
        if (isTest && this.at === start + 3) this.narrow(first, result);
        this.until(')', this.names.eventArguments(receiver));
        value = isTest ? {} : result;
      } else if (this.take('::')) value = this.type();
      else return value;
    }
  }

  /** After tests for two classes, a variable may be either, so it is taken for what they share. */
  private narrow(name: string, tested: Value): void {
    const known = this.variables.get(name)?.owner;
    const shared = known && tested.owner?.lineage.find((each) => known.lineage.includes(each));
    this.variables.set(name, shared && shared !== known ? { owner: shared } : tested);
  }

  private use(): Use {
    const next = this.peek(2);
    if (this.peek() === ':') return 'method';
    if (next === '(') return 'call';
    if (ASSIGNS.test(next)) return 'assign';
    if (next === ':' && CONNECTS.test(this.peek(3))) return 'connect';
    return next === '.' || next === ':' || next === '::' ? 'step' : 'read';
  }
}
