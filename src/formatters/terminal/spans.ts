// Text tagged by meaning. A theme gives it colors last.
import type { NoteKind } from '../../raw/blocks.js';
import type { TokenKind } from '../highlight/index.js';
import { measure } from '../monospace/cells.js';
import type { Row } from '../monospace/wrap.js';

type PageRole =
  | 'title'
  | 'heading'
  | 'subheading'
  | 'member'
  | 'parameter'
  | 'code'
  | 'link'
  | 'codeLink'
  | 'key'
  | 'mark'
  | 'quiet'
  | 'border';

type BrowserRole = 'selection' | 'find' | 'findCurrent' | 'label' | 'match' | 'hintKey' | 'accent';

export type Role = PageRole | BrowserRole | NoteKind | TokenKind;

export interface Style {
  readonly role?: Role;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  /** A swatch's own color, `#rrggbb`. */
  readonly color?: string;
  /** An index into the layout's links. */
  readonly link?: number;
}

export interface Span extends Style {
  readonly text: string;
}

export function plainText(spans: readonly Span[]): string {
  return spans.reduce(withText, '');
}

function withText(text: string, span: Span): string {
  return text + span.text;
}

export function widthOf(spans: readonly Span[]): number {
  return measure(plainText(spans));
}

/** The spans within each range of their text. The ranges are in order. */
export function cut(spans: readonly Span[], ranges: readonly Row[]): Span[][] {
  let index = 0;
  let offset = 0;
  return ranges.map(({ start, end }) => {
    const part: Span[] = [];
    for (let span = spans[index]; span && offset < end; span = spans[++index]) {
      const text = span.text.slice(Math.max(start - offset, 0), end - offset);
      if (text !== '') part.push(text.length === span.text.length ? span : { ...span, text });
      if (offset + span.text.length > end) break;
      offset += span.text.length;
    }
    return part;
  });
}
