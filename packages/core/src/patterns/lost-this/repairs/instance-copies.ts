// A function that is kept on an instance is one more own property, and is bound to the object that the constructor made.
import { calledNameOf, dottedNameOf, keyOf } from '../../../syntax/keys.ts';
import { isCall, type Node } from '../../../syntax/nodes.ts';
import { isCopyingCall } from '../../../syntax/property-writes.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import { prototypeFor, type Value } from '../../../flow/value.ts';
import type { Values } from '../../../flow/backward/values.ts';

const TAKES_WHOLE =
  /^(?:keys|values|entries|structuredClone|clone|cloneDeep|deepStrictEqual|deepEqual)$/;
const WRAPS = /^(?:Proxy|reactive)$/;
const COPIED =
  "the code that lists or copies the object's properties can do with one more, a bound function";

/** What keeping a function on `holder` takes for granted. `method` is the one of its own that is bound, if any. */
export function assumptionOnKeeping(
  holder: Value,
  method: string | undefined,
  values: Values,
): string | undefined {
  const { entry } = values;
  const isHolder = (node: Node): boolean => values.possible(node).includes(holder);
  // A method of the class is bound as the constructor starts. Any other function is looked up when it is first needed.
  const isBoundEarly =
    method !== undefined &&
    values.members(holder, method).some((member) => member.holder.kind === 'prototype');
  const prototype = holder.kind === 'instance' ? prototypeFor(holder.of) : undefined;
  for (const call of [...entry.nodes('CallExpression'), ...entry.nodes('NewExpression')]) {
    const [first, ...others] = call.arguments;
    const name = calledNameOf(call) ?? '';
    if (!first) continue;
    if (WRAPS.test(name) && isHolder(first))
      return 'the function need not run on the proxy of its object';
    if (TAKES_WHOLE.test(name) && isHolder(first)) return COPIED;
    if (
      dottedNameOf(call.callee) === 'Object.create' &&
      prototype &&
      values.of(first) === prototype &&
      !isInheritance(call)
    )
      return 'every instance comes from the constructor';
    if (call.type !== 'CallExpression' || !isCopyingCall(call)) continue;
    if (others.some(isHolder)) return COPIED;
    if (
      isBoundEarly &&
      isHolder(first) &&
      others.some((each) => unwrap(each).type !== 'ObjectExpression')
    )
      return 'what is copied onto the object does not replace the method';
  }
  const spread = entry
    .nodes('SpreadElement')
    .flatMap(({ parent, argument }) => (parent.type === 'ObjectExpression' ? argument : []));
  return [...spread, ...entry.nodes('ForInStatement').map(({ right }) => right)].some(isHolder)
    ? COPIED
    : undefined;
}

/** `Child.prototype = Object.create(Parent.prototype)`, also through `Object.assign`. */
function isInheritance(call: Node): boolean {
  const parent = parentOf(call);
  return isCall(parent)
    ? isInheritance(parent)
    : parent?.type === 'AssignmentExpression' && keyOf(parent.left) === 'prototype';
}
