// Decides whether a call leaves a function without the receiver that it needs.
import { itemsOf } from '../../flow/answer.ts';
import { isFullyKnown } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';
import { mentionsOfGlobal } from '../../flow/globals.ts';
import { UNKNOWN, type Value } from '../../flow/value.ts';
import { GIVEN_MEMBERS } from '../../models/libraries/vue.ts';
import { builtinMember, isDescribed } from '../../models/platform.ts';
import { isDispatcherMember, isTimeoutMember } from '../../models/receivers.ts';
import { isJQuery, isScheduler, isSelectorOfId, wrapsElement } from '../../models/vocabulary.ts';
import { isClassicScript, isStrict } from '../../syntax/dialect.ts';
import { freeNamesIn } from '../../syntax/free-names.ts';
import { calledNameOf, callOf, dottedNameOf, stringOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { closest, isCall, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { pastConstants } from '../../syntax/origins.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { tellsThemApart } from './aliases.ts';
import {
  isCalledAsMethod,
  isCertainlyBare,
  isSupplied,
  isUnseen,
  type Call,
  type CallOf,
} from './call.ts';
import { doubtAbout } from './doubts.ts';
import { isBuilderCallback, isWrittenForOther } from './other-receiver.ts';
import { contentFor, type Owner } from './owner.ts';
import {
  accessesIn,
  isOfClass,
  isOwnersMethod,
  isTelling,
  isWrittenBy,
  ownedMembersOf,
  type Needy,
} from './ownership.ts';
import { hasMember, mayHave, receiversOf } from './receiver-members.ts';
import { isSparedBy } from './receiver-needs.ts';

/** A call that takes the receiver away, and the member that shows it, where one does. */
export interface Loss {
  readonly call: Call;
  readonly member?: string | undefined;
  /** Some uses of `this` may mean the receiver that it does get, as in `this.show($(this))`. */
  readonly usesBoth?: boolean;
  /** What giving it its owner takes for granted, where it may be working with the receiver that it gets now. */
  readonly doubt?: string | undefined;
}

/** The first of `calls` that leaves the function without the receiver that it needs. */
export function lossAmong(calls: readonly Call[], needy: Needy, owner: Owner): Loss | undefined {
  const { needs } = needy;
  if (needs.isTolerant) return undefined;
  const passesItsObject = isOfClass(needy) && needs.isPassedOn && !needs.isOfElement;
  if (needs.members.size === 0 && !needs.isEssential && !passesItsObject) {
    const call = calls.filter(isCertainlyBare).find((each) => missesBareThis(each, needy));
    return call && { call };
  }
  let owned: string[] | undefined;
  const suspects = calls.filter((each) => !isSupplied(each));
  for (const call of suspects.sort((a, b) => Number(isUnseen(a)) - Number(isUnseen(b)))) {
    owned ??= ownedMembersOf(needy, owner.values);
    const loss =
      call.kind === 'bare'
        ? lossByBareCall(call, owned, needy)
        : lossToOtherReceiver(call, owned, needy, owner);
    if (
      loss &&
      !isMeantSo(loss, owned, needy, owner.values) &&
      !findsAllOnWindow(call, needy, owner) &&
      !isOnEnclosingThis(call, needy)
    )
      return { ...loss, doubt: doubtAbout(call, owned, needy, owner.values) };
  }
  return undefined;
}

/** `var field = this; $(field).on('blur', function () { this.check(); })`, whatever that `this` is. */
function isOnEnclosingThis(call: Call, { fn, isMethod }: Needy): boolean {
  if (isMethod || call.kind !== 'dispatched') return false;
  const target = pastConstants(call.target);
  const wrapped = isCall(target) && wrapsElement(calledNameOf(target)) ? target.arguments : [];
  // With a selector before it, the listener is called on a descendant.
  const isDirect = isCall(call.site.parent) && call.site.parent.arguments.length <= 2;
  const [only, other] = isDirect ? wrapped : [];
  const receiver = only && !other ? pastConstants(only) : target;
  return receiver.type === 'ThisExpression' && thisOwnerOf(receiver) === thisOwnerOf(fn);
}

/** A sloppy script that is called bare gets the window, where `this.game` is the global `game`. */
function findsAllOnWindow({ kind }: Call, { fn, needs }: Needy, { flow }: Owner): boolean {
  const names = [...needs.members];
  const getsWindow =
    (kind === 'bare' || kind === 'handed') && !isStrict(fn) && isClassicScript(sourceOf(fn));
  const isGlobal = (name: string): boolean =>
    !isWrittenBy(fn, name) &&
    itemsOf(mentionsOfGlobal(name, flow)).some(({ at, isWrite }) => isWrite && holdsObject(at));
  return (
    getsWindow &&
    !needs.isPassedOn &&
    names.length > 0 &&
    names.every((name) => looksUpById(fn, name) || isGlobal(name))
  );
}

/** `this.$('#total')` finds the same element with the page's jQuery as with a view's own. */
function looksUpById(fn: FunctionNode, name: string): boolean {
  if (!isJQuery(name) || freeNamesIn(sourceOf(fn), name).length === 0) return false;
  const selectors = accessesIn(fn, name)
    .filter(({ object }) => object.type === 'ThisExpression')
    .map((access) => callOf(access)?.arguments[0]);
  return selectors.length > 0 && selectors.every((each) => isSelectorOfId(startOfString(each)));
}

function startOfString(node: Node | undefined): string | undefined {
  if (node?.type === 'BinaryExpression') return startOfString(node.left);
  return node?.type === 'TemplateLiteral' ? node.quasis[0]?.value.raw : stringOf(node);
}

/** `game = new Game()`. A counter or a flag of the same name is another thing. */
function holdsObject(name: Node): boolean {
  const given = contentFor(name);
  return !!given && pastConstants(given).type === 'NewExpression';
}

function isMeantSo(
  { call, member = '' }: Loss,
  owned: readonly string[],
  needy: Needy,
  values: Values,
): boolean {
  if (isCertainlyBare(call)) return false;
  if (tellsThemApart(call, member, needy, values)) return true;
  return call.kind !== 'bare' && isWrittenForOther(call, owned, needy, values);
}

/** For a function that names no member. `return this` matters only to a caller that looks at the result. */
function missesBareThis(call: CallOf<'bare'>, needy: Needy): boolean {
  if (needy.isMethod) return needy.needs.isReturned && call.keepsResult;
  // A timer in Node has a `this` to pass on.
  return needy.needs.isPassedOn && !!call.by && !isByTimer(call) && isForInstances(needy);
}

function isByTimer({ site: { parent } }: Call): boolean {
  return isCall(parent) && isScheduler(calledNameOf(parent));
}

function isForInstances({ owners }: Needy): boolean {
  return owners.every(({ kind }) => kind === 'instance');
}

function memberGivenToOwner({ needs, owners, isMethod }: Needy): string | undefined {
  return !isMethod && owners.every(({ kind }) => kind === 'object')
    ? [...needs.members].find((name) => GIVEN_MEMBERS.has(name))
    : undefined;
}

const BROWSER_NAMES = new Set(['window', 'document', '$', 'jQuery', 'React']);

const isForBrowsers = memo(
  (source: SourceFile): boolean =>
    source.has('JSXElement') ||
    source.nodes('Identifier').some(({ name }) => BROWSER_NAMES.has(name)),
);

/** Node calls a timer's callback on its `Timeout`, which the callback may close or clear. */
function usesItsTimeout({ fn, needs }: Needy): boolean {
  const isCleared = ({ parent }: Node): boolean =>
    isCall(parent) && ['clearInterval', 'clearTimeout'].includes(calledNameOf(parent) ?? '');
  const onlyUsesTimeout = needs.members.size > 0 && [...needs.members].every(isTimeoutMember);
  return receiverUsesOf(fn).some(isCleared) || (onlyUsesTimeout && !isForBrowsers(sourceOf(fn)));
}

function isGlobalClass(name: string): boolean {
  return isDescribed(name) && name !== name.toLowerCase();
}

/** `<Row open={this.open} show={this.show} />`: called as `this.props.open()`, it finds `this.show` on the props. */
function isAmongSameProps({ site, isCertain }: CallOf<'bare'>, { needs }: Needy): boolean {
  const element = closest(site, (each) => each.type === 'JSXOpeningElement');
  if (isCertain || element?.type !== 'JSXOpeningElement' || needs.members.size === 0) return false;
  const isPassed = (member: string): boolean =>
    element.attributes.some(
      (each) =>
        each.type === 'JSXAttribute' &&
        each.name.name === member &&
        each.value?.type === 'JSXExpressionContainer' &&
        dottedNameOf(each.value.expression) === `this.${member}`,
    );
  return [...needs.members].every(isPassed);
}

function lossByBareCall(
  call: CallOf<'bare'>,
  owned: readonly string[],
  needy: Needy,
): Loss | undefined {
  const { fn, needs, owners } = needy;
  const plainCall = callOf(call.site);
  if (plainCall && isSparedBy(plainCall, fn)) return undefined;
  if (isAmongSameProps(call, needy)) return undefined;
  if (isByTimer(call) && !needy.isMethod && usesItsTimeout(needy)) return undefined;
  // Old code writes `this.JSON` for the global.
  const names = [...needs.members];
  if (!isStrict(fn) && names.length > 0 && names.every(isGlobalClass)) return undefined;
  if (owned.length > 0 || isOfClass(needy)) return { call, member: owned[0] };
  const given = memberGivenToOwner(needy);
  if (given !== undefined) return { call, member: given };
  if (!call.isCertain || needy.isStored) return undefined;
  if (needs.members.size === 0) return call.by && !owners.includes(UNKNOWN) ? { call } : undefined;
  // What neither the global object nor the owner has is `undefined` on both.
  const isOptional = !needs.isDemanding && !needs.isEssential && !isStrict(fn);
  if (isOptional && owners.every(({ kind }) => kind === 'object' || kind === 'exports'))
    return undefined;
  // Sloppy code gets the global object, and the function may mean that.
  const isMeant = (name: string): boolean =>
    builtinMember('globalThis', name) !== undefined || (isByTimer(call) && isTimeoutMember(name));
  const member = [...needs.members].find((name) => !isMeant(name));
  return member === undefined ? undefined : { call, member };
}

function lossToOtherReceiver(
  call: Call,
  owned: readonly string[],
  needy: Needy,
  owner: Owner,
): Loss | undefined {
  if (call.kind === 'dispatched' && owner.isAt(call.target)) return undefined;
  // What a class's method uses and we cannot find comes from the base that we cannot see.
  const mayInherit =
    isOfClass(needy) && needy.owners.some((each) => owner.values.chainOf(each).includes(UNKNOWN));
  const meant = mayInherit && owned.length === 0 ? [...needy.needs.members] : owned;
  const lacking = meant.filter((name) => !mayHave(call, name, needy, owner.values));
  return needy.isMethod
    ? lossOfMethod(call, lacking, needy)
    : lossOfFunction(call, owned, lacking, needy, owner);
}

function lossOfMethod(call: Call, [member]: readonly string[], needy: Needy): Loss | undefined {
  // The methods of a literal, and statics, are often lent to other objects.
  if (call.kind === 'offered' && !isForInstances(needy) && !needy.isTakenFromThis) return undefined;
  if (call.kind === 'handed' && isOfClass(needy) && needy.needs.members.size === 0) return { call };
  return member === undefined ? undefined : { call, member };
}

/** `lacking` are the members that the owner has, and the receiver which the function gets has not. */
function lossOfFunction(
  call: Call,
  owned: readonly string[],
  lacking: readonly string[],
  needy: Needy,
  owner: Owner,
): Loss | undefined {
  const { needs } = needy;
  const { values } = owner;
  const [first] = lacking;
  const isOption = call.kind === 'handed' && call.site.type === 'ObjectExpression';
  const given = isOption ? memberGivenToOwner(needy) : undefined;
  if (given !== undefined) return { call, member: given };
  if (first === undefined || isBuilderCallback(call, needy, owner)) return undefined;
  if (isKnownToLack(call, needy, values)) return { call, member: first };
  // A function that also uses members which its owner lacks, or does `$(this)`, may well be written for that other receiver.
  const others = [...needs.members].filter((name) => !owned.includes(name));
  if (others.some((name) => isOfStranger(name, needy, values))) return undefined;
  // A method of an object that we cannot see may mean that object's data, whatever the name.
  const isMethodOfOther = !!needy.isStored && isCalledAsMethod(call);
  const callsOwner = lacking.some((name) => isOwnersMethod(name, needy, values));
  if (isMethodOfOther && !callsOwner && receiversOf(call, values).includes(UNKNOWN))
    return undefined;
  const usesMore = needs.isPassedOn || others.length > 0;
  const isInDoubt = usesMore || call.kind === 'offered' || isMethodOfOther;
  const member = isInDoubt ? lacking.find((name) => isTelling(name, needy, values)) : first;
  const usesBoth = needs.isPassedOn || others.some((name) => isDispatcherMember(name, 'usual'));
  return member === undefined ? undefined : { call, member, usesBoth };
}

/** True when the function only reads `name`, and neither its owner nor any dispatcher has it: it knows a third kind of object. */
function isOfStranger(name: string, { fn, owners }: Needy, values: Values): boolean {
  return (
    !isWrittenBy(fn, name) &&
    !isDispatcherMember(name, 'usual') &&
    owners.every((each) => isFullyKnown(each, values))
  );
}

/** True when the receiver is in view, and has none of the members that the function uses. */
function isKnownToLack(call: Call, needy: Needy, values: Values): boolean {
  const lacksAll = (receiver: Value): boolean =>
    isFullyKnown(receiver, values) &&
    ![...needy.needs.members].some((name) => hasMember(receiver, name, needy, values));
  return !needy.needs.isPassedOn && receiversOf(call, values).every(lacksAll);
}
