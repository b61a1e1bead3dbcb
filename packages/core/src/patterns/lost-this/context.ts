import { conventionOfMethod } from '../../models/callbacks.ts';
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
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { areRelated } from '../../flow/backward/inheritance.ts';
import { hasMemberInView } from '../../flow/backward/members.ts';
import type { Possible } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { MOST_STEPS, type Trail } from './fate.ts';

/** A test for "holds the same object as `owner`", which may hold any of `holders`. */
export function ownerTest(
  owner: Node | undefined,
  holders: Possible,
  values: Values,
): Trail['isOwner'] {
  const name = owner?.type === 'Super' ? 'this' : owner && dottedNameOf(owner);
  const known = holders.filter(({ kind }) => kind !== 'unknown' && kind !== 'primitive');
  return (node) => {
    const inner = withoutAssertion(node);
    if (
      inner.type !== 'Identifier' &&
      inner.type !== 'ThisExpression' &&
      inner.type !== 'MemberExpression'
    )
      return false;
    const isOtherThis =
      inner.type === 'ThisExpression' && known.length > 0 && values.of(inner).kind === 'instance';
    if (
      !isOtherThis &&
      owner &&
      sourceOf(owner) === sourceOf(inner) &&
      name !== undefined &&
      dottedNameOf(inner) === name
    )
      return true;
    // A `this` that we cannot place may be any object.
    if (
      inner.type === 'ThisExpression' &&
      name === undefined &&
      values.receiverIn(thisOwnerOf(inner)).some(({ kind }) => kind === 'unknown')
    )
      return true;
    return values
      .possible(inner)
      .some((value) => known.some((each) => each === value || areRelated(each, value, values)));
  };
}

export function isNamedIn(names: readonly string[], call: CallNode): boolean {
  return (
    names.includes(calledNameOf(call) ?? '') || names.includes(dottedNameOf(calleeOf(call)) ?? '')
  );
}

export function isTrusted(call: CallNode, trail: Trail): boolean {
  return isNamedIn(trail.trustedCallers, call);
}

/** The name that a chain of calls and accesses starts with: `expect` for `expect(a).to.equal(b)`. */
export function rootNameOf(node: Node): string {
  let inner = unwrap(node);
  while (isCall(inner) || inner.type === 'MemberExpression')
    inner = isCall(inner) ? calleeOf(inner) : unwrap(inner.object);
  return inner.type === 'Identifier' ? inner.name : '';
}

function holdsOwner(node: Node | null, trail: Trail): boolean {
  const inner = node && unwrap(node);
  if (inner?.type === 'ObjectExpression')
    return inner.properties.some((each) => each.type === 'Property' && trail.isOwner(each.value));
  if (inner?.type === 'ArrayExpression')
    return inner.elements.some((each) => each && trail.isOwner(each));
  return !!inner && trail.isOwner(inner);
}

/** True when the owner is among the other arguments of `call`. */
export function isOwnerPassed(site: Node, call: CallNode, trail: Trail): boolean {
  return call.arguments.some((argument) => argument !== site && holdsOwner(argument, trail));
}

/** The calls that led to `node`: those of its own chain, and those that filled the variable or property it starts with. */
function callsBehind(node: Node, values: Values, followsNames = true): CallNode[] {
  const inner = unwrap(node);
  if (isCall(inner)) {
    const method = matchMethodCall(inner);
    return [inner, ...(method ? callsBehind(method.object, values, followsNames) : [])];
  }
  if (!followsNames) return [];
  const name = inner.type === 'MemberExpression' ? keyOf(inner) : undefined;
  const stored =
    inner.type === 'MemberExpression' && name !== undefined
      ? values.members(values.of(inner.object), name).map(({ content }) => content?.node)
      : assignedTo(inner);
  return stored.flatMap((each) => (each ? callsBehind(each, values, false) : []));
}

function assignedTo(name: Node): Node[] {
  const references = name.type === 'Identifier' ? (variableOf(name)?.references ?? []) : [];
  return references.slice(0, MOST_STEPS).flatMap(({ identifier }) => {
    const { parent } = identifier;
    if (parent.type === 'VariableDeclarator')
      return parent.id === identifier ? (parent.init ?? []) : [];
    return parent.type === 'AssignmentExpression' && parent.left === identifier ? parent.right : [];
  });
}

function initialiserOf(name: Node): Node | undefined {
  const declarator = name.type === 'Identifier' ? variableOf(name)?.defs[0]?.node : undefined;
  return declarator?.type === 'VariableDeclarator' ? (declarator.init ?? undefined) : undefined;
}

/** `new EventHandler(this).listen(…)` knows whom to call its listeners on. */
export function isMadeWithOwner(receiver: Node, trail: Trail): boolean {
  return callsBehind(receiver, trail.values).some(
    (call) => calledNameOf(call) !== 'call' && isOwnerPassed(call, call, trail),
  );
}

