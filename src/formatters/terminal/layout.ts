// Lays a topic out as lines of spans, once for a width. The pager shows a slice of them.
import type { Topic } from '../../raw/topic.js';
import { pageTitle } from '../monospace/page.js';
import { drawBlock } from './blocks.js';
import { drawTopic } from './sections.js';
import { type Line, Sheet } from './sheet.js';
import type { Span } from './spans.js';
import type { Gathered, LayoutCode, LayoutLink, LayoutSection } from './state.js';

export type { Line } from './sheet.js';

export type { LayoutCode, LayoutLink, LayoutSection } from './state.js';

export interface LayoutOptions {
  /** In cells; 0 is no wrapping. */
  readonly width: number;
  /** The most cells that prose takes, however wide the window. Code and tables may take more. */
  readonly proseWidth?: number;
  /** Whether a web link's address follows its text, as it must where nothing can be clicked. */
  readonly addresses?: boolean;
  /** Whether code and signatures are split into tokens. Output without color has no use for them. */
  readonly highlighted?: boolean;
}

/** Lines are counted from 0. Links, sections and code are in the same order at every width. */
export interface Layout {
  readonly lines: readonly Line[];
  readonly links: readonly Readonly<LayoutLink>[];
  readonly sections: readonly Readonly<LayoutSection>[];
  readonly anchors: ReadonlyMap<string, number>;
  readonly code: readonly Readonly<LayoutCode>[];
}

const PROSE_WIDTH = 100;

export function layOut(
  topic: Topic,
  { width, proseWidth = PROSE_WIDTH, addresses = false, highlighted = true }: LayoutOptions,
): Layout {
  const sheet =
    width > 0 ? new Sheet(width, proseWidth > 0 ? proseWidth : width) : new Sheet(Infinity, Infinity);
  const gathered: Gathered = { links: [], sections: [], anchors: new Map(), code: [] };
  const title = pageTitle(topic);
  drawTopic(title.content, {
    topic,
    sheet,
    gathered,
    addresses,
    highlighted,
    titleHeading: title.heading,
    ref: topic.entry.ref,
    depth: 0,
    level: 0,
    listDepth: 0,
    terse: false,
    style: {},
    plainLinks: false,
    draw: drawBlock,
  });
  sheet.finish().forEach(({ pin, line }) => void pin(line));
  placeLinks(sheet.lines, gathered.links);
  return { lines: sheet.lines, ...gathered };
}

function placeLinks(lines: readonly Line[], links: readonly LayoutLink[]): void {
  let line = lines.length - 1;
  const place = (span: Span): void => {
    const link = span.link === undefined ? undefined : links[span.link];
    if (link) link.line = line;
  };
  for (; line >= 0; line--) lines[line]?.spans.forEach(place);
}
