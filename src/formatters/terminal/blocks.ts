// One small handler for each kind of block.
import { noteKind, noteTitle } from '../../raw/blocks.js';
import { expandToc } from '../../raw/contents.js';
import { childElements, element, type RawElement } from '../../raw/tree.js';
import { measure } from '../monospace/cells.js';
import { wrap } from '../monospace/wrap.js';
import { drawCode } from './code.js';
import { drawHeading, ruleWidth } from './headings.js';
import { drawContent, inline } from './inline.js';
import { drawDefinitions, drawList } from './lists.js';
import { drawNavigation } from './navigation.js';
import { drawSection } from './sections.js';
import { drawSignature } from './signature.js';
import { cut, plainText, type Span, type Style } from './spans.js';
import { pinAnchor, type State } from './state.js';
import { drawTable } from './table.js';

type Handler = (node: RawElement, state: State) => void;

const BAR = '┃ ';

/** A block with a blank line on each side. */
const apart =
  (handler: Handler): Handler =>
  (node, state) => {
    state.sheet.space();
    handler(node, state);
    state.sheet.space();
  };

const text =
  (style: Style): Handler =>
  (node, state) =>
    state.sheet.paragraph(inline(node.children, state, style));

const paragraph: Handler = (node, state) => {
  const kind = node.attrs?.class;
  // A default stands with the signature and the tags.
  if (kind === 'default') state.sheet.hug();
  const style: Style | undefined = kind === 'quiet' || kind === 'default' ? { role: 'quiet' } : undefined;
  state.sheet.paragraph(inline(node.children, state, style));
};

const note: Handler = (node, state) => {
  const role = noteKind(node);
  const blocks = childElements(node);
  // A one-word title runs into the text, so that a short notice takes one line.
  const opening = node.attrs?.title === undefined && blocks[0]?.tag === 'p' ? blocks.shift() : undefined;
  state.sheet.behind({ text: BAR, role }, () => {
    const title: Span[] = [{ text: noteTitle(node) + (opening ? ':' : ''), role, bold: true }];
    if (opening) pinAnchor(opening, state);
    state.sheet.paragraph(opening ? title.concat({ text: ' ' }, inline(opening.children, state)) : title);
    if (!opening) state.sheet.hug();
    for (const block of blocks) state.draw(block, state);
  });
};

const details: Handler = (node, state) => {
  const blocks = childElements(node);
  const summary = blocks[0]?.tag === 'summary' ? blocks.shift() : undefined;
  if (!summary) return drawContent(node, state);
  pinAnchor(summary, state);
  state.sheet.beside([{ text: '▾ ', role: 'quiet' }], () => {
    text({ bold: true })(summary, state);
    for (const block of blocks) state.draw(block, state);
  });
};

const tags: Handler = (node, state) => {
  const labels = childElements(node).flatMap((tag, index) => {
    pinAnchor(tag, state);
    return index > 0 ? [' · ', ...tag.children] : tag.children;
  });
  const { sheet } = state;
  const spans = inline(labels, state, { role: 'quiet' });
  if (spans.length === 0) return;
  const text = plainText(spans);
  if (measure(text) <= sheet.proseRoom) return sheet.paragraph(spans);
  // A tag's own spaces are hidden from the wrapping, so that a line ends between two tags.
  const joined = text.replace(/[^·]+·?/g, (tag) =>
    measure(tag) > sheet.proseRoom ? tag : tag.replace(/(?<=.) (?=.)/g, 'x'),
  );
  const rows = wrap(joined, sheet.proseRoom);
  sheet.begin();
  cut(spans, rows).forEach((part, index) => {
    sheet.write(part, index === 0 ? undefined : text.slice(rows[index - 1]?.end, rows[index]?.start));
  });
};

const rule: Handler = (_node, { sheet }) =>
  sheet.paragraph([{ text: '─'.repeat(ruleWidth(sheet)), role: 'border' }]);

const contents: Handler = (node, state) => drawContent(element('div', expandToc(node, state.topic)), state);

const heading: Handler = (node, state) => {
  if (node !== state.titleHeading) drawHeading(node.children, state);
};

const HANDLERS: Readonly<Record<string, Handler>> = {
  section: drawSection,
  p: apart(paragraph),
  h1: heading,
  h2: heading,
  h3: heading,
  h4: heading,
  h5: heading,
  h6: heading,
  ul: apart(drawList),
  ol: apart(drawList),
  dl: apart(drawDefinitions),
  nav: drawNavigation,
  pre: apart(drawCode),
  table: apart(drawTable),
  aside: apart(note),
  blockquote: apart((node, state) =>
    state.sheet.behind({ text: BAR, role: 'border' }, () => drawContent(node, state)),
  ),
  details: apart(details),
  summary: apart(text({ bold: true })),
  caption: text({ bold: true }),
  figcaption: apart(text({ role: 'quiet', italic: true })),
  hr: apart(rule),
  signature: drawSignature,
  tags,
  toc: contents,
};

export function drawBlock(node: RawElement, state: State): void {
  pinAnchor(node, state);
  (HANDLERS[node.tag] ?? drawContent)(node, state);
}
