import {
  ADDING_LISTENERS,
  CALLBACK_KEYS,
  COLLECTION_LIBRARIES,
  conventionOfBuiltin,
  conventionOfLibrary,
  conventionOfMethod,
  conventionOfPackage,
  LOOKUP_TABLES,
  type Convention,
} from '../../models/callbacks.ts';
import { carrierOf, isDiscarded, isNothing } from '../../syntax/reads.ts';
import {
  constructorOf,
  invocationOf,
  parameterAt,
  type Invocation,
} from '../../syntax/functions.ts';
import {
  calledNameOf,
  calleeOf,
  dottedNameOf,
  helperNameOf,
  keyOf,
  matchMethodCall,
  propertyOf,
} from '../../syntax/keys.ts';
import { contains, type CallNode, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { matchParameter } from '../../syntax/origins.ts';
import { argumentsUsesOf, thisOwnerOf } from '../../syntax/receivers.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { isBuiltin, nativeTypeOf, type Value } from '../../flow/value.ts';
import { callsWithReceivers, fatesInView } from './callee-in-view.ts';
import { fatesOfAdded } from './containers.ts';
import {
  chainOf,
  isContextCarried,
  isElementSet,
  isInheritedManager,
  isOwnerPassed,
  isOwnThenable,
  isTrusted,
  mayKnowOwner,
  rootNameOf,
} from './context.ts';
import { ENTRY, isItem, ITEM, type Fate, type Path, type Trail } from './fate.ts';
import { fatesOf } from './follow.ts';

/** All that happens to a function which is the argument `site` of `call`. */
export function fatesOfArgument(site: Node, call: CallNode, trail: Trail): Fate[] {
  const invocation = invocationOf(call);
  const index = invocation.args.indexOf(site);
  // The receiver of `call`, an argument behind a spread, and a partial argument of `bind` go where we cannot tell.
  const isPartial =
    calledNameOf(call) === 'bind' && unwrap(call.arguments[0] ?? site).type !== 'Literal';
  // In a callee, `f = bind(this, f)` and `f = _.bind(f, this)` are a library's way to bind the parameter.
  const isRebound = isPartial && !!trail.callee && isOwnerPassed(site, call, trail);
  if (isRebound || isTrusted(call, trail)) return [{ kind: 'supplied', site }];
  // Babel writes `{ [key]: f }` as `_defineProperty({}, key, f)`.
  if (index < 0 || isPartial || (index === 2 && helperNameOf(call) === 'defineProperty'))
    return [{ kind: 'escaped', site }];
  // Regenerator's `mark(f)` gives `f` back.
  if (/^m(?:ark)?$/.test(calledNameOf(call) ?? '') && /regenerator/i.test(rootNameOf(call)))
    return fatesOf(call, trail);

  const callee = trail.values.of(
    invocation.callee.type === 'SequenceExpression' ? calleeOf(call) : invocation.callee,
  );
  if (callee.kind === 'builtin') return fatesInBuiltin(callee.path, site, invocation, trail);
  const body = bodyOf(callee);
  if (body) return fatesInView(body, site, [], invocation, trail);
  // `target[isOn ? 'addListener' : 'removeListener'](name, f)`
  const mayRemove = calledNameOf(call) === undefined && invocation.callee.type !== 'CallExpression';
  return [
    ...fatesOutOfView(callee, site, invocation, trail),
    ...(mayRemove ? [{ kind: 'compared', site } as const] : []),
  ];
}

function bodyOf(callee: Value): FunctionNode | undefined {
  return callee.kind === 'class'
    ? constructorOf(callee.node)
    : callee.kind === 'function'
      ? callee.node
      : undefined;
}

/** `Base.extend({ onClick: … })` and `defineThing({ … })` make methods of what they are given, and `bindAll` binds them. */
export const ADOPTING_NAMES =
  /^_*(?:create|define|make|register|include|implement|declare|setPrototype)|extend|inherit|mixin|merge|bind|proxy|hitch|scope|class$/i;

/** A literal with one of these defines a kind of object, whose methods its functions become. */
const DEFINING_KEYS = ['constructor', 'init', 'initialize'];

/** The same for a function in an options object or a list. Many libraries call it on that object, or on one of their own. */
export function fatesOfOption(site: Node, call: CallNode, path: Path, trail: Trail): Fate[] {
  const invocation = invocationOf(call);
  const { receiver, args } = invocation;
  const escaped: Fate[] = [{ kind: 'escaped', site }];
  if (!args.includes(site) || isTrusted(call, trail)) return escaped;
  const name = (calledNameOf(call) === 'default' ? helperNameOf(call) : calledNameOf(call)) ?? '';
  const callee = trail.values.of(invocation.callee);
  const body = bodyOf(callee);
  if (body) return fatesInView(body, site, path, invocation, trail);
  const byName = receiver && conventionOfMethod(name);
  if (receiver && byName?.kind === 'keeps' && name !== 'subscribe')
    return [...escaped, ...fatesOfKept(site, path, invocation, trail)];
  if ((byName ?? conventionOfLibrary(name, ''))?.kind === 'compares')
    return [{ kind: 'compared', site }];
  // jQuery's `on({ click: f })`
  if (byName?.kind === 'dispatches' && path.length === 1 && args.length === 1)
    return fatesBy(byName, site, invocation, trail, false);
  const isElement = /^(?:createElement|h|jsxs?)$/.test(name);
  if (isBuiltin(callee, 'Proxy') && args[1] === site && path.length === 1)
    return [{ kind: 'dispatched', site, target: site }];
  const isUnseen =
    callee.kind === 'builtin'
      ? callee.path.startsWith('node:stream')
      : callee.kind === 'external' || callee.kind === 'unknown';
  if (!isUnseen || conventionOfLibrary(name, rootNameOf(call))) return escaped;
  // Options that go to `super(options)` are meant to run on the owner, whoever else gets to read them.
  if (mayKnowOwner(site, invocation, trail))
    return site.type === 'Identifier' ? [{ kind: 'supplied', site }] : escaped;
  // `pick({ on: a, off: b }).call(this)`
  if (isResultGivenReceiver(call, trail)) return [{ kind: 'supplied', site }];
  // An object's own table is usually run on that object.
  if (
    (ADOPTING_NAMES.test(name) && !isElement) ||
    (isPartOfOwner(site, trail) && !CALLBACK_KEYS.test(path[0] ?? ''))
  )
    return escaped;
  if (DEFINING_KEYS.some((key) => propertyOf(site, key)) && !CALLBACK_KEYS.test(path[0] ?? ''))
    return escaped;
  const isCallback = path.every(isItem) || (path.length === 1 && CALLBACK_KEYS.test(path[0] ?? ''));
  return [{ kind: isCallback && site.type !== 'Identifier' ? 'handed' : 'offered', site }];
}

/** What becomes of the `site` of `list.push(site)` and `map.set(key, site)`. */
function fatesOfKept(
  site: Node,
  path: Path,
  { call, receiver, args }: Invocation,
  trail: Trail,
): Fate[] {
  const isEntry = calledNameOf(call) === 'set';
  return receiver && (!isEntry || args[1] === site)
    ? fatesOfAdded(receiver, [isEntry ? ENTRY : ITEM, ...path], trail)
    : [];
}

function fatesInBuiltin(path: string, site: Node, invocation: Invocation, trail: Trail): Fate[] {
  const name = path.slice(path.lastIndexOf('.') + 1);
  const isMethod =
    path.includes('.prototype.') || path.startsWith('process.') || name.endsWith('EventListener');
  const convention = conventionOfBuiltin(path) ?? (isMethod ? conventionOfMethod(name) : undefined);
  if (convention) return fatesBy(convention, site, invocation, trail, true);
  if (
    /^node:(?:fs|zlib|child_process|crypto)\.[a-z]\w*$/.test(path) &&
    !/watch|create/i.test(name)
  ) {
    return [{ kind: 'bare', site, isCertain: false, keepsResult: false }];
  }
  // `server.listen(port, f)` and `http.get(url, f)` add a listener to something.
  const isNodeApi = /^node:(?:net|http|https|http2|tls|dgram|stream|readline|fs)\b/.test(path);
  return [
    { kind: !isNodeApi || mayKnowOwner(site, invocation, trail) ? 'escaped' : 'chosen', site },
  ];
}

export function fatesBy(
  convention: Convention,
  site: Node,
  invocation: Invocation,
  trail: Trail,
  isNative: boolean,
): Fate[] {
  const { call, receiver, args } = invocation;
  switch (convention.kind) {
    case 'calls':
      return [fateOfCallback(convention, site, invocation, trail, isNative)];
    case 'wraps':
      return isOwnerPassed(site, call, trail) ? [{ kind: 'supplied', site }] : fatesOf(call, trail);
    case 'compares':
      return [{ kind: 'compared', site }];
    case 'inspects':
      return [{ kind: 'escaped', site }];
    case 'dispatches': {
      // A library's `on(name, f, context)` takes a receiver; Node's and the DOM's do not.
      const last = unwrap(args.findLast((each) => !trail.isAbsent(each)) ?? site);
      const hasContext =
        last !== unwrap(site) &&
        last.type !== 'Literal' &&
        last.type !== 'ObjectExpression' &&
        calledNameOf(call) !== 'addEventListener';
      if (!isNative && (hasContext || isOwnerPassed(site, call, trail)))
        return [{ kind: 'supplied', site }];
      return [
        { kind: 'dispatched', site, target: receiver ? dispatcherOf(receiver) : invocation.callee },
      ];
    }
    case 'keeps': {
      if (calledNameOf(call) === 'set' && args.length === 2 && args[0] === site)
        return [{ kind: 'compared', site }];
      // A signal's `add(f, this)` and `subscribe('topic', this, f)` keep the two together. In `set(this, f)` the owner is a key.
      if (!isNative && calledNameOf(call) !== 'set' && isOwnerPassed(site, call, trail))
        return [{ kind: 'supplied', site }];
      const later = fatesOfKept(site, [], invocation, trail);
      // An object's own list of steps is usually run on that object.
      const isOwn =
        mayKnowOwner(site, invocation, trail) ||
        (calledNameOf(call) !== 'subscribe' && isPartOfOwner(receiver, trail));
      const mayGetReceiver = isOwn || (isNative && callsWithReceivers(sourceOf(site)));
      return [...later, { kind: mayGetReceiver ? 'escaped' : 'handed', site }];
    }
    case 'chooses':
      return [{ kind: mayKnowOwner(site, invocation, trail) ? 'supplied' : 'chosen', site }];
  }
}

/** The `a` of `a.on('x', f).on('y', g)`. */
function dispatcherOf(receiver: Node): Node {
  const earlier = matchMethodCall(receiver);
  return earlier && (ADDING_LISTENERS.test(earlier.name) || earlier.name === 'off')
    ? dispatcherOf(earlier.object)
    : receiver;
}

function isPartOfOwner(node: Node | undefined, trail: Trail): boolean {
  const inner = node && unwrap(node);
  const holder =
    inner?.type === 'MemberExpression'
      ? (chainOf(inner.object).at(-1)?.object ?? inner.object)
      : undefined;
  return holder !== undefined && (trail.isOwner(holder) || isPartOfOwner(holder, trail));
}

function fateOfCallback(
  by: Convention & { kind: 'calls' },
  site: Node,
  invocation: Invocation,
  trail: Trail,
  isNative: boolean,
): Fate {
  const { call, receiver, args, isOpenEnded } = invocation;
  if (!by.at.includes(args.indexOf(site))) return { kind: 'escaped', site };
  const given = by.thisArgument === undefined ? undefined : args[by.thisArgument];
  if ((given && !trail.isAbsent(given)) || (isOpenEnded && by.thisArgument !== undefined))
    return { kind: 'supplied', site };
  if (!isNative && receiver) {
    const hasContext = args.slice(by.contextFrom ?? args.length).some(trail.isOwner);
    if (
      hasContext ||
      trail.isOwner(receiver) ||
      isContextCarried(receiver, trail) ||
      isOwnThenable(call, trail)
    )
      return { kind: 'supplied', site };
    if (takesItemAsThis(call, site, receiver)) return { kind: 'supplied', site };
    if (by.isAmbiguous && isElementSet(receiver)) return { kind: 'chosen', site };
    if (by.visits && isWrappedByPackage(receiver, trail)) return { kind: 'handed', site };
  }
  const keepsResult = by.keepsResult ?? (calledNameOf(call) === 'then' && !isDiscarded(call));
  return { kind: 'bare', site, by, keepsResult, isCertain: isNative || !by.isAmbiguous };
}

/** `table.rows().every(function () { … })`: a test that reads no parameter gets its item in another way. */
function takesItemAsThis(call: CallNode, site: Node, receiver: Node): boolean {
  if (
    site.type !== 'FunctionExpression' ||
    receiver.type !== 'CallExpression' ||
    argumentsUsesOf(site).length > 0
  )
    return false;
  const isUnread = (_: Node, index: number): boolean => {
    const parameter = parameterAt(site, index);
    return !!parameter && readsOf(parameter).length === 0;
  };
  return /^(?:every|some)$/.test(calledNameOf(call) ?? '') && site.params.every(isUnread);
}

/** `traverse(tree).forEach(f)`: the `forEach` of a package's wrapper need not be that of an array. */
function isWrappedByPackage(receiver: Node, { values }: Trail): boolean {
  const inner = unwrap(receiver);
  const wrapper =
    inner.type === 'CallExpression' && inner.callee.type === 'Identifier'
      ? values.of(inner.callee)
      : undefined;
  return wrapper?.kind === 'external' && /^module:(?!lodash|underscore)[^.]+$/.test(wrapper.path);
}

function fatesOutOfView(callee: Value, site: Node, invocation: Invocation, trail: Trail): Fate[] {
  const { call, receiver, args } = invocation;
  const name =
    invocation.callee.type === 'MemberExpression'
      ? (keyOf(invocation.callee) ?? '')
      : (calledNameOf(call) ?? '');
  if (isInheritedManager(invocation, trail)) return [{ kind: 'supplied', site }];
  if (name === 'get' && receiver && LOOKUP_TABLES.test(dottedNameOf(receiver) ?? ''))
    return [{ kind: 'compared', site }];
  const ofPackage = callee.kind === 'external' ? conventionOfPackage(callee.path) : undefined;
  if (ofPackage) return fatesBy(ofPackage, site, invocation, trail, false);
  const ofLibrary = conventionOfLibrary(name, rootNameOf(call));
  const ofMethod =
    receiver && name !== 'bind'
      ? conventionOfMethod(name)
      : receiver && ({ kind: 'dispatches' } as const);
  const isNative = receiver !== undefined && nativeTypeOf(trail.values.of(receiver)) !== undefined;
  // In `_.map(list, f)` the function stands where no method of that name takes one.
  const isUnderscore = receiver?.type === 'Identifier' && COLLECTION_LIBRARIES.test(receiver.name);
  const fits =
    !isUnderscore && (ofMethod?.kind !== 'calls' || ofMethod.at.includes(args.indexOf(site)));
  const convention = ofLibrary?.kind === 'inspects' || !fits ? ofLibrary : (ofMethod ?? ofLibrary);
  if (convention) return fatesBy(convention, site, invocation, trail, isNative);
  // `$.proxy(f)` has been given nothing to bind to.
  if (name === 'proxy' && call.arguments.length === 1 && !mayKnowOwner(site, invocation, trail))
    return fatesOf(call, trail);
  if (
    /bind|proxy|hitch|scope|invoke|^(?:call|apply)(?!async|back)/i.test(name) ||
    mayKnowOwner(site, invocation, trail)
  )
    return [{ kind: 'supplied', site }];
  if (receiver && /^(?:spread|tap)$/.test(name) && isContextCarried(receiver, trail))
    return [{ kind: 'supplied', site }];
  // A trailing name may be a context, whoever it is.
  const last = unwrap(args.findLast((each) => !trail.isAbsent(each)) ?? site);
  if (
    last.type === 'ThisExpression' ||
    /^(?:\w*[cC]ontext|ctx|scope|self|that|thisArg)$/.test(dottedNameOf(last) ?? '')
  )
    return [{ kind: 'supplied', site }];
  // `job.trigger('save', f, job)` names the object twice, once as the context.
  if (
    receiver &&
    args.slice(args.indexOf(site) + 1).some((each) => textOf(each) === textOf(receiver))
  )
    return [{ kind: 'supplied', site }];
  if (/^_*(?:each|forEach|map)$/.test(name) && last !== unwrap(site) && dottedNameOf(last))
    return [{ kind: 'supplied', site }];
  // A helper's `function () { this.run(f); }` leaves `f` to an object that we do not know yet.
  const isLeftToLater =
    receiver?.type === 'ThisExpression' &&
    !!trail.callee &&
    contains(trail.callee.body, thisOwnerOf(receiver));
  // `done(null, value)` gives a result back.
  const isResult =
    args.length === 2 &&
    args[0] !== undefined &&
    isNothing(args[0]) &&
    matchParameter(invocation.callee) !== undefined;
  if (callee.kind === 'bound' || isLeftToLater || isResult) return [{ kind: 'escaped', site }];
  return mayWrap(site, invocation, trail) ? fatesOf(call, trail) : [{ kind: 'handed', site }];
}

/** What a subscription or a timer gives back. */
const RECEIPT_KEYS =
  /^_*(?:un[a-z]|stop|dispos|remove|cancel|off)|(?:[tT]imer|[tT]imeout|[iI]nterval|[sS]ubscription|[lL]istener|[tT]oken|Key|Id)_?$/;

/** `this.save = wrap(this.save)`: what comes back may pass its receiver on. */
function mayWrap(site: Node, { call, args }: Invocation, trail: Trail): boolean {
  const { parent } = carrierOf(call);
  if (call.type !== 'CallExpression' || !parent) return false;
  const place = parent.type === 'AssignmentExpression' ? unwrap(parent.left) : parent;
  const isKept =
    place.type === 'Property' ||
    place.type === 'PropertyDefinition' ||
    (place !== parent && place.type === 'MemberExpression');
  if (isKept)
    return !RECEIPT_KEYS.test(keyOf(place) ?? '') && (args[0] === site || rootNameOf(call) !== '');
  // `compose(check, this.stop).bindAs(this, 'stop')`
  if (parent.type === 'MemberExpression' && /^bind[A-Z]/.test(keyOf(parent) ?? '')) return true;
  return isResultGivenReceiver(call, trail);
}

function isResultGivenReceiver(call: CallNode, trail: Trail): boolean {
  const { parent } = carrierOf(call);
  const isStored = parent?.type === 'VariableDeclarator' || parent?.type === 'MemberExpression';
  return (
    isStored &&
    fatesOf(call, { ...trail, seen: new Set(trail.seen) }).some(({ kind }) => kind === 'supplied')
  );
}
