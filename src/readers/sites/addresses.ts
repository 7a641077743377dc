// What links need to know of a site, with every folder taken from the set's root.
import { posix } from 'node:path';
import { type Mount, routeOf, type SiteAddresses } from '../../raw/routes.js';
import { textOr } from '../shared/data.js';
import type { Site } from './find.js';

export function addressesOf({ settings, fromRoot, toRoot }: Site): SiteAddresses {
  const { address, docs, route = '', versions = [], others = [], statics = [], redirects = [] } = settings;
  const [, origin, path] = /^(https?:\/\/[^/]+)?(.*)$/s.exec(address ?? '') ?? [];
  const project = fromRoot('.');
  const mount = ({ folder, route: own }: Mount): Mount => {
    const down = toRoot(folder);
    return down === undefined
      ? { folder: fromRoot(folder), route: routeOf(own) }
      : { folder: '', route: routeOf(posix.join(own, down)) };
  };
  // A configuration cannot open a way to files outside its own project.
  const isInProject = (folder: string): boolean => !posix.join('.', folder).startsWith('..');
  return {
    project,
    origin,
    base: address === undefined ? undefined : routeOf(path ?? ''),
    docs: [{ folder: docs, route }, ...versions].map(mount),
    others: others.map((each) => ({ ...each, folder: fromRoot(each.folder) })),
    api: settings.api,
    statics: statics.filter(isInProject).map(fromRoot),
    redirects: Object.fromEntries(redirects.map(([from, to]) => [routeOf(from), textOr(to) ?? ''])),
    directoryUrls: settings.directoryUrls ?? false,
  };
}
