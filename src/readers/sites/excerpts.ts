// The part of a file that an include asks for.

/** Lines are counted from 1. An end that is left out is the file's own. */
export function lineRange(text: string, first?: string, last?: string): string {
  if (!first && !last) return text;
  return text
    .split('\n')
    .slice(Math.max(Number(first || 1) - 1, 0), last ? Number(last) : undefined)
    .join('\n');
}

/** The lines between two comments that give the region's name, without the marks of other regions. */
export function markedRegion(
  text: string,
  name: string,
  opening: RegExp,
  closing: RegExp,
): string | undefined {
  const lines = text.split('\n');
  const first = lines.findIndex((line) => opening.exec(line)?.[1] === name);
  if (first < 0) return undefined;
  const last = lines.findIndex((line, index) => index > first && closing.exec(line)?.[1] === name);
  return lines
    .slice(first + 1, last < 0 ? undefined : last)
    .filter((line) => !opening.test(line) && !closing.test(line))
    .join('\n');
}
