import type { Edit } from '../../edits/edit.ts';
import { appendStatement, insertStatementAfter, insertStatementBefore } from '../../edits/statements.ts';
import { isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { textOf } from '../../syntax/source-file.ts';

type Body = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

function superCallsIn(fn: Node): Node[] {
  return receiverUsesOf(fn).flatMap((use) => (use.type === 'Super' && use.parent.type === 'CallExpression' ? use.parent : []));
}

/** True when `node` is evaluated in a derived class's constructor before `super()` has returned. */
export function isBeforeSuper(node: Node): boolean {
  const around = thisOwnerOf(node);
  return isFunction(around) && node.type !== 'FunctionDeclaration' && superCallsIn(around).some((call) => node.range[0] < call.range[1]);
}

/** Puts a statement as early in `fn` as `this` can be used. Nothing when `super()` is called in a branch. */
export function insertOnceThisExists(fn: Body, code: string): Edit | undefined {
  const statements = fn.body.body;
  const [call, ...more] = superCallsIn(fn);
  if (call) {
    const statement = statements.find((each) => each === call.parent);
    return statement && more.length === 0 ? insertStatementAfter(statement, code) : undefined;
  }
  const isDirective = (each: Node): boolean => each.type === 'ExpressionStatement' && typeof each.directive === 'string';
  const isNewGuard = (each: Node): boolean => each.type === 'IfStatement' && /\bthis instanceof\b|\bnew\.target\b/.test(textOf(each.test));
  const first = statements.find((each) => !isDirective(each) && !isNewGuard(each));
  return first ? insertStatementBefore(first, code) : appendStatement(fn.body, code);
}
