// What may happen to a function in a callee that is not in view. All of it is a guess from the call.
import { isAtPosition, libraryTypesOf } from '../../flow/callees.ts';
import { isItemKey, isPropertyKey } from '../../flow/paths.ts';
import { usesOfKind, type Escape, type Use } from '../../flow/use.ts';
import { isRegenerator } from '../../models/libraries/compilers.ts';
import { isInspectingObject } from '../../models/libraries/test-runners.ts';
import { listenerMethodNamed } from '../../models/listeners.ts';
import { ANY, type Row } from '../../models/row.ts';
import {
  isInitialiserName,
  addsListener,
  adoptsLiteral,
  asksQuestion,
  givesReceiver,
  isControlOfWrapper,
  isMemberOfFunctions,
  mayTakeOptions,
  takesOutcome,
  inspectsArgument,
  isCallbackKey,
  isContextName,
  isLookupTable,
  isReceiptKey,
  keepsArgument,
} from '../../models/vocabulary.ts';
import type { Invocation } from '../../syntax/functions.ts';
import {
  accessOn,
  callOf,
  stringOf,
  calledNameOf,
  calleeOf,
  dottedNameOf,
  helperNameOf,
  keyOf,
  methodCallOn,
} from '../../syntax/keys.ts';
import { contains, isCall, isFunction, type CallNode, type Node } from '../../syntax/nodes.ts';
import { isThisOrAlias, matchParameter } from '../../syntax/origins.ts';
import { carrierOf, isDiscarded, isNothing, readsOfKey } from '../../syntax/reads.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { SUPPLIED, type Receiving } from './call.ts';
import {
  isContextCarried,
  isInheritedManager,
  isOwnerPassed,
  isPartOfOwner,
  mayKnowOwner,
  type Owner,
} from './owner.ts';
import { isErrorFirst } from './ownership.ts';
import { receivingOfListener } from './receivers.ts';

/** `uses` are the others of the same function. */
export function receivingOfEscape(
  escape: Escape,
  uses: readonly Use[],
  owner: Owner,
): Receiving | undefined {
  const { at, invocation, path, frames } = escape;
  if (!invocation?.args.includes(at) || !path.every(isPropertyKey) || path.includes(ANY))
    return undefined;
  const { call, callee } = invocation;
  const isModelled =
    uses.some((use) => use.kind === 'call' && use.site === call && use.at === at) ||
    owner.flow
      .calleesOf(invocation)
      .rows.some(({ item }) => path.length > 0 || speaksOf(item, escape, invocation));
  const { kind } = owner.values.of(callee);
  if (isModelled || kind === 'builtin' || kind === 'bound' || onlyInspects(at, invocation))
    return undefined;
  // A callee's own callback is the caller's code, and gets a result: `done(null, value)`.
  const getsResult = frames.length > 0 || isNothing(invocation.args[0] ?? at);
  if (getsResult && matchParameter(callee)) return undefined;
  return path.length === 0
    ? receivingOfArgument(escape, invocation, owner)
    : receivingOfOption(escape, invocation, owner);
}

/** True when the row says what is done with this argument, other than that it is kept. */
function speaksOf(row: Row, { at }: Escape, invocation: Invocation): boolean {
  const index = invocation.args.indexOf(at);
  // A set compares what it keeps.
  if (calledNameOf(invocation.call) === 'add') return false;
  const places = [...(row.calls ?? []), ...(row.uses ?? []), ...(row.binds ?? [])];
  const spots = places.flatMap((each) => (each.at.length === 1 ? [each.at] : []));
  return [...spots, ...(row.wraps ? [row.wraps] : [])].some(
    ([root]) => root !== 'this' && root !== 'result' && isAtPosition(root, index, invocation),
  );
}

/** The name that a chain of calls and accesses starts with: `expect` for `expect(a).to.equal(b)`. */
function rootNameOf(node: Node): string {
  let inner = unwrap(node);
  while (isCall(inner) || inner.type === 'MemberExpression')
    inner = isCall(inner) ? calleeOf(inner) : unwrap(inner.object);
  return inner.type === 'Identifier' ? inner.name : '';
}

function onlyInspects(at: Node, { call, receiver }: Invocation): boolean {
  // `store.isReady(function () { … })` waits for the answer.
  if (receiver && isFunction(at) && asksQuestion(calledNameOf(call))) return false;
  if (inspectsArgument(calledNameOf(call)) || helperNameOf(call) === 'defineProperty') return true;
  if (!receiver) return false;
  if (listenerMethodNamed(calledNameOf(call) ?? '')?.kind === 'removal') return true;
  const isLookup = calledNameOf(call) === 'get' && isLookupTable(dottedNameOf(receiver));
  return isLookup || isInspectingObject(rootNameOf(call)) || isRegenerator(rootNameOf(call));
}

function receivingOfArgument(
  { at, frames }: Escape,
  invocation: Invocation,
  owner: Owner,
): Receiving | undefined {
  const { call, callee, receiver } = invocation;
  const name = keyOf(callee) ?? calledNameOf(call);
  if (isInheritedManager(invocation, owner)) return SUPPLIED;
  if (receiver && addsListener(name)) return receivingOfListener(at, invocation, owner);
  const isOnlyToldOutcome = isErrorFirst(at) && !isOwnerPassed(at, call, owner);
  // `rpc.call('name', f)` calls a procedure.
  const isRemote = stringOf(call.arguments[0]) !== undefined && call.arguments.at(-1) === at;
  if (
    (givesReceiver(name) && !isRemote) ||
    (!isOnlyToldOutcome && mayKnowOwner(at, invocation, owner))
  )
    return SUPPLIED;
  if (hasTrailingContext(at, invocation)) return SUPPLIED;
  if ((name === 'spread' || name === 'tap') && isContextCarried(invocation, owner)) return SUPPLIED;
  // An object's own list of steps is usually run on that object.
  if (call.arguments.length <= 2 && isOwnList(name, receiver, owner)) return undefined;
  // A helper's `function () { this.run(f); }` leaves `f` to an object that we do not know yet.
  const helper = frames.at(-1)?.fn;
  if (helper && receiver?.type === 'ThisExpression' && contains(helper.body, thisOwnerOf(receiver)))
    return undefined;
  return mayWrap(at, invocation, owner) ? undefined : { kind: 'handed' };
}