/** `this.events.on(target, 'click', f)` and `this.timers.setTimeout(f)`, where a base out of view has made that manager for this owner. */
export function isInheritedManager(
  { call, receiver, args }: Invocation,
  { isOwner, values }: Trail,
): boolean {
  const name = receiver && keyOf(receiver);
  if (receiver?.type !== 'MemberExpression' || name === undefined) return false;
  const method = calledNameOf(call) ?? '';
  const isEventName = (node: Node | undefined): boolean =>
    !!node &&
    (stringOf(node) !== undefined || /(?:^|\.)[A-Z][A-Z\d_]+$/.test(dottedNameOf(node) ?? ''));
  const takesTarget =
    conventionOfMethod(method)?.kind === 'dispatches' &&
    !isEventName(args[0]) &&
    isEventName(args[1]);
  const isScheduler =
    /^(?:set(?:Timeout|Interval|Immediate)|requestAnimationFrame)$/.test(method) &&
    !/win|global|view/i.test(name);
  if (!(takesTarget || isScheduler) || !isOwner(receiver.object)) return false;
  return values
    .possible(receiver.object)
    .every((owner) => values.members(owner, name).length === 0);
}

/** The calls of `a.b().c()`, last first. */
export function chainOf(node: Node | undefined): MethodCall[] {
  const links: MethodCall[] = [];
  for (let link = matchMethodCall(node); link; link = matchMethodCall(link.object))
    links.push(link);
  return links;
}

/** In `this.listenTo(a).listenTo(b)` the name that comes again shows that the chain stays on the owner. */
function isChainedOnOwner(call: CallNode, trail: Trail): boolean {
  const links = chainOf(call);
  const first = links.pop();
  return (
    first !== undefined &&
    links.some(({ name }) => name === first.name) &&
    trail.isOwner(first.object)
  );
}

/** `this.step().then(f)`, where the owner has a `then` of its own. */
export function isOwnThenable(call: CallNode, trail: Trail): boolean {
  const start = calledNameOf(call) === 'then' ? chainOf(call).at(-1)?.object : undefined;
  return (
    !!start && trail.isOwner(start) && hasMemberInView(trail.values.of(start), 'then', trail.values)
  );
}

/** True when the callee can get at the owner, and so may call the function on it. */
export function mayKnowOwner(site: Node, { call, receiver }: Invocation, trail: Trail): boolean {
  if (
    calleeOf(call).type === 'Super' ||
    isOwnerPassed(site, call, trail) ||
    isChainedOnOwner(call, trail)
  )
    return true;
  return (
    receiver !== undefined &&
    (receiver.type === 'Super' || trail.isOwner(receiver) || isMadeWithOwner(receiver, trail))
  );
}

export function isOwnerAmongAttributes(
  { attributes }: TSESTree.JSXOpeningElement,
  trail: Trail,
): boolean {
  return attributes.some(
    (each) =>
      each.type === 'JSXAttribute' &&
      each.value?.type === 'JSXExpressionContainer' &&
      trail.isOwner(each.value.expression),
  );
}

const bindsPromises = memo(({ text }: SourceFile) =>
  /\.bind\([^()]*\)\s*\.(?:then|tap|spread)\(|\b(?:Promise|Bluebird)\.bind\(/.test(text),
);

/** Bluebird's `promise.bind(a)`, Vue's `this.$http` and jQuery's `$.ajax({ context: this })` call their handlers on an object. */
export function isContextCarried(receiver: Node, trail: Trail): boolean {
  const calls = callsBehind(receiver, trail.values);
  if (calls.length > 0 && bindsPromises(sourceOf(receiver))) return true;
  const isOfVue = (call: CallNode): boolean =>
    /\.\$(?:http|resource)\b/.test(dottedNameOf(call.callee) ?? '') &&
    !/angular|\$scope|ngInject|\$inject/.test(sourceOf(call).text);
  const carries = (call: CallNode): boolean =>
    call.arguments.some(
      (each) =>
        (each.type === 'ObjectExpression' || calledNameOf(call) === 'bind') &&
        holdsOwner(each, trail),
    );
  return calls.some((call) => isOfVue(call) || carries(call));
}

/** True for what looks like a selection of jQuery, Cheerio or D3, whose `map` and `filter` set `this` to each element. */
export function isElementSet(node: Node, followsNames = true): boolean {
  const inner = unwrap(node);
  const method = matchMethodCall(inner);
  if (method && /^(?:toArray|get|makeArray|split|keys|values|nodes)$/.test(method.name))
    return false;
  if (
    isCall(inner) &&
    /^(?:\$\$?|jQuery|Zepto|cheerio|select|selectAll|children|siblings|parents|contents)$/.test(
      calledNameOf(inner) ?? '',
    )
  )
    return true;
  if (method)
    return (
      (method.name === 'find' && unwrap(method.call.arguments[0] ?? inner).type === 'Literal') ||
      isElementSet(method.object, followsNames)
    );
  const name = inner.type === 'Identifier' ? inner.name : (keyOf(inner) ?? '');
  const initialiser = followsNames ? initialiserOf(inner) : undefined;
  return /^_?\$./.test(name) || (initialiser !== undefined && isElementSet(initialiser, false));
}
