// What a set says of itself, whether it is read from its source or from a dump.
import type { SiteAddresses } from './routes.js';

/** A sentence in pieces, some of which are links. */
export type Credit = readonly { readonly text: string; readonly url?: string }[];

export interface SetFacts {
  readonly title?: string;
  readonly subtitle?: string;
  readonly version?: string;
  readonly copyright?: string;
  /** The copyright again, in pieces, where it holds links. */
  readonly credit?: Credit;
  /** An image file in the set. */
  readonly logo?: string;
  /** The URL path under which the set's site is published. */
  readonly prefix?: string;
  /** The path of the page that introduces the set. */
  readonly front?: string;
  /** The path of the page for what a package exports. */
  readonly main?: string;
  /** By a page's path, the heading above it in its folder's list of pages. */
  readonly groups?: Readonly<Record<string, string>>;
  /** Present when the set is written for a site generator. */
  readonly site?: SiteAddresses;
}