/** `this.steps.push(f)`, unlike the signal of a part: `this.timer.ticked.add(f)`. */
function isOwnList(name: string | undefined, list: Node | undefined, owner: Owner): boolean {
  if (!keepsArgument(name) || name === 'subscribe' || list?.type !== 'MemberExpression')
    return false;
  // A client of some package is no list, whatever its methods are called.
  if (libraryTypesOf(owner.values.possible(list), owner.values).length > 0) return false;
  return name === 'add' ? owner.isAt(list.object) : isPartOfOwner(list, owner);
}

function hasTrailingContext(site: Node, { call, receiver, args }: Invocation): boolean {
  const behind = args.slice(args.indexOf(site) + 1).filter((each) => !isNothing(each));
  const names = behind.map((each) => dottedNameOf(each));
  const last = names.at(-1);
  // `job.trigger('save', f, job)` names the object twice, once as the context.
  const isRepeated = !!receiver && names.includes(dottedNameOf(receiver) ?? '');
  const isVisit = ['each', 'forEach', 'map'].includes(helperNameOf(call) ?? '');
  return isRepeated || last === 'this' || isContextName(last) || (isVisit && last !== undefined);
}

/** `this.save = wrap(this.save)`: what comes back may pass its receiver on. */
function mayWrap(site: Node, { call, args }: Invocation, owner: Owner): boolean {
  const { parent } = carrierOf(call);
  if (call.type !== 'CallExpression' || !parent || takesOutcome(calledNameOf(call))) return false;
  // `load(function () { … }).bind(this);` has its bracket in the wrong place.
  const next = methodCallOn(call);
  if (next?.name === 'bind' && isDiscarded(next.call)) return false;
  const place = parent.type === 'AssignmentExpression' ? unwrap(parent.left) : parent;
  const isKept =
    place.type === 'Property' ||
    place.type === 'PropertyDefinition' ||
    (place !== parent && place.type === 'MemberExpression');
  if (isKept) return !isReceipt(place) && (args[0] === site || rootNameOf(call) !== '');
  // `compose(check, this.stop).bindAs(this, 'stop')`
  if (parent.type === 'MemberExpression' && keyOf(parent)?.startsWith('bind')) return true;
  return isResultGivenReceiver(call, owner);
}

/** What is kept there is no function: its name says so, or the file only ever looks into it. */
function isReceipt(place: Node): boolean {
  const key = keyOf(place);
  const isOnThis = place.type === 'MemberExpression' && isThisOrAlias(place.object);
  const reads = isOnThis && key !== undefined ? readsOfKey(sourceOf(place), key) : [];
  const isData = (read: Node): boolean => {
    const member = keyOf(accessOn(read) ?? read);
    return !!accessOn(read) && !isMemberOfFunctions(member) && !isControlOfWrapper(member);
  };
  return isReceiptKey(key) || (reads.some(isData) && !reads.some(callOf));
}

/** `pick({ on: a, off: b }).call(this)` */
function isResultGivenReceiver(call: CallNode, { flow }: Owner): boolean {
  const { parent } = carrierOf(call);
  if (parent?.type !== 'VariableDeclarator' && parent?.type !== 'MemberExpression') return false;
  return usesOfKind(flow.usesOf(call, 'file'), 'call', 'bind').some(
    (use) =>
      use.receiver.kind === 'given' && (use.kind === 'bind' || !isPlainCall(use.site, use.at)),
  );
}

function isPlainCall(site: Node, callee: Node): boolean {
  return isCall(site) && site.callee === callee;
}

/** The function lies in an options object or a list. Many libraries call it on that object, or on one of their own. */
function receivingOfOption(
  { at, path }: Escape,
  invocation: Invocation,
  owner: Owner,
): Receiving | undefined {
  const { call } = invocation;
  const [key] = path;
  const name = calledNameOf(call) === 'default' ? helperNameOf(call) : calledNameOf(call);
  // Any other object may be of the owner's own kind.
  const isPlain = owner.values
    .passedTo(at)
    .some(({ kind }) => kind === 'native' || kind === 'object');
  if (!isPlain || (keepsArgument(name) && name !== 'subscribe')) return undefined;
  // Options that go to `super(options)` are meant to run on the owner, whoever else gets to read them.
  if (mayKnowOwner(at, invocation, owner)) return at.type === 'Identifier' ? SUPPLIED : undefined;
  if (isResultGivenReceiver(call, owner)) return SUPPLIED;
  const mayAdopt = adoptsLiteral(name) && name !== 'createElement';
  if (mayAdopt && !mayTakeOptions(name)) return undefined;
  // An object's own table is usually run on that object, and the functions of a definition on its instances.
  const isDefinition =
    at.type === 'ObjectExpression' && at.properties.some((each) => isInitialiserName(keyOf(each)));
  if (!isCallbackKey(key) && (isDefinition || isPartOfOwner(at, owner))) return undefined;
  const isCallback = path.every(isItemKey) || (path.length === 1 && isCallbackKey(key));
  return { kind: isCallback && !mayAdopt && at.type !== 'Identifier' ? 'handed' : 'offered' };
}
