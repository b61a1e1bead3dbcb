// Who takes a patched member from its object, and whether that is before or after the patch.
import type { Reach } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { callsWithin, functionsRunBy } from '../../flow/reachable.ts';
import { routeOf, usesOfKind, type Escape, type UseOf } from '../../flow/use.ts';
import { isDouble, isInspector, isModuleMocker } from '../../models/libraries/doubles.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { invocationThrough, targetOf } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import {
  ancestorsOf,
  contains,
  isCall,
  isClass,
  isFunction,
  type Node,
} from '../../syntax/nodes.ts';
import { loadsIn } from '../../syntax/loads.ts';
import { cached, memo } from '../../syntax/memo.ts';
import { isAssigned } from '../../syntax/reads.ts';
import { exportsDeclaring, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { knowsOfPatch } from './bypasses.ts';
import { ownerOf } from './owners.ts';
import { testAround, type Patch } from './patches.ts';

/** A call of the original that the patch does not change. */
export interface Miss {
  /** The callee, or the argument that hands it to its caller. */
  readonly at: Node;
  /** The read that took the function from its object before the patch. Absent for a private name. */
  readonly copy?: Node;
}

/** The call that goes round `patch`, when no other call gets the patch. The cheap questions come first. */
export function missOf(patch: Patch, flow: Flow): Miss | undefined {
  const { holder, key } = patch;
  const readsAt = (reach: Reach, isGuess = false): Node[] =>
    flow
      .accessesOf(holder, key, reach)
      .found.filter(({ item, basis }) => item.kind === 'read' && (basis === 'guess') === isGuess)
      .map(({ item }) => item.at);
  const serves = (read: Node): boolean =>
    takesPart(read, patch, flow) &&
    !isTakenBefore(read, patch, flow) &&
    !isOnlyInspected(read, flow);
  const direct = missesByName(patch, flow);
  // Imports are live, and methods are called on their object.
  const mayBeCopied = ['object', 'exports', 'function', 'builtin'].includes(holder.kind);
  if ((direct.length === 0 && !mayBeCopied) || readsAt('imports').some(serves)) return undefined;

  const copies = readsAt(loadsIn(flow.entry).length > 0 ? 'project' : 'imports')
    .filter((read) => mayBeCopied && !invocationThrough(read) && isTakenBefore(read, patch, flow))
    .flatMap((copy) => callsOfCopy(copy, patch, flow));
  const misses = [...direct, ...copies].filter(({ at }) => !isMocked(sourceOf(at), flow));
  if (misses.length === 0 || readsAt('project').some(serves)) return undefined;
  // A copy that is handed over runs where we cannot see, and so does the code behind a plugin's patch.
  const isAimedAt = ({ at, copy }: Miss): boolean =>
    (copy ? !invocationThrough(at) : isOfPlugin(patch, flow)) || isReached(at, patch, flow);
  const miss = misses.find(isAimedAt);
  if (!miss) return undefined;

  const uses = flow.usesOf(holder, 'project');
  const gaps = uses.gaps.filter((gap) => gap.why === 'budget' || takesPart(gap.at, patch, flow));
  const isLost = gaps.some(({ why }) => why === 'holder' || why === 'member');
  const others = usesOfKind(uses, 'read', 'copy', 'enumerate')
    .filter((use) => (use.key ?? key) === key)
    .map(({ site }) => site);
  const isServing = [...others, ...(isLost ? readsAt('project', true) : [])].some(serves);
  return isServing || gaps.some((gap) => mayServeUnseen(gap, patch, flow)) ? undefined : miss;
}

/** True for a patch that a file makes as it loads, for the benefit of those that load it. */
function isOfPlugin({ site, isInTest }: Patch, { entry, project }: Flow): boolean {
  return !isInTest && isAtLoad(site) && project.loadsOf(entry).loads.length > 0;
}

const functionsAfter = memo((patch: Patch) =>
  cached((flow: Flow) =>
    functionsRunBy(
      callsWithin(patch.scope).filter((call) => runsAfter(call, patch)),
      flow,
    ),
  ),
);

/** True when the code that follows the patch leads to `node`. */
function isReached(node: Node, patch: Patch, flow: Flow): boolean {
  // A test file runs its callbacks, but not the module that it may hold.
  const isOwnCode =
    isInScope(node, patch) && (homeOfCode(node) === homeOfCode(patch.site) || testAround(node));
  if (isOwnCode) return runsAfter(node, patch);
  return [...ancestorsOf(node)].some((around) => functionsAfter(patch)(flow).has(around));
}

/** False for another test, and for a file that the test of the patch does not load. */
function takesPart(node: Node, patch: Patch, flow: Flow): boolean {
  if (sourceOf(node) !== flow.entry)
    return !patch.isInTest || loadsLeadingTo(sourceOf(node), flow).length > 0;
  return isInScope(node, patch) || !testAround(node);
}

function isInScope(node: Node, { scope }: Patch): boolean {
  return sourceOf(node) === sourceOf(scope) && contains(scope, node);
}

/** For a node in the file of the patch: false where it stands above it, or in its own function. */
function runsAfter(node: Node, { site }: Patch): boolean {
  const home = homeOfCode(node);
  if (contains(site, node)) return false;
  return home === homeOfCode(site) ? node.range[0] > site.range[0] : !contains(home, site);
}

/** The function or file whose run includes `node`. An IIFE is a part of the code around it. */
function homeOfCode(node: Node): Node {
  const runsApart = (around: Node): boolean =>
    isClass(around) || (isFunction(around) && !invocationThrough(around));
  return [...ancestorsOf(node)].find(runsApart) ?? sourceOf(node).program;
}

/** `{ rate() {} }` and `prices.rate = function () {};` have no private name. */
function isOnlyMember(fn: Node): boolean {
  const { parent } = fn;
  if (parent?.type === 'Property' || parent?.type === 'MethodDefinition') return true;
  return (
    targetOf(fn)?.type === 'MemberExpression' && parent?.parent?.type === 'ExpressionStatement'
  );
}

/** The calls of the original by its private name. */
function missesByName({ original, key, site }: Patch, flow: Flow): Miss[] {
  if (!original || isOnlyMember(original)) return [];
  // TypeScript compiles each use of an `export const` to `exports.name`, which a spy does reach.
  const constant = variableOf(targetOf(original));
  const isCompiledAway =
    isTypeScript(sourceOf(original)) && !!constant && exportsDeclaring(constant).length > 0;
  if (isCompiledAway && !(isCall(site) && dottedNameOf(site.callee) === 'vi.spyOn')) return [];
  const isByObject = (at: Node): boolean =>
    (keyOf(at) === key && at.type === 'MemberExpression' && !isAssigned(at)) ||
    at.type === 'ObjectPattern';
  return usesOfKind(flow.usesOf(original, 'file'), 'call')
    .filter((use) => !routeOf(use).some(({ at }) => isByObject(at)))
    .map(
      (use) =>
        use.frames[0]?.invocation.args.find((each) => routeOf(use).some(({ at }) => at === each)) ??
        use.at,
    )
    .filter((at) => sourceOf(at) === sourceOf(original) && ownerOf(at) !== ownerOf(original))
    .filter((at) => at.type === 'Identifier' && !contains(original, at) && !knowsOfPatch(at))
    .filter((at) => sourceOf(at) !== sourceOf(site) || !contains(site, at))
    .map((at) => ({ at }));
}

function callsOfCopy(copy: Node, patch: Patch, flow: Flow): Miss[] {
  // `const original = prices.rate` is how a patch keeps the original.
  const isSaved =
    sourceOf(copy) === flow.entry &&
    copy.type !== 'Property' &&
    ownerOf(copy) === ownerOf(patch.site);
  if (isSaved || keyOf(copy) !== patch.key) return [];
  const uses = copy.type === 'Property' ? flow.usesOfTarget(copy.value) : flow.usesOf(copy);
  const isLater = ({ at, when }: UseOf<'call'>): boolean =>
    sourceOf(at) === flow.entry ? runsAfter(at, patch) : when !== 'now' || !isAtLoad(at);
  const isHandedOver = ({ why, path, at, invocation }: Escape): boolean =>
    why === 'callee' &&
    path.length === 0 &&
    sourceOf(at) !== flow.entry &&
    invocation?.receiver !== at;
  const calls = [...usesOfKind(uses, 'call').filter(isLater), ...uses.gaps.filter(isHandedOver)];
  return calls.map(({ at }) => ({ at, copy }));
}

/** `expect(prices.rate)` and `prices.rate.restore()` do not run it. */
function isOnlyInspected(read: Node, flow: Flow): boolean {
  if (sourceOf(read) !== flow.entry || read.type !== 'MemberExpression') return false;
  const uses = flow.usesOf(read, 'file');
  return (
    usesOfKind(uses, 'call', 'bind', 'construct').length === 0 &&
    uses.gaps.every(
      ({ at, invocation }) =>
        invocation?.receiver === at || isInspector(invocation && dottedNameOf(invocation.callee)),
    )
  );
}

/** True when the object goes to code that is not in view, which may call the member. */
function mayServeUnseen({ why, invocation, at }: Escape, patch: Patch, flow: Flow): boolean {
  if (why === 'public') return !patch.isInTest;
  if (why === 'unimported' || why === 'global' || why === 'holder' || why === 'member')
    return false;
  if (!invocation) return true;
  // A member that a double stands in for is a callee that we cannot see.
  if (invocation.receiver === at) return false;
  const { rows } = flow.calleesOf(invocation);
  return !isInspector(dottedNameOf(invocation.callee)) && !rows.some(({ item }) => isDouble(item));
}

/** The loads in the file under analysis that lead to `source`, and the loads inside functions on the way. */
function loadsLeadingTo(source: SourceFile, flow: Flow): Node[] {
  const own: Node[] = [];
  const lazy: Node[] = [];
  const files = new Set([source]);
  for (const file of files) {
    for (const { node } of flow.project.loadsOf(file).loads) {
      if (sourceOf(node) === flow.entry) own.push(node);
      else files.add(sourceOf(node));
      if (sourceOf(node) !== flow.entry && !isAtLoad(node)) lazy.push(node);
    }
  }
  return own.length > 0 ? [...own, ...lazy] : [];
}

function isAtLoad(node: Node): boolean {
  return node.type !== 'ImportExpression' && homeOfCode(node).type === 'Program';
}

/** True when `read` has run by the time of the patch, and does not run again. */
function isTakenBefore(read: Node, patch: Patch, flow: Flow): boolean {
  // An import is a live binding, which a test runner lets a double change.
  if (read.type === 'ImportSpecifier') return false;
  if (sourceOf(read) === flow.entry) return !runsAfter(read, patch) && !contains(patch.site, read);
  if (!isAtLoad(read)) return false;
  const loads = loadsLeadingTo(sourceOf(read), flow);
  const isEarly = (load: Node): boolean =>
    sourceOf(load) === flow.entry && (load.type === 'ImportDeclaration' || !runsAfter(load, patch));
  return loads.length > 0 && loads.every(isEarly);
}

/** `jest.mock('./prices')` keeps the code of that file from running. */
function isMocked(source: SourceFile, { entry, project }: Flow): boolean {
  return entry.nodes('CallExpression').some(({ callee, arguments: [name] }) => {
    const specifier = isModuleMocker(dottedNameOf(callee)) ? stringOf(name) : undefined;
    return specifier !== undefined && project.resolve(entry, specifier) === source.path;
  });
}
