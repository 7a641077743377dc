// Inline elements become spans. A line break is a `\n` in their text.
import { parseTopicHref } from '../../raw/reference.js';
import { childElements, type RawElement, type RawNode } from '../../raw/tree.js';
import { hiddenAddress, holdsBlocks, imageLabel, scriptMarks } from '../monospace/wording.js';
import type { Span, Style } from './spans.js';
import { pinAnchor, type State } from './state.js';

type Handler = (node: RawElement, style: Style, spans: Span[], state: State) => void;

const styled =
  (added: Style): Handler =>
  (node, style, spans, state) =>
    collect(node.children, { ...style, ...added }, spans, state);

const code: Handler = (node, style, spans, state) => {
  const isTitle = style.role === 'title' || style.role === 'heading' || style.role === 'subheading';
  const role = style.link !== undefined ? 'codeLink' : isTitle ? style.role : 'code';
  collect(node.children, { ...style, role }, spans, state);
};

const anchor: Handler = (node, style, spans, state) => {
  const href = node.attrs?.href;
  if (href === undefined) return collect(node.children, style, spans, state);
  const link = state.gathered.links.push({ href, line: 0 }) - 1;
  const role = style.role === 'code' || state.plainLinks ? 'codeLink' : 'link';
  const before = spans.length;
  collect(node.children, { ...style, role, link }, spans, state);
  const address = state.addresses ? hiddenAddress(node) : undefined;
  if (spans.length === before) spans.push({ ...style, role, link, text: parseTopicHref(href)?.ref || href });
  else if (address) spans.push({ text: ' ' }, { text: `(${address})`, role: 'quiet', link });
};

const script: Handler = (node, style, spans, state) => {
  const [before, after] = scriptMarks(node);
  if (before) spans.push({ ...style, text: before });
  collect(node.children, style, spans, state);
  if (after) spans.push({ ...style, text: after });
};

const swatch: Handler = ({ attrs }, style, spans) => {
  const color = attrs?.color ?? '';
  if (/^#[\da-f]{6}$/i.test(color)) spans.push({ text: '██', color }, { text: ' ' });
  if (color) spans.push({ ...style, role: 'quiet', text: color });
};

const HANDLERS: Readonly<Record<string, Handler>> = {
  a: anchor,
  code,
  b: styled({ bold: true }),
  strong: styled({ bold: true }),
  i: styled({ italic: true }),
  em: styled({ italic: true }),
  u: styled({ underline: true }),
  s: styled({ strike: true }),
  del: styled({ strike: true }),
  kbd: styled({ role: 'key' }),
  mark: styled({ role: 'mark' }),
  sup: script,
  sub: script,
  swatch,
  br: (_node, _style, spans) => spans.push({ text: '\n' }),
  img: (node, style, spans) => spans.push({ ...style, role: 'quiet', text: imageLabel(node) }),
};

function collect(nodes: readonly RawNode[], style: Style, spans: Span[], state: State): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RawNode;
    if (typeof node === 'string') {
      spans.push({ text: node, ...style });
      continue;
    }
    pinAnchor(node, state);
    const handler = HANDLERS[node.tag];
    if (handler) handler(node, style, spans, state);
    else collect(node.children, style, spans, state);
  }
}

export function inline(nodes: readonly RawNode[], state: State, style?: Style): Span[] {
  const spans: Span[] = [];
  collect(nodes, style ? { ...state.style, ...style } : state.style, spans, state);
  while (spans.at(-1)?.text === '\n') spans.pop();
  return spans;
}

/** Draws what an element holds, be it blocks or a run of text. */
export function drawContent(node: RawElement, state: State): void {
  if (holdsBlocks(node)) for (const block of childElements(node)) state.draw(block, state);
  else state.sheet.paragraph(inline(node.children, state));
}
