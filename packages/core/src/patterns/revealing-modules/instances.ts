import { invocationThrough, targetOf, variableHolding } from '../../syntax/functions.ts';
import { isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { objectMadeBy, objectNamedBy, originOf, type PublicObject } from './public-objects.ts';

/** The instance that a call inside a revealed prototype works on. */
export interface Instance {
  /** `this`, or a name for it. */
  readonly text: string;
  /** The function whose `this` it is. */
  readonly method: FunctionNode;
}

interface Call {
  readonly name: Node;
  readonly invocation: { readonly receiver: Node | undefined } | undefined;
}

/** The `this` of `speed.call(this)`, or of the method in which `speed()` stands. */
export function instanceAt(
  { name, invocation }: Call,
  prototype: PublicObject,
): Instance | undefined {
  if (!invocation) return undefined;
  if (invocation.receiver) return matchThis(invocation.receiver, prototype);
  const method = thisOwnerOf(name);
  return isFunction(method) && isMethodOf(method, prototype) ? { text: 'this', method } : undefined;
}

function matchThis(receiver: Node, { owner }: PublicObject): Instance | undefined {
  const given = unwrap(receiver);
  const variable = given.type === 'Identifier' ? variableOf(given) : undefined;
  const origin = variable ? originOf(variable) : given;
  const method = origin?.type === 'ThisExpression' ? thisOwnerOf(origin) : undefined;
  return isFunction(method) && method !== owner
    ? { text: variable?.name ?? 'this', method }
    : undefined;
}

function usesOf(fn: FunctionNode): Node[] {
  const variable = variableHolding(fn);
  return variable ? readsOf(variable) : [fn];
}

function isPutOn(use: Node, prototype: PublicObject): boolean {
  const target = targetOf(use);
  if (target?.type === 'MemberExpression')
    return objectNamedBy(unwrap(target.object), prototype.owner) === prototype;
  const property = parentOf(use);
  if (property?.type !== 'Property') return false;
  const call = parentOf(property.parent);
  const [filled] = call?.type === 'CallExpression' && isCopyingCall(call) ? call.arguments : [];
  const isCopied = filled && filled !== rewrap(property.parent);
  return (
    (isCopied ? objectNamedBy(unwrap(filled), prototype.owner) : objectMadeBy(property.parent)) ===
    prototype
  );
}

function isMethodOf(fn: FunctionNode, prototype: PublicObject): boolean {
  return usesOf(fn).some((use) => isPutOn(use, prototype));
}

/** True when the module only ever runs `fn` as a method of the prototype, or with the `this` of one. */
export function alwaysGetsInstance(
  fn: FunctionNode,
  prototype: PublicObject,
  assumed = new Set<FunctionNode>(),
): boolean {
  if (assumed.has(fn)) return true;
  assumed.add(fn);
  return usesOf(fn).every((use) => {
    if (isPutOn(use, prototype)) return true;
    const receiver = invocationThrough(use)?.receiver;
    const instance = receiver && matchThis(receiver, prototype);
    return !!instance && alwaysGetsInstance(instance.method, prototype, assumed);
  });
}
