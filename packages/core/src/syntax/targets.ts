import type { Node, TSESTree } from './nodes.ts';
import { rewrap } from './wrappers.ts';

/** True when `node` is stored into: by any assignment operator, `++`, a pattern, or the head of a loop. */
export function isWriteTarget(node: Node): boolean {
  const target = rewrap(node);
  const { parent } = target;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === target;
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'Property':
      return parent.value === target && parent.parent.type === 'ObjectPattern';
    default:
      return false;
  }
}

export function isDeleted(node: Node): boolean {
  const { parent } = rewrap(node);
  return parent?.type === 'UnaryExpression' && parent.operator === 'delete';
}

/** The names that a parameter or a pattern declares. */
export function namesBoundBy(pattern: Node | null): TSESTree.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) =>
        namesBoundBy(each.type === 'Property' ? each.value : each),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesBoundBy);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'TSParameterProperty':
      return namesBoundBy(pattern.parameter);
    default:
      return [];
  }
}

/** What `write` stores, when it is a declaration or a plain assignment. */
export function valueWrittenBy({ parent }: Node): Node | undefined {
  if (parent?.type === 'VariableDeclarator') return parent.init ?? undefined;
  return parent?.type === 'AssignmentExpression' && parent.operator === '='
    ? parent.right
    : undefined;
}
