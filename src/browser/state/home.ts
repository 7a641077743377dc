// What the home screen lists.
import type { Entry } from '../../raw/topic.js';
import { moduleEntries, packageEntries } from '../library/project.js';
import type { Choice, State } from './state.js';

const RECENT_SHOWN = 8;

export const PACKAGES = 'Packages';
export const TOPICS = 'Topics';

export function homeChoices({ library, bookmarks, recent }: State): Choice[] {
  const { catalog, project } = library;
  const listed = (group: string, entries: readonly Entry[]): Choice[] =>
    entries.map((entry) => ({
      entry: { member: false, deprecated: false, obscure: false, ...entry },
      group,
      marks: [],
    }));
  const topics = catalog.children('').filter((ref) => !catalog.setOf(ref).project);
  return [
    ...(project ? listed(`Modules of ${project.name}`, moduleEntries(catalog, project)) : []),
    ...(project ? listed(PACKAGES, packageEntries(catalog, project)) : []),
    ...listed(TOPICS, catalog.entriesOf(topics)),
    ...listed(
      'Bookmarks',
      catalog.entriesOf([...new Set(bookmarks.map((ref) => library.bookmarkTarget(ref)))]),
    ),
    ...listed('Recent', catalog.entriesOf(recent).slice(0, RECENT_SHOWN)),
  ];
}
