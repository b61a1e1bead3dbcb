import { manifestFor } from '../../project/manifest.ts';
import { isStrict, isTypeScript } from '../../syntax/dialect.ts';
import { invocationOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { CallNode, Node, TSESTree } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Trap } from './handlers.ts';
import { isTargetMember, offsetOfList, ownNodes, resolved, roleOf } from './roles.ts';
import { TRAPS } from './traps.ts';

/** The trapped operation, done again on some object. */
export interface Operation {
  readonly node: Node;
  /** `Reflect.get(a, b)`, `Object.defineProperty(a, b, c)`, or plain syntax such as `a[b]` and `a.call(b)`. */
  readonly form: 'reflect' | 'object' | 'syntax';
  readonly object: Node;
  readonly key?: Node | undefined;
  /** The receiver, `this` or `newTarget` that it is given. A spread that may hold it counts. */
  readonly context?: Node | undefined;
}

/** The path of the built-in function that `call` runs, under whatever alias. */
export function builtinCalledBy(call: Node, { values }: Trap): string | undefined {
  const callee = call.type === 'CallExpression' ? values.of(call.callee) : undefined;
  return callee?.kind === 'builtin' ? callee.path : undefined;
}

export function matchLibraryCall(call: TSESTree.CallExpression, trap: Trap): Operation | undefined {
  const [object] = call.arguments;
  const path = object && builtinCalledBy(call, trap);
  const form =
    path === `Reflect.${trap.name}`
      ? 'reflect'
      : path === `Object.${trap.name}`
        ? 'object'
        : undefined;
  if (!object || !form) return undefined;
  const { roles, context } = TRAPS[trap.name];
  const spread = call.arguments.find((each) => each.type === 'SpreadElement');
  const key = roles[1] === 'key' ? call.arguments[1] : undefined;
  return {
    node: call,
    form,
    object,
    key,
    context: context && (call.arguments[roles.indexOf(context)] ?? spread),
  };
}

function onAccess(node: Node, written: Node): Operation[] {
  const access = unwrap(written);
  return access.type === 'MemberExpression' && access.computed
    ? [{ node, form: 'syntax', object: access.object, key: access.property }]
    : [];
}

function callOperation(call: CallNode): Operation {
  const { callee, receiver } = invocationOf(call);
  const isIndirect = callee !== unwrap(call.callee);
  const spread = call.arguments.find((each) => each.type === 'SpreadElement');
  if (isIndirect) return { node: call, form: 'syntax', object: callee, context: receiver };
  // `target.call(...list)` takes its `this` from the list.
  const isOpen =
    callee.type === 'MemberExpression' && ['call', 'apply'].includes(keyOf(callee) ?? '') && spread;
  return isOpen
    ? { node: call, form: 'syntax', object: callee.object, context: spread }
    : { node: call, form: 'syntax', object: call.callee };
}

function syntacticOperationsOf(trap: Trap): Operation[] {
  switch (trap.name) {
    case 'get':
      return ownNodes(trap, 'MemberExpression').flatMap((node) =>
        isWriteTarget(node) || isDeleted(node) ? [] : onAccess(node, node),
      );
    case 'set':
      return ownNodes(trap, 'AssignmentExpression').flatMap((node) =>
        node.operator === '=' ? onAccess(node, node.left) : [],
      );
    case 'deleteProperty':
      return ownNodes(trap, 'UnaryExpression').flatMap((node) =>
        node.operator === 'delete' ? onAccess(node, node.argument) : [],
      );
    case 'has':
      return ownNodes(trap, 'BinaryExpression')
        .filter((node) => node.operator === 'in')
        .map((node) => ({ node, form: 'syntax', object: node.right, key: node.left }));
    case 'apply':
      return ownNodes(trap, 'CallExpression').map(callOperation);
    case 'construct':
      return ownNodes(trap, 'NewExpression').map((node) => ({
        node,
        form: 'syntax',
        object: node.callee,
      }));
    default:
      return [];
  }
}

/** True when `operand` is the argument at `position`, or spreads the trap's arguments from there on. */
function isArgumentAt(position: number, operand: Node | undefined, trap: Trap): boolean {
  if (operand?.type === 'SpreadElement') return offsetOfList(operand.argument, trap) === position;
  return roleOf(operand, trap) === TRAPS[trap.name].roles[position];
}

/** Each time that the trap does its own operation, under the trapped key if there is one, on any object. */
export const operationsOf = memo((trap: Trap): readonly Operation[] => {
  const calls = ownNodes(trap, 'CallExpression').flatMap(
    (call) => matchLibraryCall(call, trap) ?? [],
  );
  const plain = syntacticOperationsOf(trap).filter(
    ({ node }) => !calls.some((call) => call.node === node),
  );
  const hasTrappedKey = ({ object, key }: Operation): boolean =>
    TRAPS[trap.name].roles[1] !== 'key' ||
    object.type === 'SpreadElement' ||
    isArgumentAt(1, key, trap);
  return [...calls, ...plain]
    .filter(hasTrappedKey)
    .sort((a, b) => a.node.range[0] - b.node.range[0]);
});

/** Those that are done on the target. */
export const forwardsOf = memo((trap: Trap): readonly Operation[] =>
  operationsOf(trap).filter(({ object }) => isArgumentAt(0, object, trap)),
);

export function runsStrictly(node: Node): boolean {
  const source = sourceOf(node);
  return (
    isStrict(node) ||
    isTypeScript(source) ||
    (source.path.endsWith('.js') && manifestFor(source.path)?.isModule === true)
  );
}

/** True when a failure throws, so that getting past the operation means success. */
export function throwsOnFailure({ node, form }: Operation): boolean {
  return form === 'syntax' ? runsStrictly(node) : form === 'object';
}

/** The expression that gives the operation's answer: itself, or its `await`. */
export function answerOf({ node }: Operation): Node {
  const parent = parentOf(node);
  return parent?.type === 'AwaitExpression' ? parent : node;
}

/** True for `target[key]` and `Reflect.get(target, key)`, in the trap or in a function that it makes. */
export function isForwarded(node: Node, trap: Trap): boolean {
  const inner = resolved(node, trap);
  return isTargetMember(inner, trap) || forwardsOf(trap).some((forward) => forward.node === inner);
}
