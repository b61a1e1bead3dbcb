import type { Edit } from '../../../edits/edit.ts';
import {
  appendStatement,
  insertStatementAfter,
  insertStatementBefore,
} from '../../../edits/statements.ts';
import { constructorOf } from '../../../syntax/functions.ts';
import { keyOf, methodCallOn } from '../../../syntax/keys.ts';
import {
  isField,
  isFunction,
  type ClassNode,
  type Node,
  type TSESTree,
} from '../../../syntax/nodes.ts';
import { receiverUsesOf, thisOwnerOf } from '../../../syntax/receivers.ts';
import { nodesWithin } from '../../../syntax/source-file.ts';
import { classValue, instanceOf, type Value } from '../../../flow/value.ts';
import { isInitialiserName } from '../../../models/listeners.ts';
import type { Values } from '../../../flow/backward/values.ts';

type Body = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

function superCallsIn(fn: Node): Node[] {
  return receiverUsesOf(fn).flatMap((use) =>
    use.type === 'Super' && use.parent.type === 'CallExpression' ? use.parent : [],
  );
}

/** True when `node` is evaluated in a derived class's constructor before `super()` has returned. */
export function isBeforeSuper(node: Node): boolean {
  const around = thisOwnerOf(node);
  return (
    isFunction(around) &&
    node.type !== 'FunctionDeclaration' &&
    superCallsIn(around).some((call) => node.range[0] < call.range[1])
  );
}

/** Puts a statement as early in `fn` as `this` can be used. Nothing when `super()` is called in a branch. */
export function insertOnceThisExists(fn: Body, code: string): Edit | undefined {
  const statements = fn.body.body;
  const [call, ...more] = superCallsIn(fn);
  if (call) {
    const statement = statements.find((each) => each === call.parent);
    return statement && more.length === 0 ? insertStatementAfter(statement, code) : undefined;
  }
  const isDirective = (each: Node): boolean =>
    each.type === 'ExpressionStatement' && typeof each.directive === 'string';
  const isNewGuard = (each: Node): boolean =>
    each.type === 'IfStatement' && asksHowItWasCalled(each.test);
  const first = statements.find((each) => !isDirective(each) && !isNewGuard(each));
  return first ? insertStatementBefore(first, code) : appendStatement(fn.body, code);
}

/** `this instanceof Point` and `new.target` */
function asksHowItWasCalled(test: Node): boolean {
  return (
    nodesWithin(test, 'MetaProperty').length > 0 ||
    nodesWithin(test, 'BinaryExpression').some(
      ({ operator, left }) => operator === 'instanceof' && left.type === 'ThisExpression',
    )
  );
}

/** The names of the methods that `starts` call on `this`, directly or through each other, on an instance of `made`. */
function methodsRunBy(starts: readonly Node[], made: Value, values: Values): Set<string> {
  const names = new Set<string>();
  const reached = new Set(starts);
  // A set visits what is added to it while it is walked.
  for (const owner of reached) {
    for (const { name } of receiverUsesOf(owner).flatMap((use) => methodCallOn(use) ?? [])) {
      names.add(name);
      for (const { content } of values.members(instanceOf(made), name))
        if (isFunction(content?.node)) reached.add(content.node);
    }
  }
  return names;
}

function methodNameAround(use: Node): string {
  return keyOf(thisOwnerOf(use).parent ?? use) ?? '';
}

/** True when the constructor of a base class may call the method around `use`, before the class `made` has set anything up. */
export function mayRunInBaseConstructor(use: Node, made: Value, values: Values): boolean {
  const name = methodNameAround(use);
  return values.chainOf(made).some((base) => {
    if (base === made || base.kind === 'builtin') return false;
    if (base.kind !== 'class' && base.kind !== 'function') return isInitialiserName(name);
    const starts =
      base.kind === 'class'
        ? [constructorOf(base.node) ?? [], base.node.body.body.filter(isField)].flat()
        : [base.node];
    return methodsRunBy(starts, made, values).has(name);
  });
}

/** True when a field of the class `node` calls the method around `use`, which is before the constructor's own code. */
export function isRunByField(use: Node, node: ClassNode, values: Values): boolean {
  const fields = node.body.body.filter((member) => isField(member) && !isFunction(member.value));
  return methodsRunBy(fields, classValue(node), values).has(methodNameAround(use));
}
