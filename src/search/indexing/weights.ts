// How much each topic matters, from how the set itself uses it.
import { Flag, lineage, type NameRow, NONE, OWNER_SHARE, type PageNames } from './name-index.js';

interface Entries {
  readonly pages: readonly (PageNames & { readonly path: string })[];
  readonly rows: readonly NameRow[];
  readonly pageStarts: Int32Array;
  readonly flags: Int32Array;
  readonly owners: Int32Array;
  readonly types: Int32Array;
}

interface Uses {
  /** By id. */
  readonly uses: Float64Array;
  /** The uses of a member's name whose receiver is unknown, by the members that have that name. */
  readonly unowned: ReadonlyMap<readonly number[], number>;
}

const MOST = 100;
const USUAL_QUALIFIER_LENGTH = 12;
/** A name that more topics share tells nothing of any of them. */
const MOST_NAMESAKES = 150;
const USES_OF_A_KNOWN_TOPIC = 4;
/** A page that speaks of its own topics says little about them. */
const OWN_PAGE_SHARE = 0.3;

/** Also takes the `obscure` flag from what the set uses often, such as the hidden `BasePart.Position`. */
export function weigh(entries: Entries): Int32Array {
  const { rows, flags, owners, types } = entries;
  const { uses, unowned } = countUses(entries);
  const sizes = Float64Array.from(rows, (row) => row[5]);
  const family = new Float64Array(rows.length);
  const heirs = new Int32Array(rows.length);
  rows.forEach((row, id) => {
    const owner = owners[id] ?? NONE;
    if (row[4] & Flag.member && owner !== NONE) sizes[owner] = (sizes[owner] ?? 0) + row[5];
    if (row[4] & Flag.member) return;
    // What is said of a class is partly said of those that it inherits from.
    if (types[id] === NONE) return;
    lineage(types, id).forEach((parent, depth) => {
      if (depth === 0) return;
      family[parent] = (family[parent] ?? 0) + (1 + (uses[id] ?? 0)) / (2 * depth);
      heirs[parent] = (heirs[parent] ?? 0) + 1;
    });
  });

  const weights = new Int32Array(rows.length);
  const weighAll = (): void =>
    rows.forEach((row, id) => {
      const used = Math.log2(1 + (uses[id] ?? 0) + (family[id] ?? 0));
      const written = Math.log2(1 + (sizes[id] ?? 0) / 100);
      const owner = owners[id] ?? NONE;
      const ofOwner = OWNER_SHARE * (weights[owner] ?? 0) + Math.sqrt(heirs[owner] ?? 0) / 4;
      const isPart = row[4] & (Flag.member | Flag.section);
      // Of `RemoteEvent` and `UnreliableRemoteEvent`, the shorter name is the usual one.
      const wordiness = Math.min(ofOwner, Math.max(0, row[1] - USUAL_QUALIFIER_LENGTH) / 2);
      const weight = isPart ? ofOwner - wordiness + 8 * used + 2 * written : 8 * used + 4.5 * written;
      // Signatures mention an enum whether or not anyone needs it.
      const share = row[4] & Flag.item ? 0.7 : row[4] & Flag.enum ? 0.85 : 1;
      weights[id] = Math.min(MOST, share * weight);
    });
  weighAll();
  // `x.Position` may be anyone's, so the weightier owners get the most of it.
  for (const [ids, count] of unowned) {
    const shares = ids.map((id) => 1.08 ** (weights[owners[id] ?? NONE] ?? 0));
    const total = shares.reduce((sum, share) => sum + share, 0);
    ids.forEach((id, index) => {
      uses[id] = (uses[id] ?? 0) + (count * (shares[index] ?? 0)) / total;
    });
  }
  if (unowned.size > 0) weighAll();
  uses.forEach((count, id) => {
    if (count >= USES_OF_A_KNOWN_TOPIC) flags[id] = (flags[id] ?? 0) & ~Flag.obscure;
  });
  return weights;
}

function countUses({ pages, rows, pageStarts, owners, types }: Entries): Uses {
  const named = new Map<string, number[]>();
  const add = (name: string, id: number): void => void (named.get(name)?.push(id) ?? named.set(name, [id]));
  const variables = new Map<string, number>();
  rows.forEach((row, id) => {
    if (row[4] & (Flag.section | Flag.group)) return;
    add(row[0].replace(':', '.').replace(/^.*\.(?=[^.]*\.)/, ''), id);
    if (row[4] & Flag.type && !variables.has(row[0].toLowerCase())) variables.set(row[0].toLowerCase(), id);
    if (row[4] & Flag.member && !(row[4] & (Flag.item | Flag.deprecated)))
      add(`.${row[0].slice(row[1])}`, id);
  });
  pages.forEach(({ path }, page) => {
    add(`/${path.slice(path.lastIndexOf('/') + 1)}`, pageStarts[page] ?? 0);
  });

  const uses = new Float64Array(rows.length);
  const unowned = new Map<readonly number[], number>();
  pages.forEach(({ mentions }, page) => {
    const isHere = (id: number): boolean => id >= (pageStarts[page] ?? 0) && id < (pageStarts[page + 1] ?? 0);
    for (const name of Object.keys(mentions)) {
      // The root keeps one talkative page from outvoting many.
      const count = Math.sqrt(mentions[name] ?? 0);
      const dot = name.indexOf('.');
      let ids = dot === 0 ? undefined : named.get(name);
      const members = ids ? undefined : named.get(`.${name.slice(dot + 1)}`);
      if (((ids ?? members)?.length ?? 0) > MOST_NAMESAKES) continue;
      if (members && dot < 0) ids = members.filter(isHere);
      else if (members) {
        // A variable called `part` holds a Part.
        const holders = lineage(types, variables.get(name.slice(0, dot).toLowerCase()) ?? NONE);
        ids = members.filter((id) => holders.includes(owners[id] ?? NONE));
        if (ids.length === 0) ids = members.filter(isHere);
        if (ids.length === 0) unowned.set(members, (unowned.get(members) ?? 0) + count);
      }
      for (const id of ids ?? []) uses[id] = (uses[id] ?? 0) + count * (isHere(id) ? OWN_PAGE_SHARE : 1);
    }
  });
  return { uses, unowned };
}
