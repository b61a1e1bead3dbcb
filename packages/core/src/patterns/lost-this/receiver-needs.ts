import { isKnownToCall } from '../../models/callbacks.ts';
import { isIdentifierName } from '../../edits/names.ts';
import {
  carrierOf,
  isAssigned,
  isDiscarded,
  isNothing,
  readsReachedBy,
} from '../../syntax/reads.ts';
import {
  invocationOf,
  parameterAt,
  parametersOf,
  thisParameterOf,
} from '../../syntax/functions.ts';
import {
  accessOn,
  calledNameOf,
  callOf,
  helperNameOf,
  keyOf,
  matchMethodCall,
} from '../../syntax/keys.ts';
import { guardsOf } from '../../syntax/guards.ts';
import {
  closest,
  contains,
  isCall,
  isFunction,
  isNamed,
  type CallNode,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../../syntax/scopes.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import type { Values } from '../../flow/backward/values.ts';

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
  /** It gives `this` to code that we cannot see, as in `$(this)`. */
  isPassedOn: boolean;
  /** It does `$(this)`, and so expects an element. */
  isOfElement: boolean;
  isReturned: boolean;
}

/** Helpers whose first argument is the receiver of the function that they are also given. */
const COMPILED_BODIES = /^(?:awaiter|generator|async|asyncGenerator)$/;
const PRIVATE_ACCESS = /^(?:classPrivate\w+|private(?:Get|Set|Method)|assertClassBrand)$/;
const DEEPEST = 4;

export function needsOf(fn: FunctionNode, values: Values): Needs {
  const members = new Set<string>();
  const needs = {
    members,
    isEssential: false,
    isDemanding: false,
    isTolerant: false,
    isPassedOn: false,
    isOfElement: false,
    isReturned: false,
  };
  const type = thisParameterOf(fn)?.typeAnnotation?.typeAnnotation;
  const types = type?.type === 'TSUnionType' ? type.types : [type];
  needs.isTolerant = types.some(
    (each) => each?.type === 'TSVoidKeyword' || each?.type === 'TSUndefinedKeyword',
  );
  const seen = new Set<Node>();

  function follow(uses: readonly Node[], depth: number): void {
    for (const use of depth > DEEPEST ? [] : uses) {
      if (seen.has(use)) continue;
      seen.add(use);
      note(use, depth);
    }
  }

  function note(use: Node, depth: number): void {
    const access = accessOn(use);
    if (access) {
      const name = keyOf(access);
      if (access.optional) needs.isTolerant ||= depth === 0;
      if (name === undefined || use.type === 'Super') needs.isEssential = true;
      if (name !== undefined) needs.members.add(name);
      needs.isDemanding ||=
        isAssigned(access) ||
        /^(?:Update|Member)Expression$/.test(access.parent.type) ||
        callOf(access) !== undefined;
      return;
    }
    const outer = rewrap(use);
    const { parent } = carrierOf(use);
    // That a helper tests its argument is no help to a function which also reads `this` itself.
    if (isTest(outer)) needs.isTolerant ||= depth === 0 || !receiverUsesOf(fn).some(accessOn);
    else if (parent?.type === 'JSXMemberExpression') needs.members.add(parent.property.name);
    else if (parent?.type === 'VariableDeclarator') noteAlias(parent.id, depth);
    else if (parent?.type === 'AssignmentExpression' && parent.left.type !== 'MemberExpression')
      noteAlias(parent.left, depth);
    else if (parent?.type === 'ReturnStatement' || parent?.type === 'ArrowFunctionExpression')
      needs.isReturned ||= depth === 0;
    else if (isCall(parent)) noteCall(parent, carrierOf(use), depth);
    else if (parent?.type === 'ForOfStatement' || parent?.type === 'BinaryExpression')
      needs.isEssential ||= isThrowing(parent, outer);
    else needs.isPassedOn = true;
  }

  function noteAlias(target: Node, depth: number): void {
    if (target.type === 'Identifier') follow(readsReachedBy(target) ?? [], depth);
    if (target.type !== 'ObjectPattern') return;
    for (const name of target.properties.flatMap((each) => keyOf(each) ?? []))
      needs.members.add(name);
  }

  function noteCall(call: CallNode, argument: Node, depth: number): void {
    const helper = helperNameOf(call) ?? '';
    const method = matchMethodCall(call);
    const isKeyOfState =
      method &&
      /^(?:get|set)$/.test(method.name) &&
      call.arguments[0] === argument &&
      values.of(method.object).kind === 'native';
    if (call.callee === argument || PRIVATE_ACCESS.test(helper) || isKeyOfState) {
      needs.isEssential = true;
      return;
    }
    // `function () { … }.bind(this)`, `list.map(function () { … }, this)` and a compiled `async` body
    const inner = [method?.name === 'bind' ? method.object : call, ...call.arguments]
      .map(unwrap)
      .find(isFunction);
    if (
      inner?.type === 'ArrowFunctionExpression' &&
      call.arguments.at(-1) === argument &&
      isKnownToCall(method?.name ?? '')
    )
      return;
    if (
      inner &&
      inner.type !== 'ArrowFunctionExpression' &&
      (COMPILED_BODIES.test(helper) || call.arguments.at(-1) === argument)
    ) {
      follow(receiverUsesOf(inner), depth);
      return;
    }
    const { callee, receiver, args } = invocationOf(call);
    const called = values.of(method?.name === 'bind' ? method.object : callee);
    const isReceiver =
      receiver === argument || (method?.name === 'bind' && call.arguments[0] === argument);
    if (called.kind === 'function') {
      const parameter = parameterAt(called.node, args.indexOf(argument));
      follow(
        isReceiver ? receiverUsesOf(called.node) : parameter ? readsOf(parameter) : [],
        depth + 1,
      );
    } else if (!isReceiver && !COMPILED_BODIES.test(helper) && !isDiscardedLog(call)) {
      needs.isPassedOn = true;
      needs.isOfElement ||= /^(?:\$+|jQuery|Zepto|select|element)$/.test(calledNameOf(call) ?? '');
    }
  }

  follow(receiverUsesOf(fn), 0);
  return needs;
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
          ? /^(?:undefined|window|global|globalThis|self|root|[A-Z]\w*)$/.test(other.name)
          : other.type !== 'MemberExpression';
      return /^[=!]==?$/.test(parent.operator) && isFixed;
    }
    default:
      return false;
  }
}

/** `for (const item of this)` and `key in this` throw on `undefined`. */
function isThrowing(parent: Node, use: Node): boolean {
  return (
    parent.type === 'ForOfStatement' ||
    (parent.type === 'BinaryExpression' && parent.operator === 'in' && parent.right === use)
  );
}

function isDiscardedLog(call: CallNode): boolean {
  const object = matchMethodCall(call)?.object;
  return object?.type === 'Identifier' && object.name === 'console' && isDiscarded(call);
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
  if (isIdentifierName(name.replace(/^#/, ''))) return `this.${name}`;
  return `this[${/^\d+$/.test(name) ? name : JSON.stringify(name)}]`;
}
