// The package's generator joins the lines of Roblox's Markdown, and so breaks tables, lists and code.

const FIXES: readonly (readonly [RegExp, string])[] = [
  // An escape against the end of the comment.
  [/\\\//g, '/'],
  // A backtick as code.
  [/(?<=\w) ``` /g, ' `` ` `` '],
  // A table's first row, or a list's first item, after the text that leads to it.
  [/^ *([^|\n]+?) (\|.*\|\n\| ?:?-)/gm, '\n$1\n\n$2'],
  [/^(?!- )(.*?[:.]) (- .*\n- )/gm, '$1\n\n$2'],
];
const UNFINISHED_ROW = /^\|.*[^|\n]\n+(?:[^|\n]+\n+)*?[^|\n]+\|$/gm;
const LINKED_CODE = /`[^`\n]+`/g;
const JOINED_CODE = /(?<=^```\w+\n).*(?=\n```)/gm;

/**
 * Moves text, which may be only a full stop, off the line of a closing fence. This is done to the
 * source, because a comment whose fence stays open would take its tags for code.
 */
export function closeFences(source: string): string {
  return source.replace(/^( *\* )``` (?:\.$)?/gm, '$1```\n$1');
}

export function restoreLineBreaks(markdown: string): string {
  return FIXES.reduce((text, [broken, fixed]) => text.replace(broken, fixed), markdown)
    .replace(UNFINISHED_ROW, (row) => row.replace(/\n+/g, ' '))
    .replace(/^\|.*/gm, (row) => row.replace(LINKED_CODE, (code) => code.replace(/(?<!\\)\|/g, '\\|')))
    .replace(JOINED_CODE, (code) => (code.includes('   ') ? unjoin(code) : code));
}

/** Indentation shows where lines began. */
function unjoin(code: string): string {
  return code.replace(/ ( {2,})/g, '\n$1').replace(/ \}$/, '\n}');
}
