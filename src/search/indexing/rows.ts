// What the index needs to know of a page's entries, as a pack stores it.
import type { Mentions } from './mentions.js';

export interface Row {
  readonly name: string;
  /** Where the name's own part starts. */
  readonly own: number;
  readonly flags: number;
  /** The name of a member's type, or of the API that an error's section is about. */
  readonly type?: string;
  /** The lines of its index. Those that are no task start with their label: `Python: len`. */
  readonly phrases?: readonly string[];
}

export interface PageRows extends Mentions {
  readonly rows: readonly Row[];
}
