// What a format gives for a folder.
import type { Edition, Resources } from '../formatters/formatter.js';
import type { Catalog } from '../query/catalog.js';
import type { FileNames } from './file-names.js';
import type { ImageCopies } from './images.js';

export interface OutputFile {
  /** From the export's folder, with `/` on every platform. */
  readonly path: string;
  readonly content: string | Uint8Array;
  /** Whether it is a page, which is what progress counts. */
  readonly isPage?: boolean;
}

export interface FolderJob {
  readonly catalog: Catalog;
  readonly edition: Edition;
  readonly resources: Resources;
  readonly names: FileNames;
  readonly images: ImageCopies;
}

/** Files come one at a time, so that each can be written and let go of. */
export type FolderFormat = (job: FolderJob) => AsyncIterable<OutputFile>;
