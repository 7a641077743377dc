import { posix } from 'node:path';
import { parse } from '@babel/parser';
import { type Node, traverseFast } from '@babel/types';

const LIBRARY = ['store', 'search', 'docset', 'query', 'formatters', 'print', 'export'];

/** What each folder may import, beside itself and raw/. `library` is the files directly in src/. */
const MAY_IMPORT: Readonly<Record<string, readonly string[]>> = {
  raw: [],
  template: [],
  readers: [],
  formatters: [],
  evaluate: [],
  store: [],
  compile: ['readers', 'template', 'evaluate'],
  search: ['docset', 'query'],
  docset: ['compile', 'store', 'search'],
  query: ['docset', 'search', 'evaluate'],
  print: ['search', 'docset', 'query', 'formatters'],
  export: ['store', 'search', 'docset', 'query', 'formatters', 'print'],
  browser: ['store', 'search', 'docset', 'query', 'formatters'],
  library: LIBRARY,
  cli: [...LIBRARY, 'browser'],
};

/** Facts about the package, which import nothing of ours. */
const FOR_ALL = ['package-path', 'version'];
/** The library's entry reads RBXDOC_HOME, and evaluate/ starts and runs a process of its own. */
const MAY_USE_PROCESS = ['cli', 'browser', 'library', 'evaluate'];

function layerOf(file: string): string {
  const stem = file.replace(/\.\w+$/, '');
  return file.includes('/') ? file.slice(0, file.indexOf('/')) : FOR_ALL.includes(stem) ? 'raw' : 'library';
}

/** `file` is relative to src/. */
export function importFaults(file: string, text: string): string[] {
  const layer = layerOf(file);
  const allowed = MAY_IMPORT[layer];
  if (!allowed) return [`src/${file}: the folder ${layer} has no rule`];
  const faults: string[] = [];
  const plugins = file.endsWith('x') ? (['typescript', 'jsx'] as const) : (['typescript'] as const);
  traverseFast(
    parse(text, { sourceType: 'unambiguous', plugins: [...plugins], errorRecovery: true }),
    (node) => {
      const fault = (message: string): number =>
        faults.push(`src/${file}:${node.loc?.start.line}: ${layer} ${message}`);
      const specifier = specifierOf(node);
      const target = specifier?.startsWith('.')
        ? layerOf(posix.join(posix.dirname(file), specifier))
        : undefined;
      if (target && target !== layer && target !== 'raw' && !allowed.includes(target))
        fault(`may not import ${target}`);
      if (specifier && /^(?:react|ink)\b/.test(specifier) && layer !== 'browser')
        fault(`may not import ${specifier}`);
      const global =
        node.type === 'MemberExpression' && node.object.type === 'Identifier' ? node.object.name : specifier;
      if (/^(?:node:)?(?:process|console)$/.test(global ?? '') && !MAY_USE_PROCESS.includes(layer))
        fault(`may not use ${global}`);
    },
  );
  return faults;
}

function specifierOf(node: Node): string | undefined {
  if ('source' in node && node.source?.type === 'StringLiteral') return node.source.value;
  if (node.type !== 'CallExpression' || node.arguments[0]?.type !== 'StringLiteral') return undefined;
  const { callee } = node;
  return callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require')
    ? node.arguments[0].value
    : undefined;
}
