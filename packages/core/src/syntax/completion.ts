import {
  ancestorsOf,
  isFunction,
  isLoop,
  type FunctionNode,
  type Node,
  type TSESTree,
} from './nodes.ts';
import { nodesWithin } from './source-file.ts';
import { unwrap } from './wrappers.ts';

/** Says whether a call is known never to return. */
export type Halts = (call: TSESTree.CallExpression) => boolean;

/** True when control can run off the end of `fn`'s body, which returns `undefined`. */
export function canFallOffEnd(fn: FunctionNode, halts: Halts = () => false): boolean {
  return fn.body.type === 'BlockStatement' && canComplete(fn.body, halts);
}

/** True when control can pass from `statement` to the one after it. */
export function canComplete(statement: Node, halts: Halts = () => false): boolean {
  const completes = (inner: Node): boolean => canComplete(inner, halts);
  switch (statement.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return false;
    case 'ExpressionStatement': {
      const expression = unwrap(statement.expression);
      return expression.type !== 'CallExpression' || !halts(expression);
    }
    case 'BlockStatement':
      return statement.body.every(completes);
    case 'IfStatement':
      return (
        !statement.alternate || completes(statement.consequent) || completes(statement.alternate)
      );
    case 'TryStatement':
      if (statement.finalizer && !completes(statement.finalizer)) return false;
      return (
        completes(statement.block) || (!!statement.handler && completes(statement.handler.body))
      );
    case 'SwitchStatement':
      if (isBrokenOutOf(statement) || statement.cases.every((each) => each.test)) return true;
      return statement.cases.at(-1)?.consequent.every(completes) ?? true;
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
      return !isAlwaysTrue(statement.test) || isBrokenOutOf(statement);
    case 'LabeledStatement':
      return completes(statement.body) || isBrokenOutOf(statement);
    case 'WithStatement':
      return completes(statement.body);
    default:
      return true;
  }
}

function isAlwaysTrue(test: Node | null): boolean {
  return !test || (test.type === 'Literal' && Boolean(test.value));
}

function isBrokenOutOf(statement: Node): boolean {
  return nodesWithin(statement, 'BreakStatement').some((jump) => destinationOf(jump) === statement);
}

function destinationOf(jump: TSESTree.BreakStatement): Node | undefined {
  for (const around of ancestorsOf(jump)) {
    if (isFunction(around)) break;
    const isDestination = jump.label
      ? around.type === 'LabeledStatement' && around.label.name === jump.label.name
      : around.type === 'SwitchStatement' || isLoop(around);
    if (isDestination) return around;
  }
  return undefined;
}
