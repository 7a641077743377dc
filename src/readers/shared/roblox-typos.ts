// Typos in the Markdown of Roblox's reference. They reach us from its repository and from @rbxts/types alike.

const FIXES: readonly (readonly [RegExp, string])[] = [
  // Links and italics from the days when the reference was a wiki.
  [/\[\[API:Class\/(\w+)\/(\w+)\|([^\]]+)\]\]/g, '`Class.$1.$2|$3`'],
  [/(?<![\w'])''(\w[\w ]*)''(?![\w'])/g, '*$1*'],
  // A link without its prefix. Its label is the member's name or a plain word; a union's is a type.
  // It may open with the mark of its position.
  [
    /`((?!Class\.|Datatype\.|Enum\.|Global\.|Library\.)(?:\ufdd2[\d:]+\ufdd3)?[A-Z]\w*\.(\w+)\|\2)`/g,
    '`Class.$1`',
  ],
  [
    /`((?:\ufdd2[\d:]+\ufdd3)?[A-Z]\w*\|(?!(?:number|string|boolean|nil|table|function|thread|buffer|vector)`)[a-z]+)`/g,
    '`Class.$1`',
  ],
  // A call without its opening backtick, which turns the rest of the line inside out.
  [/(?<=^|\s)(\w+\(\))`(\w+ [\w ]+)`(\w+)`/g, '`$1` $2 `$3`'],
  // Prose inside a fence: a lone sentence, or a last paragraph that the fence closes after.
  [/^```\n([A-Z][a-z]+ .*`.*\.)\n```$/gm, '$1'],
  [/\n\n([A-Z][a-z]+ (?:.+\n){0,5}.*`Class\..*\.)\n```\s*$/g, '\n```\n\n$1'],
];

const SAYS_DEPRECATED =
  /^(?:\(|An? )?deprecated\b|^This \w+ is deprecated\b|\b(?:is now|this|all values are) deprecated\b/i;

export function fixTypos(markdown: string): string {
  return FIXES.reduce((text, [typo, fixed]) => text.replace(typo, fixed), markdown);
}

/** Some topics lack the tag, and say so only in their summary. To mention a deprecated thing is not enough. */
export function saysDeprecated(summary: string): boolean {
  return SAYS_DEPRECATED.test(summary.replace(/\s+/g, ' '));
}
