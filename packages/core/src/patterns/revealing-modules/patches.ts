import { valuesHeldBy } from '../../flow/backward/members.ts';
import { weakest, type Basis } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { homeOf, type Value } from '../../flow/value.ts';
import {
  isDouble,
  isDoubleMaker,
  isDoubleName,
  isTestCase,
} from '../../models/libraries/doubles.ts';
import { invocationOf } from '../../syntax/functions.ts';
import {
  calledNameOf,
  dottedNameOf,
  keyOf,
  matchMethodCall,
  propertyOf,
  stringOf,
} from '../../syntax/keys.ts';
import {
  closest,
  contains,
  isCall,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { isSameCode } from '../../syntax/same-code.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { soleValueOf } from './origins.ts';
import { ownerOf } from './owners.ts';

/** A place that puts another function in the place of a member. */
export interface Patch {
  /** The assignment or the call. */
  readonly site: Node;
  /** The target of the assignment, or the call. */
  readonly at: Node;
  readonly holder: Value;
  readonly key: string;
  /** Absent for a function of one of Node's own modules. */
  readonly original: FunctionNode | undefined;
  /** The test that the patch belongs to; else its file. */
  readonly scope: Node;
  /** It acts only in a run that starts at its own file. */
  readonly isInTest: boolean;
  readonly basis: Basis;
}

/** `prices.rate = function () {}` */
export function matchAssignedPatch(
  site: TSESTree.AssignmentExpression,
  flow: Flow,
): Patch | undefined {
  const at = unwrap(site.left);
  if (at.type !== 'MemberExpression' || at.object.type === 'ThisExpression') return undefined;
  const key = keyOf(at);
  if (site.operator !== '=' || key === undefined) return undefined;
  if (!isReplacement(site.right, at) || !mayHaveAlready(at.object, key)) return undefined;
  const patch = patchOf(site, at.object, key, flow);
  // `api.rate = rate` puts the original back.
  return patch && originBehind(site.right) !== patch.original ? { ...patch, at } : undefined;
}

function originBehind(value: Node): Node {
  const inner = unwrap(value);
  const variable = variableOf(inner);
  return (variable && soleValueOf(variable)) ?? inner;
}

/** A function, `jest.fn()`, or what a wrapper makes of a function or of the member. */
function isReplacement(value: Node, member: Node): boolean {
  let origin = originBehind(value);
  if (isFunction(origin)) return true;
  // `sinon.stub().returns(2)`
  while (origin.type === 'CallExpression') {
    if (isDoubleMaker(calledNameOf(origin))) return true;
    if (origin.arguments.some((each) => isSameCode(each, member))) return true;
    origin = matchMethodCall(origin)?.object ?? origin.callee;
  }
  return false;
}

/** `jest.spyOn(prices, 'rate')` */
export function matchDouble(site: TSESTree.CallExpression, flow: Flow): Patch | undefined {
  const [object, name] = site.arguments;
  const key = stringOf(name);
  if (!object || key === undefined || !isDoubleName(calledNameOf(site))) return undefined;
  const row = flow.calleesOf(invocationOf(site)).rows.find(({ item }) => isDouble(item));
  const patch = row && patchOf(site, object, key, flow);
  return patch && { ...patch, isInTest: true, basis: weakest(row.basis, patch.basis) };
}

/** False where a write defines a member: on `this`, a prototype, `exports`, a parameter, or a new object without it. */
function mayHaveAlready(object: Node, key: string): boolean {
  const path = dottedNameOf(object)?.split('.') ?? [];
  if (path[0] === 'this' || path.includes('prototype') || path.includes('exports')) return false;
  const name = unwrap(object);
  if (variableOf(name)?.defs[0]?.type === 'Parameter') return false;
  const origin = originBehind(object);
  if (isThisOrAlias(name)) return false;
  if (!isFunction(origin) && origin.type !== 'ObjectExpression') return true;
  return (
    !!propertyOf(origin, key) ||
    (propertyWritesIn(sourceOf(object)).byName.get(key) ?? []).length > 1
  );
}

function patchOf(site: Node, object: Node, key: string, flow: Flow): Patch | undefined {
  const { values } = flow;
  const holder = values.of(object);
  const isOfNode = holder.kind === 'builtin' && holder.path.startsWith('node:');
  if (!homeOf(holder) && !isOfNode) return undefined;
  const members = values.members(holder, key).filter((each) => each.site !== site);
  // A setter may pass the patch on to the private name.
  if (members.some(({ content }) => content && content.kind !== 'value')) return undefined;
  const original = members
    .filter((member) => !member.site || isOriginalMember(member.site, site))
    .flatMap((member) => valuesHeldBy(member, values))
    .find((each) => each.kind === 'function')?.node;
  if (original ? isOwnWrite(site, original) : !isOfNode) return undefined;
  const test = testAround(site);
  const scope = test ?? sourceOf(site).program;
  const basis = flow.valuesOf(object).found[0]?.basis ?? 'code';
  return { site, at: site, holder, key, original, scope, isInTest: !!test, basis };
}

export function testAround(node: Node): Node | undefined {
  return closest(
    node,
    (around) =>
      isFunction(around) && isCall(around.parent) && isTestCase(dottedNameOf(around.parent.callee)),
  );
}

/** In the file of the patch, a later write is another patch. */
function isOriginalMember(member: Node, patch: Node): boolean {
  const isLater = sourceOf(member) === sourceOf(patch) && member.range[0] > patch.range[0];
  return !isLater || member.type !== 'AssignmentExpression' || ownerOf(member) !== ownerOf(patch);
}

/** A module that changes its own member knows how it calls it. */
function isOwnWrite(site: Node, original: Node): boolean {
  const owner = ownerOf(original);
  if (sourceOf(site) !== sourceOf(original)) return false;
  return owner.type === 'Program' ? ownerOf(site) !== owner : contains(owner, site);
}
