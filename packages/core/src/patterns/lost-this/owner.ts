// The object that a function is meant for, and the ways in which a callee can get at it.
import { firstVariableOf } from '../../syntax/origins.ts';
import type { Flow } from '../../flow/flow.ts';
import { areRelated } from '../../flow/backward/inheritance.ts';
import { hasMemberInView } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';
import { UNKNOWN, type Possible } from '../../flow/value.ts';
import { BOUND_CLIENTS } from '../../models/libraries/vue.ts';
import {
  addsListener,
  isEventConstant,
  isNameOfWindow,
  isScheduler,
} from '../../models/vocabulary.ts';
import { withoutAssertion } from '../../syntax/class-helpers.ts';
import type { Invocation } from '../../syntax/functions.ts';
import {
  calledNameOf,
  calleeOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  stringOf,
  type MethodCall,
} from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { isCall, type CallNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';

export interface Owner {
  /** With the user's own rows. */
  readonly flow: Flow;
  readonly values: Values;
  /** True for an expression that holds the owner. */
  readonly isAt: (node: Node) => boolean;
}

/** The object that `spelled` names, which may be any of `holders`. */
export function ownerOf(spelled: Node | undefined, holders: Possible, flow: Flow): Owner {
  const { values } = flow;
  const name = spelled?.type === 'Super' ? 'this' : spelled && dottedNameOf(spelled);
  const known = holders.filter(({ kind }) => kind !== 'unknown' && kind !== 'primitive');
  const isSpelledAlike = (node: Node): boolean =>
    !!spelled && sourceOf(spelled) === sourceOf(node) && dottedNameOf(node) === name;
  const isAt = (outer: Node): boolean => {
    const node = withoutAssertion(outer);
    const isThis = node.type === 'ThisExpression';
    if (!isThis && node.type !== 'Identifier' && node.type !== 'MemberExpression') return false;
    const isPlacedThis = isThis && known.length > 0 && values.of(node).kind === 'instance';
    if (!isPlacedThis && name !== undefined && isSpelledAlike(node)) return true;
    // A `this` that we cannot place may be any object.
    if (isThis && name === undefined && values.receiverIn(thisOwnerOf(node)).includes(UNKNOWN))
      return true;
    return values
      .possible(node)
      .some((value) => known.some((each) => each === value || areRelated(each, value, values)));
  };
  return { flow, values, isAt };
}

function holdsOwner(node: Node, owner: Owner): boolean {
  const inner = unwrap(node);
  if (inner.type === 'ObjectExpression')
    return inner.properties.some((each) => each.type === 'Property' && owner.isAt(each.value));
  if (inner.type === 'ArrayExpression')
    return inner.elements.some((each) => each && owner.isAt(each));
  return owner.isAt(inner);
}

/** True when the owner is among the arguments of `call` other than `site`. */
export function isOwnerPassed(site: Node, call: CallNode, owner: Owner): boolean {
  return call.arguments.some((argument) => argument !== site && holdsOwner(argument, owner));
}

export function isOwnerAnAttribute(element: TSESTree.JSXOpeningElement, owner: Owner): boolean {
  return element.attributes.some(
    (each) =>
      each.type === 'JSXAttribute' &&
      each.value?.type === 'JSXExpressionContainer' &&
      owner.isAt(each.value.expression),
  );
}

/** `this.steps`, `this.read().steps` */
export function isPartOfOwner(node: Node | undefined, owner: Owner): boolean {
  const inner = node && unwrap(node);
  if (inner?.type !== 'MemberExpression') return false;
  const holder = chainOf(inner.object).at(-1)?.object ?? inner.object;
  return owner.isAt(holder) || isPartOfOwner(holder, owner);
}

/** The calls of `a.b().c()`, last first. */
export function chainOf(node: Node | undefined): MethodCall[] {
  const links: MethodCall[] = [];
  for (let link = matchMethodCall(node); link; link = matchMethodCall(link.object))
    links.push(link);
  return links;
}

/** The calls of a chain, with the one that it starts with. */
function callsIn(node: Node): CallNode[] {
  const links = chainOf(unwrap(node));
  const start = unwrap(links.at(-1)?.object ?? node);
  return [...links.map(({ call }) => call), ...(isCall(start) ? [start] : [])];
}

/** Past this many references, a variable's writes tell nothing. */
const MOST_REFERENCES = 200;

/** The calls that led to `node`: those of its own chain, and those that filled the variable or property that it starts with. */
function callsBehind(node: Node, values: Values): CallNode[] {
  const start = unwrap(chainOf(unwrap(node)).at(-1)?.object ?? node);
  const references = firstVariableOf(start)?.references ?? [];
  const contents =
    start.type === 'MemberExpression'
      ? values
          .members(values.of(start.object), keyOf(start) ?? '')
          .map(({ content }) => content?.node)
      : references.slice(0, MOST_REFERENCES).map(({ identifier }) => contentFor(identifier));
  return [node, ...contents].flatMap((each) => (each ? callsIn(each) : []));
}

/** What a declaration or an assignment gives to `name`. */
export function contentFor(name: Node): Node | undefined {
  const { parent } = name;
  if (parent?.type === 'VariableDeclarator' && parent.id === name) return parent.init ?? undefined;
  return parent?.type === 'AssignmentExpression' && parent.left === name ? parent.right : undefined;
}

/** `new EventHandler(this).listen(…)` knows whom to call its listeners on. */
export function isMadeWithOwner(receiver: Node, owner: Owner): boolean {
  return callsBehind(receiver, owner.values).some(
    (call) => calledNameOf(call) !== 'call' && isOwnerPassed(call, call, owner),
  );
}

/** In `this.listenTo(a).listenTo(b)` the name that comes again shows that the chain stays on the owner. */
function isChainedOnOwner(call: CallNode, owner: Owner): boolean {
  const links = chainOf(call);
  const first = links.pop();
  return !!first && links.some(({ name }) => name === first.name) && owner.isAt(first.object);
}

/** True when the callee can get at the owner, and so may call its argument `site` on it. */
export function mayKnowOwner(site: Node, { call, receiver }: Invocation, owner: Owner): boolean {
  if (calleeOf(call).type === 'Super' || receiver?.type === 'Super') return true;
  if (isOwnerPassed(site, call, owner) || isChainedOnOwner(call, owner)) return true;
  return !!receiver && (owner.isAt(receiver) || isMadeWithOwner(receiver, owner));
}

function isEventName(node: Node | undefined): boolean {
  return !!node && (stringOf(node) !== undefined || isEventConstant(dottedNameOf(node)));
}

/** `this.events.on(target, 'click', f)` and `this.timers.setTimeout(f)`, where a base out of view has made that manager for this owner. */
export function isInheritedManager({ call, receiver, args }: Invocation, owner: Owner): boolean {
  const name = receiver && keyOf(receiver);
  if (receiver?.type !== 'MemberExpression' || name === undefined) return false;
  const method = calledNameOf(call);
  const takesTarget = addsListener(method) && !isEventName(args[0]) && isEventName(args[1]);
  const keepsTimers = isScheduler(method) && !isNameOfWindow(name);
  if (!(takesTarget || keepsTimers) || !owner.isAt(receiver.object)) return false;
  const { values } = owner;
  return values.possible(receiver.object).every((each) => values.members(each, name).length === 0);
}

/** Bluebird's `promise.bind(a).then(…)` and `Promise.bind(a)`. No function has a `then`. */
const bindsPromises = memo((source: SourceFile): boolean =>
  accessesOfKey(source, 'bind').some(({ object, parent }) => {
    const next = parent.parent?.type === 'MemberExpression' ? keyOf(parent.parent) : undefined;
    const isOnClass = ['Promise', 'Bluebird'].includes(dottedNameOf(object) ?? '');
    return isOnClass || ['then', 'tap', 'spread'].includes(next ?? '');
  }),
);

/** Bluebird's `bind`, Vue's `this.$http`, jQuery's `$.ajax({ context: this })` and a thenable owner call their handlers on an object. */
export function isContextCarried({ call, receiver }: Invocation, owner: Owner): boolean {
  if (!receiver) return false;
  const { values } = owner;
  const start = chainOf(call).at(-1)?.object ?? receiver;
  const isOwnThenable =
    calledNameOf(call) === 'then' &&
    owner.isAt(start) &&
    hasMemberInView(values.of(start), 'then', values);
  const calls = callsBehind(receiver, values);
  if (isOwnThenable || (calls.length > 0 && bindsPromises(sourceOf(receiver)))) return true;
  const carries = (each: CallNode): boolean =>
    each.arguments.some(
      (argument) =>
        (argument.type === 'ObjectExpression' || calledNameOf(each) === 'bind') &&
        holdsOwner(argument, owner),
    );
  return calls.some((each) => carries(each) || isOfBoundClient(each, values));
}

/** AngularJS has services of the same names, which its classes store on `this` themselves. */
function isOfBoundClient(call: CallNode, values: Values): boolean {
  const callee = unwrap(call.callee);
  const accesses = callee.type === 'MemberExpression' ? [callee, unwrap(callee.object)] : [];
  return accesses.some((access) => {
    const name = keyOf(access) ?? '';
    if (access.type !== 'MemberExpression' || !BOUND_CLIENTS.has(name)) return false;
    return !hasMemberInView(values.of(access.object), name, values);
  });
}
