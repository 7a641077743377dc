// Signatures: the member's name stands out, and a long one breaks between its parameters.
import type { RawElement } from '../../raw/tree.js';
import { SIGNATURE_HANG, signatureRows } from '../monospace/signature.js';
import { signatureRuns } from '../signature-roles.js';
import { inline } from './inline.js';
import { cut, plainText, type Span } from './spans.js';
import type { State } from './state.js';

export function drawSignature(node: RawElement, state: State): void {
  const { sheet } = state;
  const spans = signatureSpans(node, state);
  const text = plainText(spans);
  const rows = signatureRows(text, sheet.proseRoom);
  sheet.begin();
  (rows.length > 1 ? cut(spans, rows) : [spans]).forEach((part, index) => {
    if (index === 0) sheet.text(part);
    else
      sheet.indented(SIGNATURE_HANG, () =>
        sheet.text(part, text.slice(rows[index - 1]?.end, rows[index]?.start)),
      );
  });
}

export function signatureSpans(node: RawElement, state: State): Span[] {
  const spans = inline(node.children, state);
  if (!state.highlighted) return spans;
  const runs = signatureRuns(plainText(spans));
  const colored: Span[] = [];
  cut(spans, runs).forEach((part, index) => {
    const role = runs[index]?.role;
    for (const span of part) {
      colored.push({ ...span, role: span.link !== undefined && role !== 'member' ? 'codeLink' : role });
    }
  });
  return colored;
}
