// The lines written so far. Margins, wrapping and the blank lines between blocks are settled here.
import { isNarrow, spaces } from '../monospace/cells.js';
import { wrap } from '../monospace/wrap.js';
import { cut, plainText, type Span, widthOf } from './spans.js';

export interface Line {
  readonly spans: readonly Span[];
  /** Its paragraph, table row or line of code. The numbers rise, with gaps, and are the same at every width. */
  readonly block: number;
  /** Whether wrapping parted it from the line before. */
  readonly continues: boolean;
  /** The white space that the wrap took out: none within a word. */
  readonly gap: string;
  /** How many code units of a continuing line are indentation and gutters, before its text goes on. */
  readonly margin: number;
}

/** Something that wants to know on which line it ends up. */
type Pin = (line: number) => void;

interface Pinned {
  readonly pin: Pin;
  readonly line: number;
}

/** What stands before a line's content: that of the outer margins, and then this one's own. */
interface Margin {
  readonly outer?: Margin;
  readonly first: readonly Span[];
  readonly rest: readonly Span[];
  started: boolean;
  /** `rest` without its closing spaces, once a blank line has needed it. */
  blank?: readonly Span[];
}

// A margin that leaves less than this is given up.
const NARROWEST_CONTENT = 8;

export class Sheet {
  readonly lines: Line[] = [];
  private margin: Margin = { first: [], rest: [], started: true };
  private indent = 0;
  private block = -1;
  private held = 0;
  private spacing: 'unasked' | 'blank' | 'none' = 'none';
  private readonly pins: Pin[] = [];
  private readonly pinned: Pinned[] = [];

  private readonly width: number;
  private readonly proseWidth: number;

  constructor(width: number, proseWidth: number) {
    this.width = width;
    this.proseWidth = Math.min(proseWidth, width);
  }

  /** The cells that the margins leave; infinite when nothing wraps. */
  get room(): number {
    return this.width - this.indent;
  }

  get proseRoom(): number {
    return Math.max(this.proseWidth - this.indent, Math.min(this.room, Math.floor(this.proseWidth / 2)));
  }

  /** Asks for a blank line before the next one. Any number of requests give one. */
  space(): void {
    if (this.spacing === 'unasked' && this.margin.started) this.spacing = 'blank';
  }

  /** Refuses a blank line before the next one, whoever asks. */
  hug(): void {
    this.spacing = 'none';
  }

  /** Draws blocks with no blank line between them. */
  together<Block>(blocks: readonly Block[], draw: (block: Block) => void): void {
    for (const block of blocks) {
      const before = this.lines.length;
      draw(block);
      if (this.lines.length > before) this.hug();
    }
  }

  /** Tells `pin` the number of the next line that is written. */
  pin(pin: Pin): void {
    this.pins.push(pin);
  }

  /** Tells `pin` the number of the line that was written last. */
  pinLast(pin: Pin): void {
    this.pinned.push({ pin, line: Math.max(this.lines.length - 1, 0) });
  }

  /** Takes over the pins of a table cell, whose first line is the next one here. */
  adoptPins(cell: Sheet): void {
    for (const { pin, line } of cell.finish()) this.pin((first) => pin(first + line));
  }

  /** Every pin with its line. Those that no line followed get the last one. */
  finish(): readonly Pinned[] {
    this.placePins();
    return this.pinned;
  }

  private placePins(): void {
    this.pins.forEach(this.pinLast, this);
    this.pins.length = 0;
  }

  /** Draws behind a margin. `first` starts the first line, and is as wide as `rest`. */
  private within(first: readonly Span[], rest: readonly Span[], draw: () => void): void {
    const cells = widthOf(rest);
    const hasMarker = first !== rest;
    const fits = this.room - cells >= NARROWEST_CONTENT;
    if (!fits && hasMarker) this.text(trimmed(first));
    const outer = this.margin;
    const margin: Margin = {
      outer,
      first: (outer.started ? outer.rest : outer.first).concat(fits ? first : []),
      rest: fits ? outer.rest.concat(rest) : outer.rest,
      started: false,
    };
    this.margin = margin;
    this.indent += fits ? cells : 0;
    draw();
    if (!margin.started && fits && hasMarker) this.write([]);
    this.indent -= fits ? cells : 0;
    this.margin = outer;
    // The space after a container is for the container to ask.
    if (margin.started) this.spacing = 'unasked';
  }

  /** Draws with a gutter before every line. */
  behind(gutter: Span, draw: () => void): void {
    const margin = [gutter];
    this.within(margin, margin, draw);
  }

  indented(cells: number, draw: () => void): void {
    this.behind({ text: spaces(cells) }, draw);
  }

  /** Draws with a marker or a term before the first line, and as much space before the others. */
  beside(marker: readonly Span[], draw: () => void): void {
    this.within(marker, [{ text: spaces(widthOf(marker)) }], draw);
  }

  /** Starts the next block. */
  begin(): void {
    if (this.held === 0) this.block++;
  }

  /** Counts all that `draw` writes as one block, however many it would be by itself. */
  asOneBlock(draw: () => void): void {
    this.begin();
    this.held++;
    draw();
    this.held--;
  }

  /** Writes spans as a block of their own, wrapped. */
  paragraph(spans: readonly Span[]): void {
    if (spans.length === 0) return;
    this.begin();
    this.text(spans);
  }

  /** Adds wrapped text to the current block. `gap` is given if it continues the line before. */
  text(spans: readonly Span[], gap?: string): void {
    const text = plainText(spans);
    const room = this.proseRoom;
    if (text.length <= room && isNarrow(text)) {
      this.write(spans, gap);
      return;
    }
    const rows = wrap(text, room);
    cut(spans, rows).forEach((part, index) => {
      const between = index === 0 ? gap : text.slice(rows[index - 1]?.end, rows[index]?.start);
      this.write(part, between?.includes('\n') ? undefined : between);
    });
  }

  /** Adds one line, which must fit, to the current block. A continuing line may start with a `mark`. */
  write(content: readonly Span[], gap?: string, mark = ''): void {
    let prefix = this.margin.started ? this.margin.rest : this.margin.first;
    let started = this.margin;
    for (; !started.started && started.outer; started = started.outer) started.started = true;
    if (this.spacing === 'blank') {
      started.blank ??= trimmed(started.rest);
      const block = this.lines.at(-1)?.block ?? 0;
      this.lines.push({ spans: started.blank, block, continues: false, gap: '', margin: 0 });
    }
    if (content.length === 0) prefix = trimmed(prefix);
    const margin = gap === undefined ? 0 : plainText(prefix).length + mark.length;
    if (mark) prefix = prefix.concat({ text: mark, role: 'quiet' });
    this.lines.push({
      spans: prefix.length > 0 ? prefix.concat(content) : content,
      block: Math.max(this.block, 0),
      continues: gap !== undefined,
      gap: gap ?? '',
      margin,
    });
    if (this.pins.length > 0) this.placePins();
    this.spacing = 'unasked';
  }
}

function trimmed(spans: readonly Span[]): Span[] {
  const end = plainText(spans).trimEnd().length;
  return end === 0 ? [] : cut(spans, [{ start: 0, end }]).flat();
}
