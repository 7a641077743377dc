// A route is a page's path on its author's website, in a canonical form so that two can be compared.
import { posix } from 'node:path';

/** What a set's site generator says about addresses. Folders are relative to the set's root, and may lie above it. */
export interface SiteAddresses {
  /** The folder that holds the generator's configuration. */
  readonly project: string;
  /** The site's own address, without its base. */
  readonly origin?: string;
  /** The route below which the whole site is served. Undefined where the configuration does not spell it out. */
  readonly base?: string;
  /** The folders of documents, the main one first. */
  readonly docs: readonly Mount[];
  /** Folders from which the site makes pages that are not in the set, such as a blog. */
  readonly others: readonly Mount[];
  /** The route of the API pages that the site makes from source code. */
  readonly api?: string;
  /** Folders whose files are served as they are, at the base. */
  readonly statics: readonly string[];
  readonly redirects: Readonly<Record<string, string>>;
  /** Whether `guide.md` is served as `guide/`, which makes its relative links start one folder deeper. */
  readonly directoryUrls: boolean;
}

export interface Mount {
  readonly folder: string;
  readonly route: string;
}

/** In lower case, with no extension, no `index`, and no slash at either end. */
export function routeOf(path: string): string {
  return posix
    .join('.', path.normalize().toLowerCase(), '.')
    .replace(/\.(?:html?|mdx?|markdown)$/, '')
    .replace(/(?:^|\/)(?:_?index|readme)$|^\.$/, '');
}

/** Docusaurus leaves out the `01-` that only orders a file or a folder. */
export function withoutNumbers(route: string): string {
  return route.replace(/(?<=^|\/)\d+\s*[-_.]+\s*(?=[^\d/])/g, '');
}

/** What follows `parent` in a path or route, if that lies at or below it. */
export function below(parent: string, path: string): string | undefined {
  if (parent === '' || parent === path) return path.slice(parent.length);
  return path.startsWith(`${parent}/`) ? path.slice(parent.length + 1) : undefined;
}

/**
 * The routes of a file, by its path from the docs folder; the likeliest to be its real one is first.
 * `stated` are those in its front matter, which one generator takes from the top and another from the file's folder.
 */
export function routesOf(file: string, stated: readonly string[] = []): string[] {
  const folder = withoutNumbers(posix.dirname(file));
  const given = stated.flatMap((each) =>
    (each.includes('/') ? [each, `${folder}/${each}`] : [`${folder}/${each}`, each]).slice(
      0,
      each.startsWith('/') ? 1 : 2,
    ),
  );
  const own = routeOf(file);
  // `guide/guide.md` is its folder's page to Docusaurus, and Astro turns spaces into dashes.
  const variants = [
    own,
    withoutNumbers(own),
    own.replaceAll(' ', '-'),
    withoutNumbers(own).replace(/(?<=^|\/)([^/]+)\/\1$/, '$1'),
  ];
  return [...new Set([...given.map(routeOf), ...variants])];
}
