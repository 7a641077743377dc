// Replaces string-width inside Ink. The original segments any text that is not ASCII, which a rule or an
// arrow makes most of ours. This way Ink also measures as the layout of a page does.
import { measure } from '../../formatters/monospace/cells.js';
import { ESCAPES } from '../terminal/escapes.js';

const ALL_ESCAPES = new RegExp(ESCAPES, 'g');

export default function stringWidth(text: string): number {
  return measure(text.replace(ALL_ESCAPES, ''));
}
