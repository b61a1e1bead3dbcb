import { callersOf } from '../../syntax/callers.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { returnsOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { memo } from '../../syntax/memo.ts';
import { isClass, type FunctionNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { textOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { isFullyKnown } from '../../values/members.ts';
import { prototypeFor, type Value } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';
import { definePattern, type FileContext, type Report } from '../pattern.ts';
import { noRepair } from '../repair.ts';
import { matchConstructor, type Constructor } from './constructors.ts';
import { keysFilledBy, methodsOf } from './instance-members.ts';

/** `function Channel() { this.readers = []; return { … }; }`, where `new` yields the literal and drops the instance. */
export const noDiscardedInstance = definePattern({
  name: 'no-discarded-instance',
  description: 'Disallow constructors that set up an instance and then return another object',
  recommended: 'error',
  offers: [],
  messages: {
    lostState:
      '`new {{constructor}}()` yields this object in place of the instance, so `this.{{name}}` is lost. Put the members on one of the two, and return only that.',
    lostMethod:
      '`new {{constructor}}()` yields this object, which does not inherit from `{{constructor}}.prototype` and has no `{{name}}`. Fill `this` and drop the `return`.',
  },
  visitors: { FunctionDeclaration: matchDiscard, FunctionExpression: matchDiscard },
});

/** A constructor that works on prototypes may well link its result to its own. */
const LINKING = /[pP]rototype|__proto__|new\.target|\bconstructor\b|\barguments\.callee/;

const mentionsPrototype = memo((source: SourceFile): boolean => source.text.includes('prototype'));

function matchDiscard(fn: FunctionNode, { source, values }: FileContext): Report<'lostState' | 'lostMethod'> | undefined {
  const isNamedLikeOne = fn.parent.type === 'MethodDefinition' ? fn.parent.kind === 'constructor' : fn.parent.type !== 'CallExpression';
  const constructor = isNamedLikeOne && returnsOf(fn).some(({ argument }) => argument) ? matchConstructor(fn) : undefined;
  if (!constructor || (receiverUsesOf(fn).length === 0 && !isClass(constructor.node) && !mentionsPrototype(source))) return undefined;
  const returns = returnsOf(fn).filter((each) => !isGuardForNew(each, fn));
  const last = returns.at(-1);
  // A constructor that sometimes keeps its instance chooses between the two on purpose.
  if (!last || canFallOffEnd(fn) || returns.some(({ argument }) => !argument || unwrap(argument).type === 'ThisExpression'))
    return undefined;
  const filled = keysFilledBy(constructor);
  if (!filled) return undefined;
  const methods = methodsOf(constructor, values);
  if (filled.length + methods.length === 0 || (methods.length === 0 && isOnlyBorrowed(fn))) return undefined;
  if (LINKING.test(codeOf(fn, source))) return undefined;

  const results = returns.flatMap(({ argument }) => (argument ? values.possible(argument) : []));
  if (!results.every((result) => isAnotherObject(result, constructor, values))) return undefined;
  const isLost = (name: string): boolean => !name.startsWith('#') && results.every((result) => values.members(result, name).length === 0);
  const [state, method] = [filled.find(isLost), methods.find(isLost)];
  const name = state ?? method;
  if (name === undefined) return undefined;
  return {
    at: last,
    range: [last.range[0], last.range[0] + 'return'.length],
    message: state === undefined ? 'lostMethod' : 'lostState',
    data: { constructor: constructor.name, name },
    repair: () => noRepair('only the author knows which of the two objects is meant'),
  };
}

/** The body of `fn` without its comments. */
function codeOf({ body }: FunctionNode, { comments }: SourceFile): string {
  const inside = comments.filter(({ range }) => range[0] >= body.range[0] && range[1] <= body.range[1]);
  return inside.reduce((code, { value }) => code.replace(value, ''), textOf(body));
}

/** `if (!(this instanceof Point)) return new Point(x);` */
function isGuardForNew(statement: TSESTree.ReturnStatement, fn: FunctionNode): boolean {
  const asksForInstance = (test: Node): boolean =>
    test.type === 'BinaryExpression' && test.operator === 'instanceof' && unwrap(test.left).type === 'ThisExpression';
  return guardsOf(statement, fn).some(({ test, isTrue }) => !isTrue && asksForInstance(test));
}

/** `Mixin.call(target)` fills an object that its caller keeps. */
function isOnlyBorrowed(fn: FunctionNode): boolean {
  const { invocations } = callersOf(fn);
  return invocations.length > 0 && invocations.every(({ receiver }) => receiver);
}

function isAnotherObject(result: Value, { value }: Constructor, values: Values): boolean {
  const isObject = result.kind === 'object' || result.kind === 'function' || result.kind === 'instance' || result.kind === 'native';
  return isObject && isFullyKnown(result, values) && !values.chainOf(result).includes(prototypeFor(value));
}
