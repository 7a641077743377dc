// Finds the file behind a require by string: `./x`, `@self/x`, `@game/…` and the aliases of a configuration.
import { posix } from 'node:path';
import { stringOf, tableOf } from '../../shared/manifests.js';
import { stringContent } from '../syntax/lexer.js';
import type { Chunk, Expression } from '../syntax/tree.js';
import { type SourceTree, stemOf } from './tree.js';

export function requiredFile(
  tree: SourceTree,
  from: string,
  request: string,
  parse: (file: string) => Chunk,
): string | undefined {
  const stem = stemOf(from);
  if (!request.startsWith('@')) {
    // Older tools start an init file's paths inside its folder, where Luau starts them beside it.
    const starts = [posix.join(stem, '..'), posix.dirname(from)];
    return starts.map((start) => tree.moduleAt(posix.join(start, request))).find(Boolean);
  }
  const [alias = '', ...rest] = request.slice(1).split('/');
  if (alias === 'self') return tree.moduleAt(posix.join(stem, ...rest));
  for (let folder = posix.dirname(from); ; folder = posix.dirname(folder)) {
    const target = aliasesIn(tree, folder, parse).find(
      ([name]) => name.toLowerCase() === alias.toLowerCase(),
    )?.[1];
    if (target) return tree.moduleAt(posix.join(folder, target, ...rest));
    if (folder === '.') return alias === 'game' ? tree.moduleOfInstance([alias, ...rest]) : undefined;
  }
}

function aliasesIn(tree: SourceTree, folder: string, parse: (file: string) => Chunk): [string, string?][] {
  const settings = tree.manifest(folder, '.luaurc');
  if (settings)
    return Object.entries(tableOf(settings.aliases)).map(([name, path]) => [name, stringOf(path)]);
  const script = posix.join(folder, '.config.luau');
  const last = tree.files.has(script) ? parse(script).body.at(-1) : undefined;
  const aliases = fieldOf(fieldOf(last?.kind === 'return' ? last.value : undefined, 'luau'), 'aliases');
  return (aliases?.kind === 'table' ? aliases.fields : []).map(({ name, value }) => [
    name,
    value.kind === 'literal' ? stringContent(value.text) : undefined,
  ]);
}

function fieldOf(table: Expression | undefined, name: string): Expression | undefined {
  return table?.kind === 'table' ? table.fields.find((field) => field.name === name)?.value : undefined;
}
