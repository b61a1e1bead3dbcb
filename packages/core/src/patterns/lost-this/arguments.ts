import { ADDING_LISTENERS, COLLECTION_LIBRARIES, conventionOfBuiltin, conventionOfLibrary, conventionOfMethod, type Convention } from '../../builtins/callbacks.ts';
import { carrierOf, isDiscarded, isNothing } from '../../syntax/flow.ts';
import { constructorOf, invocationOf, parametersOf, type Invocation } from '../../syntax/functions.ts';
import { calledNameOf, calleeOf, dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { CallNode, FunctionNode, Node } from '../../syntax/nodes.ts';
import { argumentsUsesOf } from '../../syntax/receivers.ts';
import { isConstant, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { nativeTypeOf, type Value } from '../../values/value.ts';
import { isContextCarried, isElementSet, isMadeWithOwner, isOwnerPassed, isTrusted, rootNameOf } from './context.ts';
import type { Fate, Trail } from './fate.ts';
import { fatesOf, fatesOfTarget } from './follow.ts';

/** All that happens to a function which is the argument `site` of `call`. */
export function fatesOfArgument(site: Node, call: CallNode, trail: Trail): Fate[] {
  const invocation = invocationOf(call);
  const index = invocation.args.indexOf(site);
  // The receiver of `call`, an argument behind a spread, and a partial argument of `bind` go where we cannot tell.
  const isPartial = calledNameOf(call) === 'bind' && unwrap(call.arguments[0] ?? site).type !== 'Literal';
  if (isTrusted(call, trail)) return [{ kind: 'supplied', site }];
  if (index < 0 || isPartial) return [{ kind: 'escaped', site }];

  const callee = trail.values.of(invocation.callee.type === 'SequenceExpression' ? calleeOf(call) : invocation.callee);
  if (callee.kind === 'builtin') return fatesInBuiltin(callee.path, site, invocation, trail);
  const body = callee.kind === 'class' ? constructorOf(callee.node) : callee.kind === 'function' ? callee.node : undefined;
  return body ? fatesInView(body, site, invocation, trail) : fatesOutOfView(callee, site, invocation, trail);
}

/** The same for a function in an options object or a list. Many libraries call it on that object, or on one of their own. */
export function fatesOfOption(literal: Node, call: CallNode, trail: Trail): Fate[] {
  const invocation = invocationOf(call);
  const isInView = trail.values.of(invocation.callee).kind !== 'external' && trail.values.of(invocation.callee).kind !== 'unknown';
  if (isInView || isTrusted(call, trail) || mayKnowOwner(literal, invocation, trail)) return [{ kind: 'escaped', site: literal }];
  const convention = conventionOfLibrary(calledNameOf(call) ?? '', rootNameOf(call));
  // `Base.extend({ onClick: … })` and `defineThing({ … })` make methods of what they are given.
  const makesObject = /^(?:create|define|make|register|include|implement|use[A-Z])/i.test(calledNameOf(call) ?? '');
  return [{ kind: convention || makesObject ? 'escaped' : 'handed', site: literal }];
}

function fatesInBuiltin(path: string, site: Node, invocation: Invocation, trail: Trail): Fate[] {
  const name = path.slice(path.lastIndexOf('.') + 1);
  const isMethod = path.includes('.prototype.') || path.startsWith('process.') || name.endsWith('EventListener');
  const convention = conventionOfBuiltin(path) ?? (isMethod ? conventionOfMethod(name) : undefined);
  if (convention) return fatesBy(convention, site, invocation, trail, true);
  if (/^node:(?:fs|zlib|child_process|crypto)\.[a-z]\w*$/.test(path) && !/watch|create/i.test(name)) {
    return [{ kind: 'bare', site, isCertain: false, keepsResult: false }];
  }
  // `server.listen(port, f)` and `http.get(url, f)` add a listener to something.
  const isNodeApi = /^node:(?:net|http|https|http2|tls|dgram|stream|readline|fs)\b/.test(path);
  return [{ kind: !isNodeApi || mayKnowOwner(site, invocation, trail) ? 'escaped' : 'chosen', site }];
}

function fatesBy(convention: Convention, site: Node, invocation: Invocation, trail: Trail, isBuiltin: boolean): Fate[] {
  const { call, receiver, args } = invocation;
  switch (convention.kind) {
    case 'calls':
      return [fateOfCallback(convention, site, invocation, trail, isBuiltin)];
    case 'wraps':
      return isOwnerPassed(site, call, trail) ? [{ kind: 'supplied', site }] : fatesOf(call, trail);
    case 'compares':
      return [{ kind: 'compared', site }];
    case 'inspects':
      return [{ kind: 'escaped', site }];
    case 'dispatches': {
      // A library's `on(name, f, context)` takes a receiver; Node's and the DOM's do not.
      const last = unwrap(args.at(-1) ?? site);
      const hasContext = last !== unwrap(site) && last.type !== 'Literal' && last.type !== 'ObjectExpression' && calledNameOf(call) !== 'addEventListener';
      if (!isBuiltin && (hasContext || isOwnerPassed(site, call, trail))) return [{ kind: 'supplied', site }];
      return [{ kind: 'dispatched', site, target: receiver ? dispatcherOf(receiver) : invocation.callee }];
    }
    case 'keeps':
      // An object's own list of steps is usually run on that object.
      if (mayKnowOwner(site, invocation, trail) || (calledNameOf(call) !== 'subscribe' && isPartOfOwner(receiver, trail))) return [{ kind: 'escaped', site }];
      return [{ kind: isBuiltin && callsWithReceivers(sourceOf(site)) ? 'escaped' : 'handed', site }];
    case 'chooses':
      return [{ kind: mayKnowOwner(site, invocation, trail) ? 'supplied' : 'chosen', site }];
  }
}

/** The `a` of `a.on('x', f).on('y', g)`. */
function dispatcherOf(receiver: Node): Node {
  const earlier = matchMethodCall(receiver);
  return earlier && (ADDING_LISTENERS.test(earlier.name) || earlier.name === 'off') ? dispatcherOf(earlier.object) : receiver;
}

function isPartOfOwner(node: Node | undefined, trail: Trail): boolean {
  const inner = node && unwrap(node);
  return inner?.type === 'MemberExpression' && (trail.isOwner(inner.object) || isPartOfOwner(inner.object, trail));
}

function fateOfCallback(by: Convention & { kind: 'calls' }, site: Node, invocation: Invocation, trail: Trail, isBuiltin: boolean): Fate {
  const { call, receiver, args, isOpenEnded } = invocation;
  if (!by.at.includes(args.indexOf(site))) return { kind: 'escaped', site };
  const given = by.thisArgument === undefined ? undefined : args[by.thisArgument];
  if ((given && !isNothing(given)) || (isOpenEnded && by.thisArgument !== undefined)) return { kind: 'supplied', site };
  if (!isBuiltin && receiver) {
    const hasContext = args.slice(by.contextFrom ?? args.length).some(trail.isOwner);
    if (hasContext || trail.isOwner(receiver) || isContextCarried(receiver, trail)) return { kind: 'supplied', site };
    if (by.isAmbiguous && isElementSet(receiver)) return { kind: 'chosen', site };
  }
  const keepsResult = by.keepsResult ?? (calledNameOf(call) === 'then' && !isDiscarded(call));
  return { kind: 'bare', site, by, keepsResult, isCertain: isBuiltin || !by.isAmbiguous };
}

/** True when the callee can get at the owner, and so may call the function on it. */
function mayKnowOwner(site: Node, { call, receiver }: Invocation, trail: Trail): boolean {
  if (calleeOf(call).type === 'Super' || isOwnerPassed(site, call, trail)) return true;
  return receiver !== undefined && (receiver.type === 'Super' || trail.isOwner(receiver) || isMadeWithOwner(receiver, trail));
}

function fatesOutOfView(callee: Value, site: Node, invocation: Invocation, trail: Trail): Fate[] {
  const { call, receiver, args } = invocation;
  const name = invocation.callee.type === 'MemberExpression' ? (keyOf(invocation.callee) ?? '') : (calledNameOf(call) ?? '');
  const ofLibrary = conventionOfLibrary(name, rootNameOf(call));
  const ofMethod = receiver && name !== 'bind' ? conventionOfMethod(name) : receiver && ({ kind: 'dispatches' } as const);
  const isNative = receiver !== undefined && nativeTypeOf(trail.values.of(receiver)) !== undefined;
  // In `_.map(list, f)` the function stands where no method of that name takes one.
  const isUnderscore = receiver?.type === 'Identifier' && COLLECTION_LIBRARIES.test(receiver.name);
  const fits = !isUnderscore && (ofMethod?.kind !== 'calls' || ofMethod.at.includes(args.indexOf(site)));
  const convention = ofLibrary?.kind === 'inspects' || !fits ? ofLibrary : (ofMethod ?? ofLibrary);
  if (convention) return fatesBy(convention, site, invocation, trail, isNative);
  if (/bind|proxy|hitch|scope|invoke|^(?:call|apply)/i.test(name) || mayKnowOwner(site, invocation, trail)) return [{ kind: 'supplied', site }];
  // A trailing name may be a context, whoever it is.
  const last = unwrap(args.at(-1) ?? site);
  if (last.type === 'ThisExpression' || /^(?:\w*[cC]ontext|ctx|scope|self|that|thisArg)$/.test(dottedNameOf(last) ?? '')) return [{ kind: 'supplied', site }];
  // `this.save = wrap(this.save)`: what comes back may pass its receiver on.
  const mayWrap = call.type === 'CallExpression' && !isUnderscore && isKeptAsMethod(call, trail);
  return [{ kind: mayWrap || callee.kind === 'bound' || (isUnderscore && isKeptAsMethod(call, trail) && args[0] === site) ? 'escaped' : 'handed', site }];
}

function isKeptAsMethod(call: CallNode, trail: Trail): boolean {
  const { parent } = carrierOf(call);
  if (parent?.type === 'Property' || parent?.type === 'PropertyDefinition') return true;
  if (parent?.type === 'AssignmentExpression' && unwrap(parent.left).type === 'MemberExpression') return true;
  const isStored = parent?.type === 'VariableDeclarator' || parent?.type === 'MemberExpression';
  return isStored && fatesOf(call, { ...trail, seen: new Set(trail.seen) }).some(({ kind }) => kind === 'supplied');
}

/** True when the file calls some function that it was given, on a receiver of its choice. */
const callsWithReceivers = memo((source: SourceFile): boolean =>
  source.nodes('CallExpression').some((call) => {
    const method = matchMethodCall(call);
    const [receiver] = call.arguments;
    if (!method || !receiver || !/^(?:call|apply)$/.test(method.name) || isNothing(receiver)) return false;
    return !/(?:^|\.)(?:prototype\.\w+|[A-Z]\w*|_super|slice|hasOwn\w*|toString)$/.test(dottedNameOf(method.object) ?? '');
  }),
);

/** Follows the argument through the callee's own code. */
function fatesInView(fn: FunctionNode, site: Node, invocation: Invocation, trail: Trail): Fate[] {
  const declared = parametersOf(fn)[invocation.args.indexOf(site)];
  const parameter = declared?.type === 'AssignmentPattern' ? declared.left : declared;
  const isForwarded = parameter?.type !== 'Identifier' || argumentsUsesOf(fn).length > 0;
  const isOwner = (node: Node): boolean => {
    const passed = argumentFor(node, fn, invocation);
    return passed ? trail.isOwner(passed) : unwrap(node).type === 'ThisExpression' && !!invocation.receiver && trail.isOwner(invocation.receiver);
  };
  const inside = parameter?.type === 'Identifier' ? fatesOfTarget(parameter, { ...trail, isOwner }) : [];
  const fates = inside.map((fate): Fate => {
    // `f.call(context)`, where this caller passes no context
    const isOmitted = fate.kind === 'supplied' && argumentFor(fate.site, fn, invocation) === null;
    return isOmitted ? { kind: 'bare', site, isCertain: true, keepsResult: false } : { ...fate, site };
  });
  const has = (...kinds: Fate['kind'][]): boolean => fates.some(({ kind }) => kinds.includes(kind));
  const calls = fates.filter(({ kind }) => kind === 'bare');
  if (calls.length > 0 && !has('supplied', 'dispatched', 'chosen') && !isOwnerPassed(site, invocation.call, trail)) return calls;

  const byName = invocation.receiver && conventionOfMethod(calledNameOf(invocation.call) ?? '');
  if (byName?.kind === 'dispatches' && ADDING_LISTENERS.test(calledNameOf(invocation.call) ?? '') && !isMadeWithOwner(invocation.receiver ?? site, trail)) {
    return has('supplied') && !has('escaped', 'handed') ? [{ kind: 'escaped', site }] : fatesBy(byName, site, invocation, trail, false);
  }
  if (byName?.kind === 'compares' || (has('compared') && !has('escaped', 'handed'))) return [{ kind: 'compared', site }];
  if (mayKnowOwner(site, invocation, trail) || has('supplied') || isKeptAsMethod(invocation.call, trail)) return [{ kind: 'escaped', site }];
  const isCalledOnKeeper = fates.some((fate) => fate.kind === 'dispatched') && inside.every((fate) => fate.kind !== 'dispatched' || !isOwner(fate.target));
  const isKept = has('handed') || isCalledOnKeeper || (has('escaped') && !isForwarded && isStoredBy(fn, parameter));
  return [{ kind: isKept && !callsWithReceivers(sourceOf(fn)) ? 'handed' : 'escaped', site }];
}

/** What the caller passes for the parameter that `node` names; `null` when it passes nothing there. */
function argumentFor(node: Node, fn: FunctionNode, { args, isOpenEnded }: Invocation): Node | null | undefined {
  const name = unwrap(node);
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  const index = variable && isConstant(variable) ? parametersOf(fn).findIndex((each) => each === variable.defs[0]?.name) : -1;
  return index < 0 ? undefined : (args[index] ?? (isOpenEnded ? undefined : null));
}

/** True when `fn` pushes its parameter onto a list, or puts it into a table. */
function isStoredBy(fn: FunctionNode, parameter: Node | undefined): boolean {
  const variable = parameter?.type === 'Identifier' ? variableOf(parameter) : undefined;
  return !!variable?.references.some(({ identifier }) => {
    const { parent } = carrierOf(identifier);
    if (parent?.type === 'AssignmentExpression') return parent.left.type === 'MemberExpression' && parent.left.computed && fn.body.type === 'BlockStatement';
    return conventionOfMethod(matchMethodCall(parent)?.name ?? '')?.kind === 'keeps';
  });
}
