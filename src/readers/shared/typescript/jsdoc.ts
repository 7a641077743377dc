// Splits a JSDoc comment into its text and its tags.

export interface DocTag {
  readonly name: string;
  /** What follows the name. Later lines keep their indentation. */
  readonly text: string;
  readonly line: number;
  /** Whether it is written as Flatworm's tags are: `@example:`. */
  readonly hasColon: boolean;
}

export interface Doc {
  readonly text: string;
  readonly tags: readonly DocTag[];
  /** Where it starts in its file. */
  readonly line: number;
  readonly column: number;
  /** What stands between its delimiters. */
  readonly source: string;
}

// Flatworm writes a colon after a tag. `@scope/package` at the start of a line is no tag.
const TAG = /^\s*@([A-Za-z_][\w-]*)(?:(:)|(?=[\s{])|$)[ \t]*(.*)$/;
const TAG_AFTER_TEXT =
  /`[^`]*`|\s(?=@(?:param|returns?|deprecated|default|defaultValue|task|hidden|internal|see)(?:\s|$))/g;
const FILE_TAGS = ['_section', '_subsection', 'module', 'packageDocumentation', 'file', 'fileoverview'];

/** `comment` is what stands between the delimiters. */
export function parseDoc(comment: string, line: number, column = 1): Doc {
  const intro: string[] = [];
  const tags: (Omit<DocTag, 'text'> & { lines: string[] })[] = [];
  let fenced = false;
  for (const [offset, whole] of withoutMargin(comment).entries()) {
    const inCode = fenced || tags.at(-1)?.name === 'example';
    for (const text of inCode ? [whole] : splitBeforeTags(whole)) {
      const [, name, colon, rest = ''] = (fenced ? null : TAG.exec(text)) ?? [];
      if (name !== undefined)
        tags.push({ name, hasColon: colon === ':', lines: [rest], line: line + offset });
      else (tags.at(-1)?.lines ?? intro).push(text);
    }
    if (/^\s*(?:@example\s+)?(?:```[^`]*|~~~.*)$/.test(whole)) fenced = !fenced;
  }
  return {
    text: dedent(intro.join('\n')).trim(),
    tags: tags.map(({ lines, ...tag }) => ({ ...tag, text: lines.join('\n').trimEnd() })),
    line,
    column,
    source: comment,
  };
}

function withoutMargin(comment: string): string[] {
  const [first = '', ...rest] = comment.replace(/^\*+/, '').split('\n');
  // Where the author drew no margin of stars, a star starts a list item or emphasis.
  const starred = rest.find((text) => text.trim() !== '')?.trimStart()[0] === '*';
  const lines = starred ? rest.map((text) => text.replace(/^\s*\*/, '')) : rest;
  return [first.trimStart(), ...dedent(lines.join('\n')).split('\n')];
}

function splitBeforeTags(text: string): string[] {
  if (!text.includes(' @')) return [text];
  return text.replace(TAG_AFTER_TEXT, (match) => (match.startsWith('`') ? match : '\n')).split('\n');
}

export function dedent(text: string): string {
  const lines = text.split('\n');
  let margin = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line.trim() !== '') margin = Math.min(margin, line.search(/\S/));
  return lines.map((line) => line.slice(margin)).join('\n');
}

export function tagsNamed(doc: Doc | undefined, ...names: string[]): DocTag[] {
  return doc?.tags.filter((tag) => names.includes(tag.name)) ?? [];
}

export function describesFile(doc: Doc): boolean {
  return tagsNamed(doc, ...FILE_TAGS).length > 0;
}

export interface ParameterDoc {
  readonly name: string;
  readonly text: string;
  /** As code. */
  readonly default?: string;
}

/** `name`, `name:`, `[name]` or `[name=value]`, where the value may hold brackets of its own. */
const PARAMETER =
  /^(?:\[(?<optional>[^\]=]+)(?:=(?<value>(?:[^[\]]|\[[^[\]]*\])*))?\]|(?<plain>[^\s:]+):?)\s*(?:-\s+)?(?<text>.*)$/s;

/** The `@param` tags, in any of the forms `name text`, `name - text` and `{Type} [name=1] text`. */
export function parameterDocs(doc: Doc | undefined): ParameterDoc[] {
  return tagsNamed(doc, 'param', 'arg', 'argument').flatMap((tag) => {
    const { optional, plain, value, text = '' } = PARAMETER.exec(withoutType(tag.text))?.groups ?? {};
    const name = optional?.trim() ?? plain;
    return name ? [{ name, text, default: value?.trim() || undefined }] : [];
  });
}

export function returnsDoc(doc: Doc | undefined): string {
  return withoutType(tagsNamed(doc, 'returns', 'return')[0]?.text ?? '').replace(/^-\s+/, '');
}

function withoutType(text: string): string {
  return text.trim().replace(/^\{(?!@)(?:[^{}]|\{[^{}]*\})*\}\s*/, '');
}
