// Splits Luau that is known to compile. luau-web does not give out its syntax tree.

export interface Token {
  readonly kind: 'name' | 'keyword' | 'string' | 'number' | 'symbol' | 'comment';
  /** A string keeps its quotes, so that it never equals a symbol. */
  readonly text: string;
  readonly line: number;
}

const KEYWORDS = new Set(
  'and break continue do else elseif end false for function if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);
const TOKEN = new RegExp(
  [
    /(?<comment>--\[(?<fence>=*)\[[\s\S]*?\]\k<fence>\]|--.*)/,
    /(?<string>"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\[(?<level>=*)\[[\s\S]*?\]\k<level>\])/,
    /(?<name>[A-Za-z_]\w*)/,
    /(?<number>\.?\d[\w.]*)/,
    /(?<symbol>\.\.\.|(?:\.\.|\/\/|[-+*/%^=~<>])=|\.\.|\/\/|::|->|\S)/,
  ]
    .map((part) => part.source)
    .join('|'),
  'g',
);
const INTERPOLATED_TEXT = /(?:\\u\{\w*\}|\\[\s\S]|[^\\`{])*([`{])/y;

/** An interpolated string comes out as an empty string joined to each of its expressions. */
export function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  const braces: ('table' | 'interpolation')[] = [];
  let line = 1;
  let counted = 0;
  const add = (kind: Token['kind'], ...texts: string[]) => {
    for (const text of texts) tokens.push({ kind, text, line });
  };

  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    for (; counted < match.index; counted++) if (code[counted] === '\n') line += 1;
    const [text] = match;
    if (text === '{') braces.push('table');
    const endsExpression = text === '}' && braces.pop() === 'interpolation';
    if (text === '`' || endsExpression) {
      if (endsExpression) add('symbol', ')');
      else add('string', '""');
      INTERPOLATED_TEXT.lastIndex = TOKEN.lastIndex;
      const startsExpression = INTERPOLATED_TEXT.exec(code)[1] === '{';
      TOKEN.lastIndex = INTERPOLATED_TEXT.lastIndex;
      if (!startsExpression) continue;
      braces.push('interpolation');
      add('symbol', '..', '(');
    } else {
      const kind = (['comment', 'string', 'name', 'number', 'symbol'] as const).find(
        (each) => match.groups[each],
      );
      add(KEYWORDS.has(text) ? 'keyword' : kind, text);
    }
  }
  return tokens;
}
