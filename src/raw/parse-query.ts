// The kind and the set that a query names, apart from the rest of it.

const QUERY_KINDS = ['doc', 'frag', 'api', 'library', 'type', 'format'] as const;

export type QueryKind = (typeof QUERY_KINDS)[number];

export interface ParsedQuery {
  readonly kind?: QueryKind;
  /** `@name`, as typed. */
  readonly set?: string;
  readonly text: string;
}

const KINDS = QUERY_KINDS.join('|');
const KIND_PREFIX = new RegExp(`^(${KINDS}):\\s*(.*)$`, 's');
const KIND_SUFFIX = new RegExp(`^(.*\\S) (${KINDS})$`, 's');
const KIND_IN_ANY_CASE = new RegExp(`^(?:${KINDS}):| (?:${KINDS})$`, 'i');

export function parseQuery(query: string): ParsedQuery {
  const outer = takeSet(query.trim());
  const prefixed = KIND_PREFIX.exec(outer.text);
  const suffixed = prefixed ? null : KIND_SUFFIX.exec(outer.text);
  const kind = QUERY_KINDS.find((each) => each === (prefixed?.[1] ?? suffixed?.[2]));
  const text = prefixed?.[2] ?? suffixed?.[1] ?? outer.text;
  return { kind, ...(outer.set ? { set: outer.set, text } : takeSet(text)) };
}

export function takeSet(query: string): Pick<ParsedQuery, 'set' | 'text'> {
  const [, set, text = query] = /^(@[^\s/]+)[\s/]*(.*)$/s.exec(query) ?? [];
  return { set, text };
}

export function hasKindPrefix(query: string): boolean {
  return KIND_PREFIX.test(query);
}

export function withLowerCaseKind(query: string): string {
  return query.replace(KIND_IN_ANY_CASE, (kind) => kind.toLowerCase());
}

/** `CFrame:Lerp(goal, 0.5)` asks for `CFrame:Lerp`. */
export function withoutCall(text: string): string {
  return text.replace(/^([\w.:]+)\s*\(.*$/s, '$1');
}
