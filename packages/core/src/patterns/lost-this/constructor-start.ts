import type { Edit } from '../../edits/edit.ts';
import { appendStatement, insertStatementAfter, insertStatementBefore } from '../../edits/statements.ts';
import { constructorOf } from '../../syntax/functions.ts';
import { keyOf, methodCallOn } from '../../syntax/keys.ts';
import { isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { textOf } from '../../syntax/source-file.ts';
import type { Value } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';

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

/** True when the constructor of a base class may call the method around `use`, before the class `made` has set anything up. */
export function mayRunInBaseConstructor(use: Node, made: Value, values: Values): boolean {
  const name = keyOf(thisOwnerOf(use).parent ?? use) ?? '';
  return values.chainOf(made).some((base) => {
    if (base === made || base.kind === 'builtin') return false;
    if (base.kind !== 'class' && base.kind !== 'function') return /^_?(?:pre)?init(?:ialize)?$/.test(name);
    const constructor = base.kind === 'class' ? constructorOf(base.node) : base.node;
    return !!constructor && receiverUsesOf(constructor).some((receiver) => methodCallOn(receiver)?.name === name);
  });
}
