import { isInitialiserName } from '../../../models/vocabulary.ts';
import type { Edit } from '../../../edits/edit.ts';
import {
  appendStatement,
  insertStatementAfter,
  insertStatementBefore,
} from '../../../edits/statements.ts';
import { constructorOf } from '../../../syntax/functions.ts';
import { callOf, keyOf, methodCallOn } from '../../../syntax/keys.ts';
import { cached, memo } from '../../../syntax/memo.ts';
import { usesOfKind } from '../../../flow/use.ts';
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

/** The names of the methods that `starts` run on `this`, directly or through other code, on an instance of `made`. */
function methodsRunBy(starts: readonly Node[], made: Value, { flow }: Values): Set<string> {
  const names = new Set<string>();
  const reached = new Set(starts);
  // A set visits what is added to it while it is walked.
  for (const owner of reached) {
    const accesses = receiverUsesOf(owner).flatMap((self) =>
      usesOfKind(flow.usesOf(self), 'read', 'write'),
    );
    for (const { key = '', site: access } of accesses) {
      for (const { site, content } of flow.values.members(instanceOf(made), key)) {
        const isAccessor = site?.type === 'MethodDefinition' && site.kind !== 'method';
        if (!isAccessor && !callOf(access) && !methodCallOn(access)) continue;
        const body = isAccessor ? site.value : content?.node;
        names.add(key);
        if (isFunction(body)) reached.add(body);
      }
    }
  }
  return names;
}

/** What runs on an instance before the constructor of its class starts. Every listener of the class asks. */
const earlyMethodsOf = memo((values: Values) =>
  cached((made: Value) => {
    const bases = values.chainOf(made).filter((each) => each !== made && each.kind !== 'builtin');
    const startsOf = (base: Value): Node[] => {
      if (base.kind === 'function') return [base.node];
      return base.kind === 'class'
        ? [constructorOf(base.node) ?? [], ...fieldsOf(base)].flat()
        : [];
    };
    return {
      byBases: methodsRunBy(bases.flatMap(startsOf), made, values),
      byFields: methodsRunBy(fieldsOf(made), made, values),
      hasUnseenBase: bases.some(({ kind }) => kind !== 'class' && kind !== 'function'),
    };
  }),
);

function fieldsOf(made: Value): Node[] {
  const members = made.kind === 'class' ? made.node.body.body : [];
  return members.filter((each) => isField(each) && !each.static && !isFunction(each.value));
}

function methodNameAround(use: Node): string {
  return keyOf(thisOwnerOf(use).parent ?? use) ?? '';
}

/** True when the constructor of a base class may call the method around `use`, before the class `made` has set anything up. */
export function mayRunInBaseConstructor(use: Node, made: Value, values: Values): boolean {
  const name = methodNameAround(use);
  const { byBases, hasUnseenBase } = earlyMethodsOf(values)(made);
  return byBases.has(name) || (hasUnseenBase && name !== 'constructor' && isInitialiserName(name));
}

/** True when a field of the class `node` calls the method around `use`, which is before the constructor's own code. */
export function isRunByField(use: Node, node: ClassNode, values: Values): boolean {
  return earlyMethodsOf(values)(classValue(node)).byFields.has(methodNameAround(use));
}
