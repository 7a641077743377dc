// The Luau examples of a Markdown file, read from its text so that a writer needs no rebuild.
import MarkdownIt from 'markdown-it';

export interface Example {
  readonly code: string;
  /** The line of the file that holds the opening fence. */
  readonly fenceLine: number;
  readonly page: string;
  /** The nearest heading above, which on an API page is a member's name. */
  readonly heading: string;
}

/** `line` counts from the example's first. */
export interface Problem {
  readonly line: number;
  readonly message: string;
}

const markdown = new MarkdownIt().disable('inline');

export function examplesIn(text: string, page: string): Example[] {
  const examples: Example[] = [];
  let heading = '';
  markdown.parse(text, {}).forEach((token, index, tokens) => {
    if (token.type === 'heading_open') heading = tokens[index + 1].content;
    if (token.type === 'fence' && /^luau?\b/.test(token.info))
      examples.push({ code: token.content, fenceLine: token.map[0] + 1, page, heading });
  });
  return examples;
}
