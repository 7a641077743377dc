// References: `@set/path/to/file:Section/Subsection`. A page's `path` includes its `@set/`.

export interface Reference {
  readonly path: string;
  readonly sections: readonly string[];
}

export function parseReference(text: string): Reference {
  const colon = text.indexOf(':');
  if (colon < 0) return { path: text, sections: [] };
  return { path: text.slice(0, colon), sections: segmentsOf(text.slice(colon + 1)) };
}

export function segmentsOf(path: string): string[] {
  return path.split('/').filter((segment) => segment !== '');
}

export function pageOf(ref: string): string {
  const colon = ref.indexOf(':');
  return colon < 0 ? ref : ref.slice(0, colon);
}

export function sectionReference(parent: string, name: string): string {
  return `${parent}${parent.includes(':') ? '/' : ':'}${name}`;
}

/** The topic above a reference; the root is ''. */
export function parentOf(ref: string): string {
  return ref.slice(0, Math.max(ref.lastIndexOf('/'), ref.indexOf(':'), 0));
}

/** The href of a resolved link. `anchor` is the id of an element that is no section. */
export function topicHref(ref: string, anchor?: string): string {
  const address = ref.includes('%') || ref.includes('#') ? ref.replace(/[%#]/g, encodeURIComponent) : ref;
  return anchor ? `doc:${address}#${anchor}` : `doc:${address}`;
}

export function parseTopicHref(href: string): { ref: string; anchor?: string } | undefined {
  if (!href.startsWith('doc:')) return undefined;
  const hash = href.indexOf('#');
  const ref = href.slice(4, hash < 0 ? undefined : hash).replace(/%2[35]/g, decodeURIComponent);
  return hash < 0 ? { ref } : { ref, anchor: href.slice(hash + 1) };
}

/** The only addresses outside a set that stay links. */
export function isWebAddress(href: string): boolean {
  return /^(?:https?:\/\/|mailto:)/i.test(href);
}
