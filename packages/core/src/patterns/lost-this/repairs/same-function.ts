// Which expressions name one and the same object, or function.
import { accessesNamed, type Access } from '../../../flow/accesses.ts';
import type { Answer, Basis, Found } from '../../../flow/answer.ts';
import { areRelated } from '../../../flow/backward/inheritance.ts';
import type { Values } from '../../../flow/backward/values.ts';
import type { Flow } from '../../../flow/flow.ts';
import type { Uses } from '../../../flow/use.ts';
import { isNullish, UNKNOWN, type Possible } from '../../../flow/value.ts';
import { callOf, dottedNameOf, keyOf } from '../../../syntax/keys.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { originOf } from '../../../syntax/origins.ts';
import { isKey, thisOwnerOf } from '../../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../../../syntax/scopes.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';

function isSelf({ type }: Node): boolean {
  return type === 'ThisExpression' || type === 'Super';
}

/** True when evaluating `node` twice in a row gives the same object and does nothing else. */
export function isRepeatable(node: Node, values: Values): boolean {
  const inner = unwrap(node);
  if (inner.type !== 'MemberExpression') return inner.type === 'Identifier' || isSelf(inner);
  const name = keyOf(inner);
  if (name === undefined && inner.property.type !== 'Identifier') return false;
  const holders = values.possible(inner.object);
  const hasGetter = holders.some(
    (holder) =>
      holder.kind === 'proxy' ||
      values.members(holder, name ?? '').some(({ content }) => content?.kind === 'getter'),
  );
  return !hasGetter && isRepeatable(inner.object, values);
}

/** True when `node` gives the same object whenever it is evaluated, as far as its own names go. */
export function isFixed(node: Node, values: Values): boolean {
  const inner = unwrap(node);
  if (inner.type === 'MemberExpression')
    return !inner.computed && isRepeatable(inner, values) && isFixed(inner.object, values);
  const variable = inner.type === 'Identifier' ? variableOf(inner) : undefined;
  return variable ? isConstant(variable) : isRepeatable(inner, values);
}

/** True when two expressions of one file may hold the same object. */
export function isSameObject(a: Node, b: Node, values: Values): boolean {
  const [left, right] = [unwrap(a), unwrap(b)];
  const others = values.possible(right);
  const sharesValue = values
    .possible(left)
    .filter((value) => value !== UNKNOWN && value.kind !== 'primitive')
    .some((value) =>
      others.some(
        (other) => values.chainOf(other).includes(value) || areRelated(value, other, values),
      ),
    );
  if (sharesValue) return true;
  if (left.type === 'MemberExpression' && right.type === 'MemberExpression') {
    return (
      keyOf(left) !== undefined &&
      keyOf(left) === keyOf(right) &&
      isSameObject(left.object, right.object, values)
    );
  }
  if (left.type === 'Identifier' && right.type === 'Identifier') return isSameName(left, right);
  // Two methods side by side share their `this`, even where we cannot tell what it is.
  return (
    dottedNameOf(left) === 'this' &&
    dottedNameOf(right) === 'this' &&
    thisOwnerOf(left).parent?.parent === thisOwnerOf(right).parent?.parent
  );
}

function isSameName(a: Node, b: Node): boolean {
  if (a.type !== 'Identifier' || b.type !== 'Identifier') return false;
  return a.name === b.name && variableOf(a) === variableOf(b);
}

/** Whether `a.run` and `b.run` are taken from one object, as far as the names tell. All instances of a class are one value. */
export function kinshipOf(a: Node, b: Node): 'same' | 'other' | undefined {
  const ownerOf = (node: Node): Node => (node.type === 'MemberExpression' ? node.object : node);
  const [left, right] = [originOf(ownerOf(a)), originOf(ownerOf(b))];
  const [one, two] = [left.root, right.root];
  const hasSameRoot = one === two || isSameName(one, two) || (isSelf(one) && isSelf(two));
  if (hasSameRoot) return left.path.join('.') === right.path.join('.') ? 'same' : 'other';
  return [left, right].every(({ root, path }) => root.type === 'NewExpression' && path.length === 0)
    ? 'other'
    : undefined;
}

/** `super.run` and `Base.prototype.run`, which pass over what an instance keeps under that name. */
export function isTakenFromPrototype(at: Node): boolean {
  if (at.type !== 'MemberExpression') return false;
  return at.object.type === 'Super' || originOf(at.object).path.at(-1) === 'prototype';
}

/** A place that gets hold of a function, other than to call it there and then. */
export interface Mention {
  /** A name, a member access, or the property of a pattern. */
  readonly at: Node;
  readonly uses: Uses;
}

/** The mentions, in the whole project, of the function that `fn` names. */
export function mentionsOf(fn: Node, flow: Flow): Answer<Mention> {
  if (fn.type === 'MemberExpression') {
    const holders = flow.values.holdersAt(fn.object);
    return mentionsOfMember(holders, keyOf(fn) ?? '', fn, flow);
  }
  const variable = fn.type === 'Identifier' ? variableOf(fn) : undefined;
  const isGlobalRead = (name: Node): boolean =>
    name.type === 'Identifier' && isSameName(name, fn) && !isKey(name);
  const reads = variable
    ? readsOf(variable)
    : sourceOf(fn).nodes('Identifier').filter(isGlobalRead);
  const found = reads.filter((read) => !callOf(read)).map((at) => mentionAt(at, 'code', flow));
  return { found, gaps: [] };
}

/** The same for `key` of some objects. `sample` is one such mention. */
export function mentionsOfMember(
  holders: Possible,
  key: string,
  sample: Node,
  flow: Flow,
): Answer<Mention> {
  const { values } = flow;
  const known = holders.filter((holder) => holder !== UNKNOWN && !isNullish(holder));
  // `Base.prototype.run` is the function that `this.run` is.
  const homes = known.flatMap((holder) => values.members(holder, key).map((each) => each.holder));
  const answers = [...new Set([...known, ...homes])].map((holder) =>
    flow.accessesOf(holder, key, 'project'),
  );
  const bases = new Map<Node, Basis>();
  for (const { item, basis } of answers.flatMap(({ found }) => found)) {
    // Each file has a `this` of its own. One that cannot be told is not for that reason ours.
    const isStranger = basis === 'guess' && isSelf(item.object) && keyOf(item.at) !== undefined;
    if (isTaking(item) && !isStranger) bases.set(item.at, basis);
  }
  const owner = sample.type === 'MemberExpression' ? sample.object : undefined;
  for (const access of accessesNamed(sourceOf(sample), key).filter(isTaking)) {
    if (owner && isSameObject(access.object, owner, values)) bases.set(access.at, 'code');
  }
  return {
    found: Array.from(bases, ([at, basis]) => mentionAt(at, basis, flow)),
    gaps: answers.flatMap(({ gaps }) => gaps),
  };
}

function isTaking({ at, kind }: Access): boolean {
  return kind === 'read' && !callOf(at);
}

function mentionAt(at: Node, basis: Basis, flow: Flow): Found<Mention> {
  const reach = basis === 'guess' ? 'imports' : 'project';
  const item = {
    at,
    get uses() {
      return at.type === 'Property' ? flow.usesOfTarget(at.value, reach) : flow.usesOf(at, reach);
    },
  };
  return { item, basis };
}
