// The parts of a signature, in Luau or TypeScript, as far as drawing needs them.
import { measure } from './cells.js';
import type { Row } from './wrap.js';

/** How far the later lines of a signature are indented: deeper than the body below it. */
export const SIGNATURE_HANG = 4;
const SHORT_RESULT = 40;

/** Breaks a signature between its parameters. A row may still be too long, if one parameter is. */
export function signatureRows(text: string, width: number): Row[] {
  if (measure(text) <= width) return [{ start: 0, end: text.length }];
  const rows: Row[] = [];
  let [start, end, used] = [0, 0, 0];
  for (const next of breakPoints(text)) {
    const cells = measure(text.slice(end, next));
    if (end > start && used + cells > width) {
      rows.push({ start, end });
      start = text[end] === ' ' ? end + 1 : end;
      used = SIGNATURE_HANG - (start - end);
    }
    used += cells;
    end = next;
  }
  rows.push({ start, end });
  return rows;
}

function breakPoints(text: string): number[] {
  const points: number[] = [];
  let depth = 0;
  let inParameters = true;
  for (const { 0: mark, index } of text.matchAll(/[-=]>|\(\)|[()[\]{}<>,]/g)) {
    if (mark.length > 1) continue;
    if ('([{<'.includes(mark)) depth++;
    else if (mark !== ',') depth--;
    if (depth === 1 && (mark === ',' || (mark === '(' && inParameters))) points.push(index + 1);
    if (depth !== 0 || mark !== ')') continue;
    // An arrow and its result may have a line of their own.
    if (inParameters && text[index + 1] === ' ') points.push(index + 1);
    // A short result stays in one piece.
    if (inParameters && text.length - index <= SHORT_RESULT) break;
    inParameters = false;
  }
  // A property has no parameters, so its type takes the next line.
  const property = /^[^\s(]+:(?= )/.exec(text);
  if (property) points.unshift(property[0].length);
  if (points.at(-1) !== text.length) points.push(text.length);
  return points;
}
