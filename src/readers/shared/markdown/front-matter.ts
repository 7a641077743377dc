import { type Fact, meta } from '../../../raw/sections.js';
import type { RawElement } from '../../../raw/tree.js';
import { loadYaml } from './yaml.cjs';

/** The fields that say something about a page, by the names that the common site generators use. */
const FACTS: Readonly<Record<string, Fact>> = {
  title: 'title',
  kind: 'kind',
  area: 'area',
  url: 'url',
  inherits: 'inherits',
  summary: 'summary',
  description: 'summary',
  order: 'order',
  weight: 'order',
  sidebar_position: 'order',
  nav_order: 'order',
};

const YAML_BLOCK = /^---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const TOML_BLOCK = /^\+{3}[ \t]*\n((?:.*\n)*?)\+{3}[ \t]*(?:\n|$)/;

/** The body keeps its line numbers: blank lines stand where the block was. */
export function takeFrontMatter(text: string): { facts: RawElement[]; body: string } {
  const [block, inner = ''] = YAML_BLOCK.exec(text) ?? TOML_BLOCK.exec(text) ?? [];
  const fields = block && (block.startsWith('+') ? tomlFields(inner) : yamlFields(inner));
  if (!block || !fields) return { facts: [], body: text };
  const facts = Object.entries(FACTS).flatMap(([field, fact]) => {
    const value = fields[field];
    return typeof value === 'string' && value.trim() !== '' ? [meta(fact, value.trim())] : [];
  });
  return { facts, body: block.replace(/.+/g, '') + text.slice(block.length) };
}

/** Two rules with prose between them are no front matter. */
function yamlFields(yaml: string): Record<string, unknown> | undefined {
  if (yaml.trim() === '') return {};
  if (!/^["']?[\w-]+["']?[ \t]*:/m.test(yaml)) return undefined;
  let fields: unknown;
  try {
    fields = loadYaml().parse(yaml, { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' });
  } catch {
    // An unquoted colon, a leading star or a tab is a slip that should not cost the page its title.
    return fieldsByLine(yaml, /^([\w-]+):[ \t]*(.+)$/gm);
  }
  return typeof fields === 'object' && fields !== null && !Array.isArray(fields) ? { ...fields } : undefined;
}

/** Hugo's and Zola's. The facts are all on lines of their own, above the first table. */
function tomlFields(toml: string): Record<string, unknown> | undefined {
  const line = /^([\w-]+)[ \t]*=[ \t]*(.+)$/gm;
  return toml.search(line) < 0 ? undefined : fieldsByLine(toml.split(/^\[/m)[0] ?? '', line);
}

function fieldsByLine(text: string, line: RegExp): Record<string, unknown> {
  const unquoted = (value: string): string => value.trim().replace(/^(["'])(.*)\1$/, '$2');
  return Object.fromEntries(Array.from(text.matchAll(line), ([, key, value = '']) => [key, unquoted(value)]));
}
