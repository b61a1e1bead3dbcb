import { canComplete } from './completion.ts';
import { isNamed, statementsIn, type Node } from './nodes.ts';
import { unwrap } from './wrappers.ts';

/** A condition that is known to be truthy, or falsy, at some place. */
export interface Guard {
  readonly test: Node;
  readonly isTrue: boolean;
}

/**
 * The conditions under which `node` runs, innermost first, up to `limit`: the branches that it is in,
 * and each earlier `if` that left the block. `!`, `&&` and `||` are taken apart where that is sound.
 */
export function guardsOf(node: Node, limit?: Node): Guard[] {
  const guards: Guard[] = [];
  let inner = node;
  for (
    let around = node.parent;
    around && inner !== limit;
    inner = around, around = around.parent
  ) {
    if (
      (around.type === 'IfStatement' || around.type === 'ConditionalExpression') &&
      around.test !== inner
    ) {
      guards.push(...partsOf(around.test, around.consequent === inner));
    } else if (around.type === 'LogicalExpression' && around.right === inner) {
      guards.push(...partsOf(around.left, around.operator === '&&'));
    }
    for (const earlier of statementsIn(around) ?? []) {
      if (earlier === inner) break;
      guards.push(...guardsLeftBy(earlier));
    }
  }
  return guards;
}

/** What holds once control has passed `statement`. */
function guardsLeftBy(statement: Node): Guard[] {
  if (statement.type === 'TryStatement')
    return statement.handler && canComplete(statement.handler.body)
      ? []
      : statement.block.body.flatMap(guardsLeftBy);
  if (statement.type !== 'IfStatement') return [];
  if (!canComplete(statement.consequent)) return partsOf(statement.test, false);
  return statement.alternate && !canComplete(statement.alternate)
    ? partsOf(statement.test, true)
    : [];
}

function partsOf(condition: Node, isTrue: boolean): Guard[] {
  const test = unwrap(condition);
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return partsOf(test.argument, !isTrue);
  if (test.type === 'CallExpression' && isNamed(test.callee, 'Boolean') && test.arguments[0])
    return partsOf(test.arguments[0], isTrue);
  if (test.type === 'LogicalExpression' && test.operator === (isTrue ? '&&' : '||')) {
    return [...partsOf(test.left, isTrue), ...partsOf(test.right, isTrue)];
  }
  return [{ test, isTrue }];
}
