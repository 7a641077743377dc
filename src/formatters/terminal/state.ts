// What the handlers share while a topic is laid out, and what they gather.
import type { Topic } from '../../raw/topic.js';
import type { RawElement } from '../../raw/tree.js';
import type { Sheet } from './sheet.js';
import type { Style } from './spans.js';

export interface LayoutLink {
  readonly href: string;
  /** The first line that shows it. */
  line: number;
}

export interface LayoutSection {
  readonly ref: string;
  readonly title: string;
  /** 0 for the topic itself. */
  readonly depth: number;
  /** A Summary or Description, which has no title on the page. */
  readonly structural: boolean;
  line: number;
}

export interface LayoutCode {
  /** As written, with its tabs. */
  readonly source: string;
  start: number;
  /** The line after its last. */
  end: number;
}

export interface Gathered {
  readonly links: LayoutLink[];
  readonly sections: LayoutSection[];
  readonly anchors: Map<string, number>;
  readonly code: LayoutCode[];
}

export interface State {
  readonly topic: Topic;
  readonly sheet: Sheet;
  readonly gathered: Gathered;
  /** Whether a web link's address follows its text. */
  readonly addresses: boolean;
  readonly highlighted: boolean;
  /** The heading that the page's title has already shown. */
  readonly titleHeading?: RawElement;
  /** The section being drawn. */
  readonly ref: string;
  readonly depth: number;
  /** How many headings and signatures stand above, the title aside. */
  readonly level: number;
  readonly listDepth: number;
  /** Whether members are so short that they need no blank lines inside. */
  readonly terse: boolean;
  readonly style: Style;
  /** Whether links are names, drawn as those in code are. */
  readonly plainLinks: boolean;
  /** Draws any block. Handlers recurse through this, and so need not import each other. */
  readonly draw: (block: RawElement, state: State) => void;
}

/** Makes an element's `id` lead to the next line. */
export function pinAnchor(node: RawElement, state: State): void {
  if (node.attrs?.id !== undefined) pinId(node.attrs.id, state);
}

function pinId(id: string, { sheet, gathered: { anchors } }: State): void {
  sheet.pin((line) => anchors.set(id, anchors.get(id) ?? line));
}
