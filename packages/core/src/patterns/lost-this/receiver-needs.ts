import { isIdentifierName } from '../../edits/names.ts';
import { itemsOf } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { mentionsOfGlobal } from '../../flow/globals.ts';
import { isItemKey } from '../../flow/paths.ts';
import { routeOf, type Trace, type Use } from '../../flow/use.ts';
import { isPrivateAccessHelper } from '../../models/libraries/compilers.ts';
import { isNameOfFixedObject, wrapsElement } from '../../models/vocabulary.ts';
import { invocationOf, parametersOf, thisParameterOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, calledNameOf, callOf, helperNameOf, keyOf } from '../../syntax/keys.ts';
import {
  EQUALITIES,
  closest,
  contains,
  isCall,
  isFunction,
  isNamed,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { carrierOf, isAssigned, isNothing } from '../../syntax/reads.ts';
import { receiverUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { isConstant, variableOf } from '../../syntax/scopes.ts';
import { isWithin } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';

/** What a function does with its `this`. */
export interface Needs {
  /** The members that it reads or writes, in order. */
  readonly members: Set<string>;
  /** It fails without its own receiver in a way that names no member: `new this()`, `this[key]`, `state.get(this)`. */
  isEssential: boolean;
  /** It writes a member, calls one or looks into one. Reading one off the wrong object only gives `undefined`. */
  isDemanding: boolean;
  /** It tests `this`, so it expects to be called without one. */
  isTolerant: boolean;
  /** It stores `this`, or gives it to code that we cannot see. */
  isPassedOn: boolean;
  /** It does `$(this)`, and so expects an element. */
  isOfElement: boolean;
  isReturned: boolean;
}

/** Helpers that lie deeper than this say little about the function itself. */
const MOST_FRAMES = 4;

/** `mentions` are the `this` of `fn`, where those are not its own. */
export function needsOf(fn: FunctionNode, flow: Flow, mentions = receiverUsesOf(fn)): Needs {
  const type = thisParameterOf(fn)?.typeAnnotation?.typeAnnotation;
  const types = type?.type === 'TSUnionType' ? type.types : [type];
  const needs: Needs = {
    members: new Set(),
    isEssential: false,
    isDemanding: false,
    isTolerant: types.some(
      (each) => each?.type === 'TSVoidKeyword' || each?.type === 'TSUndefinedKeyword',
    ),
    isPassedOn: false,
    isOfElement: false,
    isReturned: false,
  };
  // That a helper tests its argument is no help to a function which also reads `this` itself.
  const onlyPassesOn = !mentions.some(accessOn);
  for (const mention of mentions) noteMention(needs, mention, flow, onlyPassesOn);
  return needs;
}

function noteMention(needs: Needs, mention: Node, flow: Flow, onlyPassesOn: boolean): void {
  const access = accessOn(mention);
  if (access) {
    noteAccess(needs, access);
    needs.isTolerant ||= access.optional;
    needs.isEssential ||= mention.type === 'Super';
  } else if (mention.parent?.type === 'JSXMemberExpression') {
    needs.members.add(mention.parent.property.name);
  } else if (carrierOf(mention).parent?.type === 'ReturnStatement') {
    needs.isReturned = true;
    needs.isTolerant ||= isTest(rewrap(mention));
  } else {
    const uses = flow.usesOf(mention);
    for (const use of itemsOf(uses).filter(isOwnUse))
      if (!isThroughSharedGlobal(use, mention, flow)) noteUse(needs, use, onlyPassesOn);
    for (const { at, invocation } of uses.gaps.filter(isOwnUse)) {
      if (!invocation?.args.includes(at)) continue;
      // `later(function () { … }, this)`
      const callback = invocation.args.map(unwrap).find(isFunction);
      if (!callback || invocation.args.at(-1) !== at) needs.isPassedOn = true;
      else for (const each of receiverUsesOf(callback)) noteMention(needs, each, flow, false);
    }
  }
}

/** False for what is done with the object once it is stored, returned, or the receiver of one of its methods. */
function isOwnUse(trace: Trace): boolean {
  const isBeyond = ({ at, path, previous }: Trace): boolean =>
    path.length > 0 ||
    at.type === 'MemberExpression' ||
    at.type === 'TSParameterProperty' ||
    (at.type === 'ThisExpression' && !!previous && isReceiverOfOther(previous.at));
  return trace.frames.length <= MOST_FRAMES && !routeOf(trace).some(isBeyond);
}

/** Where several functions say `self = this` without a `var`, a `self` elsewhere may be that of any of them. */
function isThroughSharedGlobal(trace: Trace, mention: Node, flow: Flow): boolean {
  return routeOf(trace).some(
    ({ at, frames }) =>
      at.type === 'Identifier' &&
      frames.length === 0 &&
      !variableOf(at) &&
      !isWithin(thisOwnerOf(mention), at) &&
      itemsOf(mentionsOfGlobal(at.name, flow)).filter(({ isWrite }) => isWrite).length > 1,
  );
}

/** `self.draw()` and `callback.call(self)` */
function isReceiverOfOther(node: Node): boolean {
  const call = parentOf(node);
  return !!accessOn(node) || (isCall(call) && !!matchParameter(invocationOf(call).callee));
}

function noteAccess(needs: Needs, access: Node): void {
  const name = keyOf(access);
  if (name === undefined) needs.isEssential = true;
  else needs.members.add(name);
  const { parent } = access;
  const isLookedInto = parent?.type === 'MemberExpression' || parent?.type === 'UpdateExpression';
  needs.isDemanding ||= isLookedInto || isAssigned(access) || callOf(access) !== undefined;
}

function noteUse(needs: Needs, use: Use, onlyPassesOn: boolean): void {
  const { at, site, frames } = use;
  const isHere = frames.length === 0;
  if (isTest(rewrap(at))) needs.isTolerant ||= isHere || onlyPassesOn;
  switch (use.kind) {
    case 'read':
    case 'write':
    case 'delete':
      if (use.row) needs.isPassedOn = true;
      else noteAccess(needs, site);
      needs.isTolerant ||= isHere && site.type === 'MemberExpression' && site.optional;
      break;
    case 'call':
    case 'construct':
    case 'iterate':
      needs.isEssential ||= !('row' in use);
      break;
    case 'test':
      needs.isEssential ||= site.type === 'BinaryExpression' && site.operator === 'in';
      break;
    case 'compare':
      // `state.get(this)`
      needs.isEssential ||= isCall(site) && use.basis !== 'guess' && isLookup(site);
      break;
    case 'pass':
      needs.isEssential ||= isPrivateAccessHelper(helperNameOf(use.site) ?? '');
      needs.isOfElement ||= isHere && wrapsElement(calledNameOf(use.site));
      needs.isPassedOn ||= needs.isOfElement;
      break;
    case 'return':
      needs.isReturned ||= isHere;
      break;
    case 'bind':
    case 'export':
      break;
    default:
      needs.isPassedOn = true;
  }
}

function isLookup(call: CallNode): boolean {
  return calledNameOf(call) === 'get' || calledNameOf(call) === 'set';
}

/** `this && …`, `!this`, `this instanceof F`, `this === window`, `typeof this`, `this || fallback` */
function isTest(use: Node): boolean {
  const { parent } = use;
  switch (parent?.type) {
    case 'UnaryExpression':
    case 'IfStatement':
      return true;
    case 'ConditionalExpression':
      return parent.test === use;
    case 'LogicalExpression':
      return (
        parent.left === use ||
        (parent.parent.type === 'LogicalExpression' && parent.parent.left === parent)
      );
    case 'BinaryExpression': {
      if (parent.operator === 'instanceof') return parent.left === use;
      // `child.parent === this` asks about the child.
      const other = unwrap(parent.left === use ? parent.right : parent.left);
      const isFixed =
        other.type === 'Identifier'
          ? isNameOfFixedObject(other.name)
          : other.type !== 'MemberExpression';
      return EQUALITIES.has(parent.operator) && isFixed;
    }
    default:
      return false;
  }
}

/** True when the arguments of `call` keep `fn` from its `this`: it passes `list` to `list || this.list`, or no `check` to `if (check)`. */
export function isSparedBy(call: CallNode, fn: FunctionNode): boolean {
  const { args, isOpenEnded } = invocationOf(call);
  const given = args.flatMap((argument, index) =>
    isNothing(argument) ? [] : (parametersOf(fn)[index] ?? []),
  );
  const isGiven = (test: Node): boolean =>
    test.type === 'Identifier' &&
    given.some((parameter) => contains(parameter, variableOf(test)?.defs[0]?.name ?? fn));
  const isLeftOut = (test: Node): boolean => {
    const variable = test.type === 'Identifier' && !isOpenEnded ? variableOf(test) : undefined;
    return (
      !!variable &&
      isConstant(variable) &&
      parametersOf(fn)
        .slice(args.length)
        .some((each) => each === variable.defs[0]?.name)
    );
  };
  const isSpared = (use: Node): boolean =>
    given.some(
      (parameter) => parameter.type === 'AssignmentPattern' && contains(parameter.right, use),
    ) ||
    guardsOf(use, fn).some(({ test, isTrue }) =>
      isTrue ? isLeftOut(test) : isGiven(test) && isDefaulting(test, use),
    );
  return receiverUsesOf(fn).every(isSpared);
}

/** `x || this.x`, `x ? x : this.x` and `if (!x) x = this.x`, unlike `if (error) return; this.x`. */
function isDefaulting(test: Node, use: Node): boolean {
  const choice = parentOf(test);
  const assignment = closest(use, (around) => around.type === 'AssignmentExpression');
  if (test.type === 'Identifier' && isNamed(assignment?.left, test.name)) return true;
  return (
    (choice?.type === 'LogicalExpression' || choice?.type === 'ConditionalExpression') &&
    contains(choice, use)
  );
}

/** How a message names what the function needs. */
export function describeNeeds({ members }: Needs, preferred?: string): string {
  const [first] = members;
  const name = preferred ?? first;
  if (name === undefined) return 'this';
  if (isIdentifierName(name.startsWith('#') ? name.slice(1) : name)) return `this.${name}`;
  return `this[${isItemKey(name) ? name : JSON.stringify(name)}]`;
}
