import { carrierOf, mayTravel, readsOfKey } from '../../../syntax/reads.ts';
import { dottedNameOf, keyOf } from '../../../syntax/keys.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { originOf } from '../../../syntax/origins.ts';
import { isKey, thisOwnerOf } from '../../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../../../syntax/scopes.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import { areRelated } from '../../../flow/backward/inheritance.ts';
import { UNKNOWN } from '../../../flow/value.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { trailFor, type Settings } from '../detached-method.ts';
import { fatesOf } from '../follow.ts';

/** True when evaluating `node` twice in a row gives the same object and does nothing else. */
export function isRepeatable(node: Node, values: Values): boolean {
  const inner = unwrap(node);
  if (inner.type !== 'MemberExpression')
    return /^(?:Identifier|ThisExpression|Super)$/.test(inner.type);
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
  const known = values
    .possible(left)
    .filter((value) => value !== UNKNOWN && value.kind !== 'primitive');
  const others = values.possible(right);
  if (
    known.some((value) =>
      others.some(
        (other) => values.chainOf(other).includes(value) || areRelated(value, other, values),
      ),
    )
  )
    return true;
  if (left.type === 'MemberExpression' && right.type === 'MemberExpression') {
    return (
      keyOf(left) !== undefined &&
      keyOf(left) === keyOf(right) &&
      isSameObject(left.object, right.object, values)
    );
  }
  if (left.type === 'Identifier' && right.type === 'Identifier')
    return left.name === right.name && variableOf(left) === variableOf(right);
  // Two methods side by side share their `this`, even where we cannot tell what it is.
  return (
    dottedNameOf(left) === 'this' &&
    dottedNameOf(right) === 'this' &&
    thisOwnerOf(left).parent?.parent === thisOwnerOf(right).parent?.parent
  );
}

/** The expressions of the file that yield the same function as `fn`, a name or a member access, itself included. */
export function mentionsOf(fn: Node, values: Values): Node[] {
  if (fn.type === 'Identifier') {
    const variable = variableOf(fn);
    return variable
      ? readsOf(variable)
      : sourceOf(fn)
          .nodes('Identifier')
          .filter((each) => each.name === fn.name && !isKey(each) && !variableOf(each));
  }
  if (fn.type !== 'MemberExpression') return [fn];
  // An object that we cannot place may be this one.
  const mayBeSame = (object: Node): boolean =>
    isSameObject(object, fn.object, values) || values.of(object) === UNKNOWN;
  return readsOfKey(sourceOf(fn), keyOf(fn) ?? '').filter(
    (read) => read === fn || mayBeSame(read.object),
  );
}

/** Whether `a.run` and `b.run` are taken from one object, as far as the names tell. All instances of a class are one value. */
export function kinshipOf(a: Node, b: Node): 'same' | 'other' | undefined {
  const [left, right] = [a, b].map((each) =>
    originOf(each.type === 'MemberExpression' ? each.object : each),
  );
  if (!left || !right) return undefined;
  const [one, two] = [left.root, right.root];
  const isSameName =
    one.type === 'Identifier' &&
    two.type === 'Identifier' &&
    one.name === two.name &&
    variableOf(one) === variableOf(two);
  const isSelf = (root: Node): boolean => root.type === 'ThisExpression' || root.type === 'Super';
  if (one === two || isSameName || (isSelf(one) && isSelf(two)))
    return left.path.join('.') === right.path.join('.') ? 'same' : 'other';
  return [left, right].every(({ root, path }) => root.type === 'NewExpression' && path.length === 0)
    ? 'other'
    : undefined;
}

/** The expressions, here and in the callees in view, that the function which `mention` yields passes through. */
export function placesOf(mention: Node, values: Values, settings: Settings): Node[] {
  const trail = trailFor(undefined, [], values, settings);
  fatesOf(mention, trail);
  return [...trail.seen].map(carrierOf);
}

/** The mentions of a function whose identity counts, and those that pass it to something. */
export function twinsOf(
  fn: Node,
  values: Values,
  settings: Settings,
): { compared: Node[]; passed: Node[] } {
  const compared: Node[] = [];
  const passed: Node[] = [fn];
  for (const mention of mentionsOf(fn, values)) {
    if (
      mention === fn ||
      !(
        mayTravel(mention) ||
        /^(?:BinaryExpression|SwitchCase)$/.test(parentOf(mention)?.type ?? '')
      )
    )
      continue;
    const kinship = kinshipOf(fn, mention);
    if (kinship === 'other') continue;
    const kinds = fatesOf(mention, trailFor(undefined, [], values, settings)).map(
      ({ kind }) => kind,
    );
    if (kinds.includes('compared')) compared.push(mention);
    else if (
      kinship === 'same' &&
      !kinds.includes('supplied') &&
      kinds.some((kind) => kind !== 'tested')
    )
      passed.push(mention);
  }
  return { compared, passed };
}
