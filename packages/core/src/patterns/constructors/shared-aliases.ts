import { freeNamesIn } from '../../syntax/free-names.ts';
import {
  isIterationName,
  isOwnAliasName,
  isSingletonName,
  isTrackerName,
} from '../../models/construction.ts';
import { isNothing } from '../../syntax/reads.ts';
import { variableHolding } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, calledNameOf } from '../../syntax/keys.ts';

import {
  ancestorsOf,
  contains,
  enclosingFunction,
  isFunction,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { readsOf, variableOf, writesOf, type Variable } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { instanceOf } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { matchInitialiser, type Constructor } from './constructors.ts';
import { isTested } from './conditions.ts';
import { countInstances, isDeclaredSingle } from './instance-count.ts';

/** `me = this` in a constructor, where `me` lives outside it and its methods take `me` for their own instance. */
export interface SharedAlias {
  readonly constructor: Constructor;
  readonly site: TSESTree.AssignmentExpression;
  readonly name: string;
  /** Absent for a global that nothing declares. */
  readonly variable: Variable | undefined;
  /** Every read in the file, but for those in another constructor that stores its own `this` there. */
  readonly reads: readonly Node[];
  /** The reads in the methods and callbacks of an instance. */
  readonly misreads: readonly Node[];
}

function referencesTo(
  name: TSESTree.Identifier,
  variable: Variable | undefined,
): Record<'reads' | 'writes', readonly Node[]> {
  if (variable) return { reads: readsOf(variable), writes: writesOf(variable) };
  const all = freeNamesIn(sourceOf(name), name.name);
  return { reads: all.filter((each) => !isWriteTarget(each)), writes: all.filter(isWriteTarget) };
}

function valueGivenTo(write: Node): Node | undefined {
  const site = parentOf(write);
  return site?.type === 'AssignmentExpression' && site.operator === '='
    ? unwrap(site.right)
    : undefined;
}

function constructorStoring(write: Node, values: Values): Constructor | undefined {
  return valueGivenTo(write)?.type === 'ThisExpression'
    ? matchInitialiser(enclosingFunction(write), values)
    : undefined;
}

export function matchSharedAlias(
  site: TSESTree.AssignmentExpression,
  values: Values,
): SharedAlias | undefined {
  if (site.left.type !== 'Identifier' || valueGivenTo(site.left)?.type !== 'ThisExpression')
    return undefined;
  const { name } = site.left;
  const variable = variableOf(site.left);
  const isLocal = !!variable && variable.scope.variableScope.block === enclosingFunction(site);
  const constructor = isLocal ? undefined : constructorStoring(site.left, values);
  if (!constructor) return undefined;
  // `if (isRoot) root = this` picks one instance on purpose, and so does a name such as `current`.
  const isConditional =
    guardsOf(site, constructor.fn).some(
      ({ test }) => test.type !== 'BinaryExpression' || test.operator !== 'instanceof',
    ) && site.parent.parent !== constructor.fn.body;
  if (isConditional || isTrackerName(name)) return undefined;

  const references = referencesTo(site.left, variable);
  const writes = references.writes.filter((write) => write.parent?.type !== 'VariableDeclarator');
  const isReset = (write: Node): boolean =>
    isOwnAliasName(name) && isNothing(valueGivenTo(write) ?? write);
  // Code that moves the variable on, tests it or compares it knows that there are other instances.
  if (writes.some((write) => !constructorStoring(write, values) && !isReset(write)))
    return undefined;
  const rivals = writes
    .flatMap((write) => constructorStoring(write, values) ?? [])
    .filter(({ value }) => value !== constructor.value);
  const isRivals = (read: Node): boolean =>
    rivals.some(({ fn }) => contains(fn, read) && !contains(fn, constructor.fn));
  const reads = references.reads.filter((read) => !isRivals(read));
  const isCompared = (read: Node): boolean => parentOf(read)?.type === 'BinaryExpression';
  const isLinked = (read: Node): boolean =>
    enclosingFunction(read) === constructor.fn && read.range[0] < site.range[0];
  if (reads.some((read) => isTested(read) || isCompared(read) || isLinked(read))) return undefined;

  const isMisread = (read: Node): boolean =>
    isInMethodOf(read, constructor, values) ||
    (isOwnAliasName(name) && isInHelperOf(read, constructor, values));
  const misreads = reads.filter(isMisread);
  // `get() { return instance; }` offers the other instance knowingly.
  const isTakenForOwn = misreads.some((read) => accessOn(read) ?? !isSingletonName(name));
  if (!isTakenForOwn) return undefined;
  // One instance of each of two classes is enough.
  const isContested = rivals.length > 0 && isOwnAliasName(name);
  return isContested || mayCoexist(constructor, name, values)
    ? { constructor, site, name, variable, reads, misreads }
    : undefined;
}

/** The newest instance owns the variable, which harms only an older one that is still in use. */
function mayCoexist(constructor: Constructor, name: string, { flow }: Values): boolean {
  const count = isDeclaredSingle(constructor) ? 'one' : countInstances(constructor.value, flow);
  return count === 'together' || (count === 'unknown' && !isSingletonName(name));
}

function isInMethodOf(read: Node, { fn, value }: Constructor, values: Values): boolean {
  if (contains(fn, read)) return runsAfterConstruction(read, fn);
  const instance = instanceOf(value);
  return [...ancestorsOf(read)].some(
    (around) =>
      isFunction(around) && values.receiverIn(thisOwnerOf(around.body)).includes(instance),
  );
}

/** True in a private function that a method calls or hands on. */
function isInHelperOf(read: Node, constructor: Constructor, values: Values): boolean {
  const helpers = [...ancestorsOf(read)].filter(
    (around) => isFunction(around) && !contains(around, constructor.fn),
  );
  const uses = helpers.flatMap((helper) => variableHolding(helper) ?? []).flatMap(readsOf);
  return uses.some(
    (use) =>
      isInMethodOf(use, constructor, values) ||
      (contains(constructor.fn, use) && !isRunInPlace(use)),
  );
}

/** False in the constructor's own code, and in the callback of a `forEach` there. */
function runsAfterConstruction(node: Node, constructor: Node): boolean {
  const fn = enclosingFunction(node);
  return (
    !!fn && fn !== constructor && (!isRunInPlace(fn) || runsAfterConstruction(fn, constructor))
  );
}

function isRunInPlace(callback: Node): boolean {
  const call = parentOf(callback);
  if (call?.type !== 'CallExpression') return false;
  return unwrap(call.callee) === callback || isIterationName(calledNameOf(call));
}
