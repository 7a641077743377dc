// What every formatter is given, whatever the query and wherever the output goes.
import type { Identity } from '../raw/dump.js';
import type { AuthoredText } from '../raw/source.js';
import type { Topic } from '../raw/topic.js';
import type { TerminalOptions } from './terminal/index.js';

/** A topic, at its depth in one output. */
export interface Chapter {
  readonly topic: Topic;
  /** How many of the chapters before it are its ancestors. */
  readonly depth: number;
}

/** The topics of one output, be it a lookup, a file or a site, and how they are to look. */
export interface Edition {
  /** In reading order: each is followed by those below it. */
  readonly chapters: readonly Chapter[];
  /** The topics that were asked for; '' is everything. */
  readonly roots: readonly string[];
  readonly look: TerminalOptions;
  /** Whether a person or a script reads the output as it comes, so that an image's bytes would be noise. */
  readonly streamed: boolean;
  /** Loaded on demand, because plain text needs none of it. */
  resources(): Promise<Resources>;
}

export interface Image {
  /** Its path from the root of its set, after the set's `@name/`. */
  readonly name: string;
  readonly type: string;
  readonly bytes: Buffer;
}

export interface Source extends AuthoredText {
  /** Its path from the root of its set. */
  readonly file: string;
}

/** What a formatter may need beyond the topics. `ref` says which set or page is meant. */
export interface Resources {
  identity(ref: string): Identity;
  webAddress(ref: string): string | undefined;
  image(ref: string, src: string): Image | undefined;
  source(ref: string): Source | undefined;
  /** Whether it is the page of a type that nobody has documented. Lists fold those away. */
  isEmpty(ref: string): boolean;
  /** Plain data from which a web page can search the pages of these topics. */
  searchIndex(refs: readonly string[]): Promise<unknown>;
}

/** Gives one document that holds all the chapters. */
export type Formatter = (edition: Edition) => string | Promise<string>;
