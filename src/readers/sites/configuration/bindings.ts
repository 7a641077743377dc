// The names that the statements of a script declare, import and export.
import type { Node, Statement } from '@babel/types';

/** A name's value, or where it is imported from. */
export type Binding = Node | { readonly from: string; readonly name: string };

/** No variable can have this name. */
export const DEFAULT_EXPORT = 'default';

export function bindingsOf(statements: readonly Statement[]): Map<string, Binding> {
  return new Map(statements.flatMap(declared));
}

function declared(statement: Node | null | undefined): [string, Binding][] {
  switch (statement?.type) {
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier' && init ? [[id.name, init]] : [],
      );
    case 'FunctionDeclaration':
      return statement.id ? [[statement.id.name, statement]] : [];
    case 'ExportNamedDeclaration':
      return declared(statement.declaration);
    case 'ExportDefaultDeclaration':
      return [[DEFAULT_EXPORT, statement.declaration]];
    case 'ImportDeclaration':
      return statement.specifiers.map((each) => {
        const name =
          each.type === 'ImportSpecifier' && each.imported.type === 'Identifier'
            ? each.imported.name
            : DEFAULT_EXPORT;
        return [each.local.name, { from: statement.source.value, name }];
      });
    case 'ExpressionStatement': {
      const { expression } = statement;
      return expression.type === 'AssignmentExpression' && isModuleExports(expression.left)
        ? [[DEFAULT_EXPORT, expression.right]]
        : [];
    }
    default:
      return [];
  }
}

function isModuleExports(node: Node): boolean {
  return (
    node.type === 'MemberExpression' && node.object.type === 'Identifier' && node.object.name === 'module'
  );
}
