// The order that moonwave.toml gives the classes, and the sections that it puts them in.
import { listOf, stringOf, type Table, tableOf } from '../../shared/manifests.js';
import { tagTexts } from '../comments/doc.js';
import type { Placed } from './references.js';

export interface Run {
  /** None at the top level. */
  readonly title?: string;
  readonly pages: readonly Placed[];
}

/** The pages that the configuration names. The others follow by name. */
export function classOrder(settings: Table, pages: readonly Placed[]): Run[] {
  const placed = new Set<Placed>();
  const take = (title: string | undefined, wanted: readonly Placed[]): Run => ({
    title,
    pages: wanted.filter((page) => !placed.has(page) && placed.add(page)),
  });
  const runsOf = (items: unknown, outer?: string): Run[] =>
    listOf(items).flatMap((item) => {
      const { section, classes = [item], tag, items: inner } = tableOf(item);
      const title = [outer, stringOf(section)].filter(Boolean).join(': ') || undefined;
      const named = listOf(classes).flatMap((name) => pages.filter((page) => page.name === name));
      const tagged = pages.filter(({ item: { doc } }) => tagTexts(doc, 'tag').some((text) => text === tag));
      return [take(title, [...named, ...tagged]), ...runsOf(inner, title)];
    });
  const stated = runsOf(settings.classOrder);

  const base = stringOf(settings.autoSectionPath)?.replace(/^\.\/|\/$/g, '');
  const folderOf = ({ item: { file } }: Placed): string | undefined =>
    base && file.startsWith(`${base}/`) ? /^([^/]+)\//.exec(file.slice(base.length + 1))?.[1] : undefined;
  const automatic = [...new Set(pages.flatMap((page) => folderOf(page) ?? []))].sort().map((folder) =>
    take(
      folder.replace(/(?:^|[-_]+)(.)/g, (_gap, letter: string) => ` ${letter.toUpperCase()}`).trim(),
      pages.filter((page) => folderOf(page) === folder),
    ),
  );
  return [...stated, ...automatic].filter((run) => run.pages.length > 0);
}
