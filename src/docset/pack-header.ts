// The part of a pack that every run reads: three lines of JSON, of which a lookup needs only the first.
import type { SetInfo } from '../raw/source.js';

/** Columns by page, in reading order: each page is followed by those below it. */
export interface PackHeader {
  readonly build: string;
  readonly info: SetInfo;
  readonly paths: readonly string[];
  readonly names: readonly string[];
  readonly kinds: readonly string[];
  readonly inherits: readonly string[];
  /** The indexes of the types that nobody has documented, nor any of their members. Lists fold them away. */
  readonly empty: readonly number[];
  /** The paths of the pages that declare their members to be globals. */
  readonly globals: readonly string[];
}

const LINE_FEED = 10;

export function encodeHeader({ names, kinds, ...rest }: PackHeader): Buffer {
  return Buffer.from([rest, names, kinds].map((line) => JSON.stringify(line)).join('\n'));
}

export function decodeHeader(bytes: Buffer): PackHeader {
  const [first, second] = [bytes.indexOf(LINE_FEED), bytes.lastIndexOf(LINE_FEED)];
  let names: string[] | undefined;
  let kinds: string[] | undefined;
  return {
    ...JSON.parse(bytes.toString('utf8', 0, first)),
    get names() {
      names ??= JSON.parse(bytes.toString('utf8', first, second));
      return names;
    },
    get kinds() {
      kinds ??= JSON.parse(bytes.toString('utf8', second));
      return kinds;
    },
  };
}
