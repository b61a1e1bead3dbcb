import type { Node } from './nodes.ts';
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
