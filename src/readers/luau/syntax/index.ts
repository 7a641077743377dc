// A tolerant parser for Luau and its definition files. After an error it goes on at the next
// statement that starts a line, so that one mistake does not cost the file.
import { parseExpression } from './expressions.js';
import { Parser, SyntaxFault } from './parser.js';
import { collectDocComments, parseBlock, parseStatement } from './statements.js';
import type { Chunk, Comment, Fault, Statement } from './tree.js';

const OPENERS = new Set(['local', 'function', 'return', 'name', '@']);
/** A header may stand below a few lines of set-up. */
const HEADER_STATEMENTS = 3;
const LICENSE = /^(?:\W*(?:copyright|\(c\)|SPDX|(?:the )?MIT licen[sc]e|this (?:source|file).*licen[sc]e))/i;

export function parseChunk(source: string): Chunk {
  const parser = new Parser(source, { expression: parseExpression, block: parseBlock });
  const body: Statement[] = [];
  let header: Comment | undefined;
  let fault: Fault | undefined;
  for (let count = 0; !parser.at('eof'); count++) {
    const { index, token } = parser;
    try {
      const made = parseStatement(parser);
      if (count < HEADER_STATEMENTS && !body.some(definesApi))
        header ??= headerAmong(parser.commentsBefore(token), made[0], count === 0);
      for (const statement of made) body.push(statement);
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      fault ??= error.fault;
      if (parser.index === index) parser.next();
      while (!parser.at('eof') && !startsStatement(parser)) parser.next();
    }
  }
  collectDocComments(parser, parser.token);
  return { body, header, docComments: parser.docComments, fault };
}

function startsStatement({ token, source }: Parser): boolean {
  return OPENERS.has(token.type) && source[token.start - 1] === '\n';
}

function definesApi(statement: Statement): boolean {
  if (statement.kind !== 'binding') return statement.kind === 'alias';
  return statement.value?.kind === 'function' || statement.path.length > 1 || statement.scope === 'declare';
}

function headerAmong(
  comments: Comment[],
  next: Statement | undefined,
  isFirst: boolean,
): Comment | undefined {
  const touching = next && next.kind !== 'block' ? next.comment : undefined;
  return comments.find(({ form, line, text }) => {
    if (LICENSE.test(text)) return false;
    // A few words on a line are a label, such as "Services".
    if (form === 'line' && (!isFirst || text.split(/\s+/).length <= 3)) return false;
    return !next || line !== touching?.line || !definesApi(next);
  });
}
