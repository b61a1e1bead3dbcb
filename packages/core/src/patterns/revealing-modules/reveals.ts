import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { targetOf } from '../../syntax/functions.ts';
import { keyOf } from '../../syntax/keys.ts';
import { cached, groupBy, memo } from '../../syntax/memo.ts';
import type { Node, TSESTree } from '../../syntax/nodes.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { variableOf, type Variable } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { belongsTo, ownerOf } from './owners.ts';
import { objectMadeBy, objectNamedBy, type PublicObject } from './public-objects.ts';

/** A place where a module puts the value of one of its variables on its public object. */
export interface Reveal {
  readonly site: TSESTree.Property | TSESTree.AssignmentExpression;
  /** The property, or the left side of the assignment. */
  readonly at: Node;
  readonly key: string;
  readonly variable: Variable;
  readonly object: PublicObject;
  /** The name or path of the object, where the member is added to an existing one. */
  readonly holder: Node | undefined;
  /** The `Object.assign` that copies the literal. */
  readonly copy: TSESTree.CallExpression | undefined;
  /** The property belongs to a literal inside the public one. */
  readonly isNested?: boolean;
}

/** The reveals of the variables with one of `names` that are `isWanted`, in source order. */
export function revealsIn(
  source: SourceFile,
  flow: Flow,
  names: ReadonlySet<string>,
  isWanted: (variable: Variable) => boolean,
): Reveal[] {
  if (names.size === 0) return [];
  const wants = cached(isWanted);
  const wantedIn = (node: Node): Variable | undefined => {
    const variable =
      node.type === 'Identifier' && names.has(node.name) ? variableOf(node) : undefined;
    return variable && belongsTo(variable, ownerOf(node)) && wants(variable) ? variable : undefined;
  };
  const reveals: (Reveal | undefined)[] = [];
  for (const site of source.nodes('Property')) {
    const variable = wantedIn(unwrap(site.value));
    if (variable && site.parent.type === 'ObjectExpression')
      reveals.push(matchProperty(site, site.parent, variable, flow));
  }
  for (const site of source.nodes('AssignmentExpression')) {
    const { left } = site;
    if (site.operator !== '=' || left.type !== 'MemberExpression') continue;
    const right = unwrap(site.right);
    const isChain =
      right.type === 'AssignmentExpression' || site.parent.type !== 'ExpressionStatement';
    const variable = isChain ? namesInChain(site).map(wantedIn).find(Boolean) : wantedIn(right);
    if (variable) reveals.push(matchAssignment(site, left, variable, flow));
  }
  return reveals
    .filter((reveal) => reveal !== undefined)
    .sort((a, b) => a.at.range[0] - b.at.range[0]);
}

/** All that holds the same value after `var a = lib.b = c = d`. */
function namesInChain(site: TSESTree.AssignmentExpression): Node[] {
  const chain: Node[] = [];
  let inner = unwrap(site.right);
  for (
    ;
    inner.type === 'AssignmentExpression' && inner.operator === '=';
    inner = unwrap(inner.right)
  )
    chain.push(inner.left);
  chain.push(inner);
  for (let outer: Node | undefined = site; outer; outer = parentOf(outer)) {
    const target = targetOf(outer);
    if (!target) break;
    chain.push(target);
  }
  return chain;
}

/** True when `fn` is a member of `object`. */
export function isRevealedOn(fn: Node, object: PublicObject): boolean {
  const { flow, owner } = object;
  return usesOfKind(flow.usesOf(fn, 'file'), 'store').some(({ holder, path, site }) => {
    if (path.length > 1 || ownerOf(site) !== owner) return false;
    const inner = unwrap(holder);
    const isLiteral = inner.type === 'ObjectExpression';
    return (isLiteral ? objectMadeBy(inner, flow) : objectNamedBy(inner, owner, flow)) === object;
  });
}

/** What is stored under these is no member. */
const LINKS = new Set(['prototype', '__proto__', 'constructor']);

const propertiesByKey = memo((literal: TSESTree.ObjectExpression) =>
  groupBy<Node, string>(literal.properties, keyOf),
);

function matchProperty(
  site: TSESTree.Property,
  literal: TSESTree.ObjectExpression,
  variable: Variable,
  flow: Flow,
): Reveal | undefined {
  const key = keyOf(site);
  if (key === undefined || key === '__proto__') return undefined;
  if (propertiesByKey(literal).get(key)?.at(-1) !== site) return undefined;
  const call = parentOf(literal);
  const copy =
    call?.type === 'CallExpression' && isCopyingCall(call) && call.arguments[0] !== rewrap(literal)
      ? call
      : undefined;
  const target = copy?.arguments[0] && unwrap(copy.arguments[0]);
  const holder =
    target?.type === 'Identifier' || target?.type === 'MemberExpression' ? target : undefined;
  // `Object.assign(this, { … })` fills an instance.
  if (target?.type === 'ThisExpression') return undefined;
  const outermost = outermostLiteralAround(literal);
  const object = holder
    ? objectNamedBy(holder, ownerOf(site), flow)
    : objectMadeBy(target ?? outermost, flow);
  return (
    object && {
      site,
      at: site,
      key,
      variable,
      object,
      holder,
      copy,
      isNested: outermost !== literal,
    }
  );
}

function outermostLiteralAround(literal: Node): Node {
  const property = parentOf(literal);
  return property?.type === 'Property' && property.parent.type === 'ObjectExpression'
    ? outermostLiteralAround(property.parent)
    : literal;
}

function matchAssignment(
  site: TSESTree.AssignmentExpression,
  at: TSESTree.MemberExpression,
  variable: Variable,
  flow: Flow,
): Reveal | undefined {
  const key = keyOf(at);
  if (key === undefined || LINKS.has(key) || key.startsWith('#')) return undefined;
  const holder = unwrap(at.object);
  const object = objectNamedBy(holder, ownerOf(site), flow);
  if (!object) return undefined;
  // `request.onload = done` sets up an object of another kind.
  const isForeign =
    object.origin?.type === 'NewExpression' ||
    (object.isBorrowed && object.origin?.type === 'CallExpression');
  if (isForeign && (key !== variable.name || key.startsWith('on'))) return undefined;
  return { site, at, key, variable, object, holder, copy: undefined };
}
