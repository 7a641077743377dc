// The order of the guides and the titles of their folders: scripting first, and then as on Roblox's site.
import { attempt } from '../../raw/diagnostics.js';
import { parentOf } from '../../raw/reference.js';
import { routeOf } from '../../raw/routes.js';
import { meta, section } from '../../raw/sections.js';
import type { Page, SourceFiles } from '../../raw/source.js';
import { withChildren } from '../../raw/tree.js';

const NAVIGATION = 'content/common/navigation/';

/** What someone who writes Luau opens most. */
const FIRST = [
  'scripting',
  'luau',
  'workspace',
  'parts',
  'players',
  'characters',
  'input',
  'ui',
  'physics',
  'cloud-services',
];
const ABBREVIATIONS = /\b(?:ai|api|cad|faq|ip|npc|oauth2|pbr|sdk|ugc|ui|ux|vfx|vr|[23]d)\b/g;

/** The pages with an order for each guide, and a titled page for each folder of guides that has none. */
export function withGuideOrder(pages: readonly Page[], files: SourceFiles): Page[] {
  const order = new Map<string, number>();
  for (const route of [...FIRST, ...navigationRoutes(files)])
    for (let path = `guides/${route}`; path !== 'guides' && !order.has(path); path = parentOf(path))
      order.set(path, order.size);
  const known = new Set(pages.map(({ path }) => path));
  const folders: Page[] = [];
  for (const { path: page } of pages) {
    for (let path = parentOf(page); path.startsWith('guides/') && !known.has(path); path = parentOf(path)) {
      known.add(path);
      const name = path.slice(path.lastIndexOf('/') + 1);
      folders.push({ path, tree: section(name, [meta('title', titleOf(name)), meta('kind', 'folder')]) });
    }
  }
  return [...pages, ...folders].map((page) => {
    const place = order.get(page.path);
    return place === undefined
      ? page
      : { ...page, tree: withChildren(page.tree, [meta('order', `${place}`), ...page.tree.children]) };
  });
}

/** The engine's guides lead. The order of the `path:` lines is all that is needed, which spares parsing the YAML. */
function navigationRoutes(files: SourceFiles): string[] {
  const isEngine = (file: string): number => Number(file === `${NAVIGATION}engine/guides.yaml`);
  return files.paths
    .filter((file) => file.startsWith(NAVIGATION) && !file.endsWith('/reference.yaml'))
    .sort((one, other) => isEngine(other) - isEngine(one))
    .flatMap((file) => [
      ...(attempt(() => files.read(file)) ?? '').matchAll(/^[ -]*path: *['"]?\/([^\s'"#?]+)/gm),
    ])
    .flatMap(([, path = '']) => routeOf(path).replace(/^\.\..*/, '') || []);
}

function titleOf(name: string): string {
  const words = name.replace(/[-_]+/g, ' ').replace(ABBREVIATIONS, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}
