// The place in a file's tokens, which the rules for types, expressions and statements share.
import { gatherComments } from './comments.js';
import { type Token, tokenize } from './lexer.js';
import type { Comment, DocComment, Expression, Fault, Statement } from './tree.js';

/** The rules recurse through one another, so each reaches the others from here. */
export interface Grammar {
  expression(parser: Parser): Expression;
  block(parser: Parser): Statement[];
}

export class SyntaxFault extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

/** Far above real code, and far below what the stack holds. */
const DEEPEST = 200;

export class Parser {
  readonly tokens: readonly Token[];
  readonly docComments: DocComment[] = [];
  token: Token;
  index = 0;
  #depth = 0;

  constructor(
    readonly source: string,
    readonly grammar: Grammar,
  ) {
    this.tokens = tokenize(source);
    this.token = this.peek(0);
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)] as Token;
  }

  next(): Token {
    const { token } = this;
    if (token.type !== 'eof') this.token = this.tokens[++this.index] as Token;
    return token;
  }

  at(type: string): boolean {
    return this.token.type === type;
  }

  /** For the words that are keywords only in some places, such as `type`. */
  atWord(word: string): boolean {
    return this.token.type === 'name' && this.token.text === word;
  }

  accept(type: string): boolean {
    return this.at(type) && Boolean(this.next());
  }

  expect(type: string): Token {
    return this.at(type) ? this.next() : this.fail(type === 'name' ? 'a name' : `"${type}"`);
  }

  /** One or more items with commas between. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  fail(expected: string): never {
    const { type, text } = this.token;
    const found = type === 'eof' ? 'the end of the file' : `"${text.split('\n')[0]?.slice(0, 30)}"`;
    return this.refuse(type.includes(' ') ? type : `expected ${expected}, found ${found}`);
  }

  refuse(message: string): never {
    const { start, line } = this.token;
    const column = start - (start > 0 ? this.source.lastIndexOf('\n', start - 1) : -1);
    throw new SyntaxFault({ line, column, message });
  }

  nested<Node>(rule: (parser: Parser) => Node): Node {
    if (this.#depth === DEEPEST) this.refuse(`the code is nested more than ${DEEPEST} levels deep`);
    this.#depth++;
    try {
      return rule(this);
    } finally {
      this.#depth--;
    }
  }

  /** The comments before a token, but for one that trails the line above. */
  commentsBefore({ comments }: Token): Comment[] {
    return comments ? gatherComments(comments.filter(({ trails }) => !trails)) : [];
  }

  /** The comment that touches a token from above. */
  leading(token: Token): Comment | undefined {
    const comment = token.comments && this.commentsBefore(token).at(-1);
    return comment && comment.endLine >= token.line - 1 ? comment : undefined;
  }

  /** The comment at the end of the line that was just read. */
  trailing(): Comment | undefined {
    const first = this.token.comments?.[0];
    return first?.trails ? gatherComments([first])[0] : undefined;
  }
}
