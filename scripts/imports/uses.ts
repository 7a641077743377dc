// What a source file takes from outside itself.
import { parse } from '@babel/parser';
import { type Node, traverseFast } from '@babel/types';

export interface Use {
  /** A module's specifier, or the global `process` or `console`. */
  readonly name: string;
  readonly line: number;
}

/** Imports of every form count: of types only, dynamic, and by `require`. */
export function usesIn(file: string, text: string): Use[] {
  const uses: Use[] = [];
  const plugins = file.endsWith('x') ? (['typescript', 'jsx'] as const) : (['typescript'] as const);
  const tree = parse(text, { sourceType: 'unambiguous', plugins: [...plugins], errorRecovery: true });
  traverseFast(tree, (node) => {
    const name = specifierOf(node) ?? globalOf(node);
    if (name) uses.push({ name, line: node.loc?.start.line ?? 1 });
  });
  return uses;
}

function specifierOf(node: Node): string | undefined {
  if ('source' in node && node.source?.type === 'StringLiteral') return node.source.value;
  if (node.type === 'TSImportType') return node.argument.value;
  if (node.type !== 'CallExpression' || node.arguments[0]?.type !== 'StringLiteral') return undefined;
  const { callee } = node;
  return callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require')
    ? node.arguments[0].value
    : undefined;
}

function globalOf(node: Node): string | undefined {
  const name = node.type === 'MemberExpression' && node.object.type === 'Identifier' && node.object.name;
  return name === 'process' || name === 'console' ? name : undefined;
}
