// Ranks what a query spells out: a full name such as `CFrame.lookAt`, or a reference.
import type { SearchIndex } from '../search-index.js';
import type { Hit, SearchSet } from '../types.js';
import { bareName, nameHash } from '../words.js';
import { prior, Tier } from './scores.js';

/** The entries whose full name has signs in it and is the text: as it is, or as `task wait` or `taskwait`. */
export function rankFullNames(index: SearchIndex, text: string): Hit[] {
  const hash = nameHash(text);
  const hits: Hit[] = [];
  for (let id = index.nameHashes.indexOf(hash); id >= 0; id = index.nameHashes.indexOf(hash, id + 1)) {
    const name = index.name(id);
    if (bareName(name) !== bareName(text) || /^[a-z\d ]*$/i.test(name)) continue;
    // `userid` is more likely a member's own name than `User.Id`.
    const respelled = /[ .:]/.test(text) ? Tier.whole : Tier.initials;
    const asTyped = Tier.certain + (name === text ? Tier.exact : 0);
    hits.push({
      id,
      score: (name.toLowerCase() === text.toLowerCase() ? asTyped : respelled) + prior(index, id),
    });
  }
  return hits;
}

/** The topics whose references start as the query does. */
export function rankReferences({ index, paths, prefix, outline }: SearchSet, text: string): Hit[] {
  const lower = text.toLowerCase();
  const [path = '', sections] = lower.split(':');
  if (!path.includes('/') && !paths.includes(path)) return [];
  // A bare word that is a top-level path, such as `types`, is the first of the names that it matches.
  const [whole, start] = /[/:]/.test(text) ? [Tier.certain, Tier.exact] : [Tier.whole + Tier.prefix, 0];
  return paths.flatMap((each, page) => {
    if (sections === undefined ? !each.startsWith(path) : each !== path) return [];
    const refs =
      sections === undefined
        ? [each]
        : outline(page).map(({ ref, kind }) => (kind === 'group' ? '' : ref.slice(prefix.length)));
    return refs.flatMap((ref, line) => {
      const id = (index.pageStarts[page] ?? 0) + line;
      const score = ref.toLowerCase() === lower ? whole + (ref === text && start ? Tier.exact : 0) : start;
      const isMatch = score > 0 && ref.toLowerCase().startsWith(lower);
      return isMatch ? { id, score: score + prior(index, id) } : [];
    });
  });
}
