// Maps the files of a checkout to pages. A "document" here is a file's path below its language folder.
import { pagePath } from '../../raw/page-path.js';
import type { SourceFiles } from '../../raw/source.js';
import { ENGLISH, folderWithin } from './recognize.js';

const SITE = 'https://create.roblox.com/docs/';
const GUIDE = /\.(?:mdx?|markdown)$/i;
const API_DOCUMENT = /^reference\/engine\/(classes|datatypes|enums|globals|libraries)\/([^/]+)\.ya?ml$/i;

/** Our folder for each of the repository's. */
export const API_FOLDERS: ReadonlyMap<string, string> = new Map([
  ['classes', 'classes'],
  ['datatypes', 'types'],
  ['enums', 'enums'],
  ['globals', 'libraries'],
  ['libraries', 'libraries'],
]);

const GLOBALS: ReadonlyMap<string, string> = new Map([
  ['luaglobals', 'base'],
  ['robloxglobals', 'roblox'],
]);

export interface ApiDocument {
  readonly document: string;
  /** The repository's folder: `classes`, `datatypes`, `enums`, `globals` or `libraries`. */
  readonly folder: string;
  readonly name: string;
}

export interface Checkout {
  readonly api: readonly ApiDocument[];
  /** The page of each guide, by document. */
  readonly guides: ReadonlyMap<string, string>;
  /** The file of a document, in the chosen language where it is translated. */
  fileOf(document: string): string | undefined;
  read(file: string): string;
}

export function openCheckout(files: SourceFiles, lang = 'en-us'): Checkout {
  const within = folderWithin(files);
  const found = new Map<string, string>();
  for (const folder of within === undefined
    ? [ENGLISH, `content/${lang.toLowerCase().replace('_', '-')}/`]
    : ['']) {
    for (const path of files.paths) {
      if (path.startsWith(folder)) found.set((within ?? '') + path.slice(folder.length), path);
    }
  }
  const api: ApiDocument[] = [];
  const guides = new Map<string, string>();
  const taken = new Set<string>();
  for (const document of found.keys()) {
    const [, folder, name] = API_DOCUMENT.exec(document) ?? [];
    if (folder && name) api.push({ document, folder: folder.toLowerCase(), name });
    // What `includes` holds is shown inside the guides that import it.
    else if (GUIDE.test(document) && (within || !document.startsWith('includes/'))) {
      // A guide that is read by itself needs no folders above it.
      const alone = within !== undefined && found.size === 1;
      const usual = pagePath(alone ? document.slice(within.length) : `guides/${document}`);
      const path = taken.has(usual) ? `guides/${document.replace(GUIDE, '').toLowerCase()}` : usual;
      taken.add(path);
      guides.set(document, path);
    }
  }
  // A list of paths may leave out a file with no extension.
  const unlisted = (document: string): string | undefined =>
    files.has(ENGLISH + document) ? ENGLISH + document : undefined;
  return {
    api,
    guides,
    fileOf: (document) => found.get(document) ?? unlisted(document),
    read: (file) => files.read(file),
  };
}

/** The name of a reference page. The two files of globals are the libraries `base` and `roblox`. */
export function apiName(folder: string, name: string): string {
  return (folder === 'globals' && GLOBALS.get(name.toLowerCase())) || name;
}

export function apiPath(folder: string, name: string): string {
  return `${API_FOLDERS.get(folder)}/${apiName(folder, name).toLowerCase()}`;
}

/** A document's address below the site's root: no extension, and no `index`. */
export function routeOf(document: string): string {
  return document.replace(/\.(?:mdx?|markdown|ya?ml)$/i, '').replace(/(?:^|\/)(?:index|readme)?$/i, '');
}

export function webPage(document: string): string {
  return SITE + encodeURI(routeOf(document));
}
