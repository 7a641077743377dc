// What the site's components, and the HTML that needs a browser, become in Raw.
import { codeBlock, type NoteKind, note, paragraph } from '../../../raw/blocks.js';
import { isWebAddress } from '../../../raw/reference.js';
import { type Attributes, element, isElement, link, type RawNode, textOf } from '../../../raw/tree.js';
import { isBlock } from '../../../raw/vocabulary.js';

export interface Use {
  readonly attrs: Attributes;
  readonly children: readonly RawNode[];
  /** The web page that holds the component. */
  readonly url: string;
}

type Component = (use: Use) => readonly RawNode[];

const SEVERITIES: ReadonlyMap<string, NoteKind> = new Map([
  ['success', 'tip'],
  ['warning', 'warning'],
  ['error', 'caution'],
]);

/** In pixels. A picture this small with no description is an ornament. */
const ICON_WIDTH = 40;

const wrap =
  (tag: string): Component =>
  ({ children }) => [element(tag, children)];

/** Layout has no meaning in a terminal, but what it kept apart stays apart. */
const layout: Component = ({ children }) => inParagraphs(children);

export const COMPONENTS: ReadonlyMap<string, Component> = new Map(
  Object.entries<Component>({
    Alert: alert,
    AlertTitle: ({ children }) => [element('p', [element('strong', children)], { class: 'alert-title' })],
    Tabs: layout,
    TabItem: ({ attrs, children }) => [
      element('details', [element('summary', [attrs.label ?? '']), ...inParagraphs(children)]),
    ],
    Accordion: wrap('details'),
    BaseAccordion: wrap('details'),
    AccordionSummary: wrap('summary'),
    AccordionDetails: layout,
    Grid: layout,
    GridContainer: layout,
    Card: layout,
    CardContent: layout,
    CardActions: layout,
    CardMedia: ({ attrs }) => inParagraphs(image(attrs)),
    Chip: ({ attrs, children }) =>
      linked(attrs.href, [element('mark', attrs.label ? [attrs.label] : children)]),
    Typography: typography,
    KeyboardInput: wrap('kbd'),
    ColorSwatch: ({ attrs }) => swatch(attrs.value ?? ''),
    UseStudioButton: ({ attrs }) =>
      attrs.placeId
        ? [link(`https://www.roblox.com/games/${attrs.placeId}`, 'Open the place on Roblox')]
        : [],
    img: ({ attrs }) => image(attrs),
    video: player('Watch the video'),
    audio: player('Listen to the audio'),
    iframe: ({ attrs, url }) => {
      const video = /youtube(?:-nocookie)?\.com\/embed\/([\w-]{11})(?:\?|$)/.exec(attrs.src ?? '')?.[1];
      return video
        ? [paragraph(link(`https://www.youtube.com/watch?v=${video}`, 'Watch the video'))]
        : [paragraph(link(webOr(attrs.src, url), attrs.title || 'Open the embedded page'))];
    },
  }),
);

/** A component that we do not know shows its content, or else the words that it was given. */
export function unknownComponent({ attrs, children }: Use): readonly RawNode[] {
  const words = [attrs.title, attrs.label, attrs.description].filter(Boolean).join(': ');
  const content = children.some((child) => isElement(child) || child.trim() !== '');
  if (!content) return linked(attrs.href, words ? [words] : []);
  const title = words ? [paragraph(element('strong', [words]))] : [];
  return linked(attrs.href, children.some(isBlock) ? [...title, ...children] : children);
}

/** The media is no part of a checkout, so its description stands for it. */
export function image({ alt = '', width }: Attributes = {}): RawNode[] {
  if (alt.trim() !== '') return [element('i', [`[Image: ${alt.trim()}]`])];
  return Number(width) <= ICON_WIDTH ? [] : [element('i', ['[Image]'])];
}

export function fence(info: string, code: string): RawNode[] {
  const language = /^[\w#+-]+(?![\w=])/.exec(info)?.[0].toLowerCase();
  const title = /\btitle=(["'])(.*?)\1/.exec(info)?.[2];
  const block = codeBlock(code, language === 'lua' ? 'luau' : language);
  return title ? [paragraph(element('strong', [title])), block] : [block];
}

/** For what only the site can show. */
export function seeWebPage(subject: string, url: string): RawNode {
  return element('p', [`${subject} on the `, link(url, 'web page'), '.'], { class: 'quiet' });
}

/** Blocks as they are, and each run of inline content between them as a paragraph. */
export function inParagraphs(nodes: readonly RawNode[]): RawNode[] {
  const result: RawNode[] = [];
  let run: RawNode[] | undefined;
  for (const node of nodes) {
    if (isBlock(node)) {
      run = undefined;
      result.push(node);
    } else if (run) run.push(node);
    else if (isElement(node) ? node.tag !== 'br' : node.trim() !== '') {
      run = [node];
      result.push(element('p', run));
    }
  }
  return result;
}

function player(invitation: string): Component {
  return ({ attrs, url }) => [
    paragraph(link(webOr(attrs.src, url), invitation), attrs.alt ? `: ${attrs.alt}` : ''),
  ];
}

function alert({ attrs, children }: Use): RawNode[] {
  const title = children.find((child) => isElement(child, 'p') && child.attrs?.class === 'alert-title');
  const body = inParagraphs(children.filter((child) => child !== title));
  return [note(SEVERITIES.get(attrs.severity ?? '') ?? 'note', body, title && textOf(title).trim())];
}

function typography({ attrs, children }: Use): readonly RawNode[] {
  const isTitle = /^h\d$/.test(attrs.variant ?? '') && !children.some(isBlock);
  return isTitle ? [paragraph(element('strong', children))] : children;
}

function swatch(value: string): RawNode[] {
  const channels = /^rgba?\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)/i.exec(value)?.slice(1);
  const hex = channels
    ? channels.map((channel) => Math.min(Number(channel), 255).toString(16).padStart(2, '0')).join('')
    : /^#((?:[\da-f]{3}){1,2})$/i.exec(value.trim())?.[1]?.replace(/^(.)(.)(.)$/, '$1$1$2$2$3$3');
  return hex ? [element('swatch', [], { color: `#${hex.toLowerCase()}` })] : [value];
}

function linked(href: string | undefined, children: readonly RawNode[]): readonly RawNode[] {
  return href && children.length > 0 ? [link(href, ...children)] : children;
}

function webOr(address: string | undefined, fallback: string): string {
  return address && isWebAddress(address) ? address : fallback;
}
