import type { Flow } from '../../flow/flow.ts';
import { models } from '../../models/lookup.ts';
import { invocationThrough, type Invocation } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { accessOn, calledNameOf, keyOf, methodCallOn } from '../../syntax/keys.ts';
import { groupBy } from '../../syntax/memo.ts';
import {
  contains,
  isFunction,
  isNamed,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { readsOf, type Variable } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { instanceAt } from './instances.ts';
import { soleValueOf } from './origins.ts';
import { belongsTo, ownerOf } from './owners.ts';
import { revealsIn, type Reveal } from './reveals.ts';
import { isRewritten } from './rewrites.ts';
import { isFrozen, servesAsPrototype, isTakenApart } from './roles.ts';
import { scheduleOf } from './schedule.ts';

export interface DirectCall {
  readonly name: TSESTree.Identifier;
  /** Absent for a tagged template. */
  readonly invocation: Invocation | undefined;
}

/** A revealed function that its own module calls directly after the set-up. */
export interface Bypass {
  readonly reveal: Reveal;
  /** Absent when a helper such as `debounce` makes the function. */
  readonly fn: FunctionNode | undefined;
  readonly calls: readonly [DirectCall, ...DirectCall[]];
  /** Another object reveals the function too. */
  readonly hasRivals: boolean;
}

/** In source order. `includesExports` counts what a file exports as a public object. */
export function bypassesIn(source: SourceFile, flow: Flow, includesExports: boolean): Bypass[] {
  const isCandidate = (variable: Variable): boolean => directCallsOf(variable).length > 0;
  const reveals = revealsIn(source, flow, functionNamesIn(source), isCandidate).filter(
    ({ object, isNested }) => !isNested && (includesExports || object.kind !== 'exports'),
  );
  return [...groupBy(reveals, ({ variable }) => variable).values()].flatMap(
    (each) => matchBypass(each) ?? [],
  );
}

function makesCallable(value: Node | null): boolean {
  const inner = value && unwrap(value);
  if (inner?.type === 'AssignmentExpression') return makesCallable(inner.right);
  if (inner?.type !== 'CallExpression') return isFunction(inner);
  // `debounce(save, 100)`
  return models()
    .byName.get(calledNameOf(inner) ?? '')
    .some(({ wraps }) => wraps);
}

function functionNamesIn(source: SourceFile): Set<string> {
  const names = new Set<string>();
  for (const { id } of source.nodes('FunctionDeclaration')) if (id) names.add(id.name);
  for (const { id, init } of source.nodes('VariableDeclarator'))
    if (id.type === 'Identifier' && makesCallable(init)) names.add(id.name);
  for (const { left, right } of source.nodes('AssignmentExpression'))
    if (left.type === 'Identifier' && makesCallable(right)) names.add(left.name);
  return names;
}

/** `reveals` are those of one variable. */
function matchBypass(reveals: readonly Reveal[]): Bypass | undefined {
  const reveal = reveals.find(({ key, variable }) => key === variable.name) ?? reveals[0];
  const made = reveal && soleValueOf(reveal.variable);
  if (!reveal || !made || !makesCallable(made)) return undefined;
  // In `stop.cancel = stop` the function is the public object, and a key such as 'text/html' is a row of a table.
  if (reveal.object.variable === reveal.variable || reveal.key.includes('/')) return undefined;
  // `var api = { run: run }; var run = function () {};` reveals `undefined`.
  if (made.type !== 'FunctionDeclaration' && made.range[0] > reveal.site.range[1]) return undefined;
  const { object } = reveal;
  if (isFrozen(object) || isTakenApart(object) || isRewritten(reveal)) return undefined;
  const schedule = scheduleOf(object);
  const late = directCallsOf(reveal.variable).filter(({ name }) => schedule.runsLater(name));
  // Recursion through a private helper is still recursion.
  if (!late.some(({ name }) => schedule.runsLater(name, made))) return undefined;
  // An override lives on an instance, so only a call that has one at hand can miss it.
  const [first, ...rest] = servesAsPrototype(object)
    ? late.filter((call) => instanceAt(call, object))
    : late;
  const hasRivals = reveals.some((other) => other.object !== object);
  return (
    first && { reveal, fn: isFunction(made) ? made : undefined, calls: [first, ...rest], hasRivals }
  );
}

/** The calls of a function by its private name, in the other functions of its module. */
function directCallsOf(variable: Variable): DirectCall[] {
  const made = soleValueOf(variable);
  const reads = readsOf(variable);
  // `Base.call(this)` runs a constructor, which nobody patches.
  if (!made || reads.some(isUseAsConstructor)) return [];
  return reads
    .filter((name) => !contains(made, name) && !belongsTo(variable, ownerOf(name)))
    .flatMap((name) => matchDirectCall(name) ?? [])
    .filter(({ name }) => !knowsOfPatch(name));
}

/** `if (this.close !== close) close()` is meant for the original, whatever is in its place. */
export function knowsOfPatch(name: TSESTree.Identifier): boolean {
  return guardsOf(name).some(
    ({ test }) =>
      test.type === 'BinaryExpression' &&
      [test.left, test.right].some((side) => isNamed(side, name.name)),
  );
}

function isUseAsConstructor(name: Node): boolean {
  const parent = parentOf(name);
  return (
    keyOf(accessOn(name) ?? name) === 'prototype' ||
    (parent?.type === 'NewExpression' && unwrap(parent.callee) === name)
  );
}

function matchDirectCall(name: TSESTree.Identifier): DirectCall | undefined {
  const invocation = invocationThrough(name);
  const method = methodCallOn(name)?.name;
  const isCalled = invocation !== undefined || method === 'call' || method === 'apply';
  return isCalled || parentOf(name)?.type === 'TaggedTemplateExpression'
    ? { name, invocation }
    : undefined;
}
