import type { AnyNode } from 'acorn';

/** The variables that a declaration or a pattern makes. */
export function namesDeclaredBy(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesDeclaredBy(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesDeclaredBy(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap(namesDeclaredBy);
    case 'ArrayPattern':
      return node.elements.flatMap(namesDeclaredBy);
    case 'Property':
      return namesDeclaredBy(node.value);
    case 'AssignmentPattern':
      return namesDeclaredBy(node.left);
    case 'RestElement':
      return namesDeclaredBy(node.argument);
    case 'Identifier':
      return [node.name];
    default:
      return [];
  }
}
