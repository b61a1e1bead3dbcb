// How many instances a program makes. State that is shared does harm only where there are several.
import { parse } from 'node:path';
import { isStartUpCall } from '../../models/vocabulary.ts';
import { itemsOf, type Why } from '../../flow/answer.ts';
import type { CallSite } from '../../flow/callers.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { nodeOf, type Value } from '../../flow/value.ts';
import {
  isFillingMethod,
  isItemClassKey,
  isIterationName,
  isListenerCall,
  isServiceDecorator,
  isSingleBaseName,
  isSingletonName,
  isStartUpEvent,
  isStartUpHandler,
  isStartUpTarget,
  isTestPath,
} from '../../models/construction.ts';
import { ANY } from '../../models/row.ts';
import { matchClassHelper } from '../../syntax/class-helpers.ts';
import { canComplete } from '../../syntax/completion.ts';
import { functionsIn, nameOf, resultsOf, targetOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { calledNameOf, dottedNameOf, keyOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import {
  closest,
  decoratorsOf,
  enclosingFunction,
  isCall,
  isClass,
  isFunction,
  isLoop,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { isLocalTo } from '../../syntax/scopes.ts';
import { isWithin, nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { namesTestedBy } from './conditions.ts';
import { matchConstructor, type Constructor } from './constructors.ts';

/**
 * `together`: two places, a loop, or a function that one run of its caller calls twice.
 * `inTurn`: one place that runs again on another occasion, so that each may be gone before the next.
 * `unseen`: one place, in a function whose callers are not in view.
 * `unknown`: no place is in view, or more are to be expected, as from other packages.
 */
export type Count = 'one' | 'together' | 'inTurn' | 'unseen' | 'unknown';

export function isSeveral(count: Count): boolean {
  return count === 'together' || count === 'inTurn';
}

const OFFERED: ReadonlySet<Why> = new Set(['public', 'unimported', 'global'] as const);

/** There are several, or it is left to code out of view how many: to the users of a library, or to a framework. */
export function mayHaveSeveral(constructor: Value, flow: Flow): boolean {
  const count = countInstances(constructor, flow);
  if (count !== 'unknown') return isSeveral(count);
  const node = nodeOf(constructor);
  if (!node || isSingleBaseName(dottedNameOf(matchClassHelper(node)?.base ?? node))) return false;
  const own = matchConstructor(node);
  const uses = flow.usesOf(constructor, 'project');
  // One that is only handed to a library, as a component is to `createElement`, may well be made once.
  const isInUse =
    uses.gaps.some(({ why }) => OFFERED.has(why)) || usesOfKind(uses, 'construct').length > 0;
  return isInUse && !(own && isDeclaredSingle(own));
}

/** The constructor refuses a second instance, is private, or belongs to an injector. */
export function isDeclaredSingle({ fn, node }: Constructor): boolean {
  const { parent } = fn;
  const isPrivate =
    parent.type === 'MethodDefinition' &&
    parent.kind === 'constructor' &&
    parent.accessibility === 'private';
  const decorators = decoratorsOf(node).map(({ expression }) =>
    isCall(expression) ? calledNameOf(expression) : dottedNameOf(expression),
  );
  return isPrivate || decorators.some(isServiceDecorator) || refusesSecondInstance(fn);
}

export function countInstances(constructor: Value, flow: Flow): Count {
  const near = countRuns(constructionsOf(constructor, flow, 'file'), nodeOf(constructor), flow);
  if (near === 'together') return near;
  const uses = flow.usesOf(constructor, 'project');
  if (usesOfKind(uses, 'store').some(({ key, path }) => path.length === 0 && isItemClassKey(key)))
    return 'together';
  // An heir whose instances are not in view stands for one of them.
  const ofHeirs = itemsOf(flow.heirsOf(constructor, 'project')).flatMap((heir) => {
    const sites = constructionsOf(heir, flow, 'project');
    const node =
      heir.kind === 'class' && flow.heirsOf(heir, 'project').found.length === 0 ? heir.node : [];
    return sites.length > 0 ? sites : node;
  });
  const made = [...new Set([...constructionsOf(constructor, flow, 'project'), ...ofHeirs])];
  if (made.some(({ type }) => type === 'Property')) return 'together';
  const count = countRuns(made, nodeOf(constructor), flow);
  // `export default new Store()` offers the one instance, even where the class is exported beside it.
  const isOffered = made.some((site) => usesOfKind(flow.usesOf(site, 'file'), 'export').length > 0);
  const isPublic = uses.gaps.some(({ why }) => why === 'public');
  if ((count === 'inTurn' || count === 'unseen') && made.some((site) => isCollected(site, flow)))
    return count === 'inTurn' ? 'together' : 'unknown';
  // A factory makes as many as its callers like.
  if (count === 'unseen' && made.some((site) => parentOf(site)?.type === 'ReturnStatement'))
    return 'unknown';
  const isOpen =
    count === 'unseen' || (count === 'one' && !isOffered && !made.some(isMadeOnDemand));
  return isOpen && isPublic ? 'unknown' : count;
}

/** `rows.push(new Row())` and `rows[id] = new Row()` keep it beside the earlier ones. */
function isCollected(made: Node, flow: Flow): boolean {
  return usesOfKind(flow.usesOf(made, 'file'), 'pass', 'store').some(
    (use) =>
      use.path.length === 0 &&
      (use.kind === 'pass' ? isFillingMethod(calledNameOf(use.site)) : use.key === ANY),
  );
}

/** Each `new` and each bare call. */
function constructionsOf(constructor: Value, flow: Flow, reach: 'file' | 'project'): Node[] {
  const node = nodeOf(constructor);
  const uses = flow.usesOf(constructor, reach);
  const followed = usesOfKind(uses, 'construct', 'call').flatMap((use) => {
    // `Parent.call(this)` runs for an heir, which counts by itself.
    if (use.kind === 'call') return use.receiver.kind === 'none' ? use.site : [];
    return use.basis === 'guess' ? [] : use.site;
  });
  const named = reach === 'project' && uses.gaps.length > 0 && node ? namesakesOf(node, flow) : [];
  // The `new` in a guard for a forgotten one stands in for its caller's.
  return [...new Set([...followed, ...named])].filter(
    (site) => enclosingFunction(site) !== node && !becomesPrototype(site),
  );
}

/** `Child.prototype = new Parent()` */
function becomesPrototype(made: Node): boolean {
  return keyOf(targetOf(made) ?? made) === 'prototype';
}

/** Where a loader or a global hides the way to a constructor, a name that only it has still shows who makes one: a `new`, or a collection's `model: Slide`. */
function namesakesOf(node: Node, { project, values }: Flow): Node[] {
  const name = nameOfMaker(node) ?? nameOfModule(node);
  const { sources } = name === undefined ? { sources: [] } : project.filesMentioning(name);
  const makers = sources.flatMap((source): Node[] => [
    ...functionsIn(source),
    ...source.nodes('ClassDeclaration'),
    ...source.nodes('CallExpression').filter(matchClassHelper),
  ]);
  if (makers.some((each) => each !== node && nameOfMaker(each) === name)) return [];
  const isNamesake = (given: Node): boolean =>
    (keyOf(given) ?? dottedNameOf(given)) === name && !nodeOf(values.of(given));
  return sources.flatMap((source): Node[] => [
    ...source.nodes('NewExpression').filter(({ callee }) => isNamesake(callee)),
    ...source
      .nodes('Property')
      .filter((each) => isItemClassKey(keyOf(each)) && isNamesake(each.value)),
  ]);
}

/** The users of `define(function () { return Model.extend({ … }); })` call it by the name of its file. */
function nameOfModule(node: Node): string | undefined {
  const factory = parentOf(node)?.type === 'ReturnStatement' ? enclosingFunction(node) : undefined;
  const call = factory && parentOf(factory);
  return isCall(call) && calledNameOf(call) === 'define'
    ? parse(sourceOf(node).path).name
    : undefined;
}

function nameOfMaker(node: Node): string | undefined {
  if (isFunction(node) || isClass(node)) return nameOf(node);
  const target = targetOf(node);
  return target && (keyOf(target) ?? dottedNameOf(target));
}

/** One is in the `if`, and the other in its `else`. */
function areAlternatives(first: Node, second: Node): boolean {
  const fork = closest(first, (around) => isWithin(around, second));
  const isFork = fork?.type === 'IfStatement' || fork?.type === 'ConditionalExpression';
  return isFork && !isWithin(fork.test, first) && !isWithin(fork.test, second);
}

/** How often some places run between them, for each run of the code that makes `maker`. */
export function countRuns(
  sites: readonly Node[],
  maker: Node | undefined,
  flow: Flow,
  followed: readonly Node[] = [],
): Count {
  // The instances that tests make never meet those of the program.
  const isOfTest = (node: Node): boolean =>
    sourceOf(node) !== flow.entry && isTestPath(flow.project.nameOf(sourceOf(node).path));
  const live = sites.filter((each) => !isOfTest(each));
  const [site, ...more] = live.filter((each) => !isMadeOnDemand(each));
  const isOfCallers = followed.length > 0;
  if (!site) return live.length > 0 ? 'one' : isOfCallers ? 'unseen' : 'unknown';
  if (more.some((other) => !areAlternatives(site, other)))
    return isOfCallers && areOccasions([site, ...more]) ? 'inTurn' : 'together';
  const around = closest(site, (each) => isLoop(each) || isFunction(each));
  if (!around || (maker && closest(maker, (each) => each === around))) return 'one';
  if (!isFunction(around) || followed.includes(around)) return 'together';
  const startUp = startUpAt(around);
  if (startUp) return countRuns([startUp], maker, flow, [...followed, around]);
  const handedTo = parentOf(around);
  if (isCall(handedTo) && isIterationName(calledNameOf(handedTo))) return 'together';

  const reach = sourceOf(around) === flow.entry ? 'project' : 'imports';
  const { found } = flow.callersOf(around, reach);
  const callers = found.flatMap(({ item, basis }) => (basis === 'guess' ? [] : item));
  if (callers.some(isLooped)) return 'together';
  if (callers.some(isListening)) return 'inTurn';
  // A callback runs as often as it is handed over.
  const next = callers.map(({ use }) => use.frames[0]?.invocation.call ?? use.site);
  return countRuns([...new Set(next)], maker, flow, [...followed, around]);
}

/** Each is in a function of its own, and in no loop. */
function areOccasions(sites: readonly Node[]): boolean {
  const homes = sites.map((site) => closest(site, (each) => isLoop(each) || isFunction(each)));
  return homes.every(isFunction) && new Set(homes).size === homes.length;
}

/** The callback of a loop, be it a built-in or a helper in view. */
function isLooped({ use }: CallSite): boolean {
  const { site } = use;
  return use.kind !== 'call' || use.invocation
    ? use.frames.length > 0 && !!closest(site, isLoop)
    : isCall(site) && isIterationName(calledNameOf(site));
}

function isListening({ use }: CallSite): boolean {
  if (use.kind !== 'call' || use.invocation) return false;
  return (!isCall(use.site) || isListenerCall(calledNameOf(use.site))) && !startUpAt(use.at);
}

/** The place that has `callback` run once, when the page or the application has loaded. */
function startUpAt(callback: Node): Node | undefined {
  const parent = parentOf(callback);
  if (!isCall(parent))
    return isStartUpHandler(dottedNameOf(targetOf(callback) ?? callback)) ? parent : undefined;
  const isListener =
    isStartUpTarget(dottedNameOf(matchMethodCall(parent)?.object ?? parent)) &&
    isStartUpEvent(stringOf(parent.arguments[0]));
  return isListener || isStartUpCall(calledNameOf(parent)) ? parent : undefined;
}

/** `if (!instance) instance = new Store()` and `instance ??= new Store()`. */
function isMadeOnDemand(call: Node): boolean {
  const parent = parentOf(call);
  if (parent?.type === 'AssignmentExpression' && parent.operator !== '=') return true;
  const target = targetOf(parent?.type === 'LogicalExpression' ? parent : call);
  const name = target && dottedNameOf(target);
  // Each object may have its own `this.store`, and each call its own local.
  if (!target || name === undefined) return false;
  if (name.startsWith('this.') && !isSingletonName(name)) return false;
  const fn = enclosingFunction(call);
  if (fn && isLocalTo(fn, target)) return false;
  return guardsOf(call, fn).some(({ test }) => namesTestedBy(test).includes(name));
}

/** `if (instance) return instance;` or a `throw` there, where the constructor itself sets `instance`. */
function refusesSecondInstance(fn: FunctionNode): boolean {
  const isOutside = (target: Node): boolean => {
    const root = target.type === 'MemberExpression' ? unwrap(target.object) : target;
    if (root.type === 'MemberExpression')
      return dottedNameOf(root) === 'this.constructor' || isOutside(root);
    return root.type !== 'ThisExpression' && !isLocalTo(fn, root);
  };
  const marks = nodesWithin(fn, 'AssignmentExpression').filter(
    (each) => enclosingFunction(each) === fn && isOutside(unwrap(each.left)),
  );
  return marks.some((mark) => {
    const name = dottedNameOf(mark.left);
    const isReturned = resultsOf(fn).some((result) => dottedNameOf(result) === name);
    return nodesWithin(fn, 'IfStatement').some(({ test, consequent }) => {
      const isChecked =
        name !== undefined && test.range[1] <= mark.range[0] && namesTestedBy(test).includes(name);
      // `if (Shape.ready) return;` only skips the set-up of the prototype.
      const throws =
        !canComplete(consequent) && nodesWithin(consequent, 'ThrowStatement').length > 0;
      return isChecked && (throws || isReturned);
    });
  });
}
