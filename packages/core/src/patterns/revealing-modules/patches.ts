import { valuesHeldBy } from '../../flow/backward/members.ts';
import { weakest, type Basis } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { homeOf, type Value } from '../../flow/value.ts';
import { isDouble, isDoubleName, isTestCase } from '../../models/libraries/doubles.ts';
import { invocationOf } from '../../syntax/functions.ts';
import { calledNameOf, dottedNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import {
  ancestorsOf,
  contains,
  isCall,
  isFunction,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { ownerOf } from './owners.ts';

/** A place that puts another function in the place of a member. */
export interface Patch {
  /** The assignment or the call. */
  readonly site: Node;
  /** The target of the assignment, or the call. */
  readonly at: Node;
  readonly holder: Value;
  readonly key: string;
  readonly original: FunctionNode;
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
  const [at, value] = [unwrap(site.left), unwrap(site.right)];
  if (site.operator !== '=' || at.type !== 'MemberExpression') return undefined;
  const mayBeFunction =
    isFunction(value) || value.type === 'CallExpression' || value.type === 'Identifier';
  if (!mayBeFunction || !mayBeOthers(at.object)) return undefined;
  const patch = patchOf(site, at.object, keyOf(at), flow);
  if (!patch || value.type !== 'Identifier') return patch && { ...patch, at };
  // `prices.rate = saved` undoes a patch.
  const given = flow.values.possible(value);
  const isRestored = given.some(
    (each) =>
      each.kind === 'primitive' || (each.kind === 'function' && each.node === patch.original),
  );
  const isOther = given.some(({ kind }) => kind === 'function') || isCall(initialValueOf(value));
  return isOther && !isRestored ? { ...patch, at } : undefined;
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

/** False for `this`, a prototype, `exports` and a parameter: writes to those define members. */
function mayBeOthers(object: Node): boolean {
  const path = dottedNameOf(object)?.split('.') ?? [];
  if (path[0] === 'this' || path.includes('prototype') || path.includes('exports')) return false;
  const name = unwrap(object);
  const definition = name.type === 'Identifier' ? variableOf(name)?.defs[0] : undefined;
  return definition?.type !== 'Parameter';
}

function patchOf(site: Node, object: Node, key: string | undefined, flow: Flow): Patch | undefined {
  if (key === undefined) return undefined;
  const { values } = flow;
  const holder = values.of(object);
  if (!homeOf(holder)) return undefined;
  const members = values.members(holder, key).filter((each) => each.site !== site);
  const original = members
    .filter((member) => !member.site || isDefinition(member.site, site))
    .flatMap((member) => valuesHeldBy(member, values))
    .find((each) => each.kind === 'function')?.node;
  if (!original || isOwnWrite(site, original)) return undefined;
  const test = [...ancestorsOf(site)].find(
    (around) =>
      isFunction(around) && isCall(around.parent) && isTestCase(dottedNameOf(around.parent.callee)),
  );
  const scope = test ?? sourceOf(site).program;
  const basis = flow.valuesOf(object).found[0]?.basis ?? 'code';
  return { site, at: site, holder, key, original, scope, isInTest: !!test, basis };
}

/** In the file of the patch, a later write is another patch. */
function isDefinition(member: Node, patch: Node): boolean {
  const isLater = sourceOf(member) === sourceOf(patch) && member.range[0] > patch.range[0];
  return !isLater || member.type !== 'AssignmentExpression' || ownerOf(member) !== ownerOf(patch);
}

/** A module that changes its own member knows how it calls it. */
function isOwnWrite(site: Node, original: Node): boolean {
  const owner = ownerOf(original);
  if (sourceOf(site) !== sourceOf(original)) return false;
  return owner.type === 'Program' ? ownerOf(site) !== owner : contains(owner, site);
}
