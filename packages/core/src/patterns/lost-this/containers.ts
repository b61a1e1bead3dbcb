// Follows a function that lies inside a table, a list, a map or an options object.
import { CONTEXT_KEYS, isCalledOnItsLiteral } from '../../models/callbacks.ts';
import { carrierOf, isAssigned, readsOfKey, readsReachedBy } from '../../syntax/reads.ts';
import { parametersOf, targetOf } from '../../syntax/functions.ts';
import { calledNameOf, callOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import {
  closest,
  enclosingFunction,
  isCall,
  isClass,
  isFunction,
  type CallNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { nodesWithin, sourceOf, textOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import {
  classValue,
  instanceOf,
  isNullish,
  objectValue,
  UNKNOWN,
  type Possible,
} from '../../flow/value.ts';
import { ADOPTING_NAMES, fatesOfOption } from './arguments.ts';
import { isOwnerAmongAttributes } from './context.ts';
import { ENTRY, isItem, ITEM, MOST_STEPS, type Fate, type Path, type Trail } from './fate.ts';
import { fatesOf, fatesOfResult, fatesOfTarget } from './follow.ts';
import { isReplacedFor, isSavedBefore } from './write-order.ts';

/** A function that lies deeper than this is out of sight. */
const DEEPEST = 4;

/** All that happens to the function which lies at `path` within what `node` yields. */
export function fatesWithin(node: Node, path: Path, trail: Trail): Fate[] {
  if (path.length === 0) return fatesOf(node, trail);
  if (trail.seen.has(node)) return [];
  trail.seen.add(node);
  const site = carrierOf(node);
  const { parent } = site;
  const escaped: Fate[] = [{ kind: 'escaped', site }];
  if (trail.seen.size > MOST_STEPS || path.length > DEEPEST) return escaped;
  switch (parent?.type) {
    case 'VariableDeclarator':
      return fatesInTarget(parent.id, path, trail);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.right === site ? fatesInTarget(unwrap(parent.left), path, trail) : [];
    case 'PropertyDefinition':
    case 'Property':
    case 'ArrayExpression':
      return fatesOfContent(site, path, trail);
    case 'SpreadElement':
      if (parent.parent.type === 'ObjectExpression')
        return fatesInLiteral(parent.parent, parent, path, trail);
      return parent.parent.type === 'ArrayExpression' && isItem(path[0])
        ? fatesWithin(parent.parent, [ITEM, ...path.slice(1)], trail)
        : escaped;
    case 'ForOfStatement':
      return parent.left.type === 'VariableDeclaration'
        ? fatesInTarget(parent.left.declarations[0].id, iterated(path), trail)
        : escaped;
    case 'MemberExpression':
      return parent.object === site ? fatesBehind(parent, path, trail) : [];
    case 'CallExpression':
    case 'NewExpression': {
      const converted = convertedBy(parent, path);
      return converted
        ? fatesWithin(parent, converted, trail)
        : fatesOfOption(site, parent, path, trail);
    }
    case 'ReturnStatement':
    case 'ArrowFunctionExpression': {
      const isOfProtocol =
        path.length === 1 &&
        site.type === 'ObjectExpression' &&
        isCalledOnItsLiteral(path[0] ?? '');
      if (isOfProtocol) return [{ kind: 'dispatched', site, target: site }];
      // What a factory returns stands alone. What a method returns may be run on its object, as Backbone's `events` are.
      const isOfFactory =
        site.type === 'ObjectExpression' &&
        !trail.callee &&
        enclosingFunction(site)?.type === 'FunctionDeclaration';
      return [
        ...fatesOfResult(site, path, trail),
        ...(isOfFactory ? [{ kind: 'offered', site } as const] : []),
      ];
    }
    case 'ExportDefaultDeclaration':
      return [{ kind: 'offered', site }];
    case 'JSXExpressionContainer':
    case 'JSXSpreadAttribute': {
      const attribute = parent.type === 'JSXSpreadAttribute' ? parent : parent.parent;
      if (attribute.parent?.type !== 'JSXOpeningElement') return escaped;
      return [
        {
          kind: isOwnerAmongAttributes(attribute.parent, trail) ? 'supplied' : 'offered',
          site: attribute,
        },
      ];
    }
    default:
      return escaped;
  }
}

/** The path within each value that a loop yields. A map yields pairs. */
function iterated([step, ...rest]: Path): Path {
  return step === ENTRY ? ['1', ...rest] : rest;
}

/** The path within the result of a built-in that copies its argument into another shape. */
function convertedBy(call: CallNode, path: Path): Path | undefined {
  const [first, second, ...rest] = path;
  switch (call.arguments.length === 1 ? dottedNameOf(call.callee) : undefined) {
    case 'Object.freeze':
      return path;
    case 'Object.values':
      return [ITEM, ...path.slice(1)];
    case 'Object.entries':
      return [ITEM, '1', ...path.slice(1)];
    case 'Set':
    case 'Array.from':
      return [ITEM, ...iterated(path)];
    case 'Map':
      return isItem(first) && second === '1' ? [ENTRY, ...rest] : undefined;
    default:
      return undefined;
  }
}

/** `table.key`, `table[key]`, `map.get(key)`, `queue.shift()` and `list.forEach(…)` */
function fatesBehind(access: TSESTree.MemberExpression, path: Path, trail: Trail): Fate[] {
  const [step, ...rest] = path;
  const name = keyOf(access);
  const given =
    isAssigned(access) && access.parent.type === 'AssignmentExpression'
      ? access.parent.right
      : undefined;
  if (given) return trail.isOwner(given) ? [{ kind: 'supplied', site: access }] : [];
  if (name === undefined && !isItem(step) && step !== ENTRY)
    return fatesOfPicked(access, path, trail);
  if (name === undefined || name === step || (step === ITEM && isItem(name)))
    return fatesWithin(access, rest, trail);
  const call = step === ENTRY || isItem(step) ? callOf(access) : undefined;
  if (!call) return [];
  if (/^(?:get|shift|pop|at)$/.test(name)) return fatesWithin(call, rest, trail);
  if (/^(?:values|slice|splice|concat|reverse)$/.test(name))
    return fatesWithin(call, [ITEM, ...rest], trail);
  const [visitor] = call.arguments;
  const item = isFunction(visitor)
    ? parametersOf(visitor)[name.startsWith('reduce') ? 1 : 0]
    : undefined;
  if (!item || /^(?:push|unshift|add)$/.test(name)) return [{ kind: 'escaped', site: access }];
  return [
    ...fatesInTarget(item, rest, trail),
    ...(/^find/.test(name) ? fatesWithin(call, rest, trail) : []),
  ];
}

/** `table[key]`. Where a getter returns it, each caller asks for an entry of its own, and we cannot tell whose call is whose. */
function fatesOfPicked(access: TSESTree.MemberExpression, [, ...rest]: Path, trail: Trail): Fate[] {
  const isReturned = /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(
    carrierOf(access).parent?.type ?? '',
  );
  const fates = fatesWithin(access, rest, trail);
  return isReturned
    ? fates.map((fate) => (fate.kind === 'bare' ? { ...fate, isCertain: false } : fate))
    : fates;
}

/** The same for what is put into a variable, a pattern or a property. */
export function fatesInTarget(target: Node, path: Path, trail: Trail): Fate[] {
  const [step, ...rest] = path;
  if (target.type === 'AssignmentPattern') return fatesInTarget(target.left, path, trail);
  if (target.type === 'TSParameterProperty') return fatesOfParameterProperty(target, path, trail);
  if (step === undefined) return fatesOfTarget(target, trail);
  const escaped: Fate[] = [{ kind: 'escaped', site: target }];
  switch (target.type) {
    case 'Identifier':
      return readsReachedBy(target)?.flatMap((read) => fatesWithin(read, path, trail)) ?? escaped;
    case 'MemberExpression':
      return fatesOfStored(target, path, trail);
    case 'ObjectPattern': {
      const taken = target.properties
        .filter((each) => each.type === 'Property')
        .filter((each) => keyOf(each) === step);
      return taken.length > 0
        ? taken.flatMap(({ value }) => fatesInTarget(value, rest, trail))
        : escaped;
    }
    case 'ArrayPattern': {
      const element = target.elements[step === ITEM ? 0 : Number(step)];
      return element ? fatesInTarget(element, rest, trail) : escaped;
    }
    default:
      return escaped;
  }
}

function holdersOfMember(member: Node, isStatic: boolean): Possible {
  const home = closest(member, isClass);
  return home ? [isStatic ? classValue(home) : instanceOf(classValue(home))] : [];
}

/** `constructor(private done: () => void)` */
function fatesOfParameterProperty(
  property: TSESTree.TSParameterProperty,
  path: Path,
  trail: Trail,
): Fate[] {
  const name =
    property.parameter.type === 'AssignmentPattern' ? property.parameter.left : property.parameter;
  const stored = fatesOfReads(holdersOfMember(property, false), name.name, property, path, trail);
  return [...fatesInTarget(name, path, trail), ...stored];
}

/** All that happens to what is assigned to `target`. */
export function fatesOfStored(target: TSESTree.MemberExpression, path: Path, trail: Trail): Fate[] {
  const key = keyOf(target);
  const holder = unwrap(target.object);
  // `this[key] = …` makes a method, which any code may call on `this`.
  const moved =
    holder.type === 'ThisExpression' ? [] : fatesOfAdded(holder, [key ?? ITEM, ...path], trail);
  return [...fatesOfReads(trail.values.possible(holder), key, target, path, trail), ...moved];
}

/** All that happens to what is added to an existing `container`, wherever the file names that again. */
export function fatesOfAdded(container: Node, path: Path, trail: Trail): Fate[] {
  const inner = unwrap(container);
  if (inner.type === 'MemberExpression') return fatesOfStored(inner, path, trail);
  const made = inner.type === 'Identifier' ? initialValueOf(inner) : undefined;
  const name = made && targetOf(made);
  // Any other object may be of the owner's own kind.
  const isPlain =
    made?.type === 'ObjectExpression' ||
    (made && trail.values.of(made).kind === 'native' && (path[0] === ENTRY || isItem(path[0])));
  return name && isPlain ? fatesInTarget(name, path, trail) : [];
}

/** Follows the reads of a property in the file that stores it. Other files may read it too. */
function fatesOfReads(
  holders: Possible,
  name: string | undefined,
  site: Node,
  path: Path,
  trail: Trail,
): Fate[] {
  const known = holders.filter((holder) => holder !== UNKNOWN && !isNullish(holder));
  const reads = name === undefined || known.length === 0 ? [] : readsOfKey(sourceOf(site), name);
  const isReached = (read: TSESTree.MemberExpression): boolean =>
    trail.values.possible(read.object).some((each) => known.includes(each)) &&
    !isSavedBefore(read, site.parent ?? site) &&
    !isReplacedFor(read, site);
  const own = reads.length > MOST_STEPS ? [] : reads.filter(isReached);
  return [{ kind: 'escaped', site }, ...own.flatMap((read) => fatesWithin(read, path, trail))];
}

/** All that happens to `site`, which is the value of a field, of a literal's property, or an item of a list. */
export function fatesOfContent(site: Node, path: Path, trail: Trail): Fate[] {
  const { parent } = site;
  if (parent?.type === 'PropertyDefinition')
    return fatesOfReads(holdersOfMember(parent, parent.static), keyOf(parent), site, path, trail);
  if (parent?.type === 'Property' && parent.parent.type === 'ObjectExpression') {
    return fatesInLiteral(
      parent.parent,
      parent,
      [keyOf(parent) ?? `[${textOf(parent.key)}]`, ...path],
      trail,
    );
  }
  if (parent?.type !== 'ArrayExpression') return [{ kind: 'escaped', site }];
  if (parent.elements.some((each) => each && trail.isOwner(each)))
    return [{ kind: 'supplied', site }];
  return fatesWithin(
    parent,
    [String(parent.elements.findIndex((each) => each === site)), ...path],
    trail,
  );
}

/** The `x` of `{ defaults: { scope: x } }`. */
const innerContextsOf = memo((literal: Node): Node[] =>
  nodesWithin(literal, 'Property').flatMap((each) =>
    CONTEXT_KEYS.test(keyOf(each) ?? '') && enclosingFunction(each) === enclosingFunction(literal)
      ? each.value
      : [],
  ),
);

/** In a long table, asking about every entry for every other would take quadratic time. */
const mayHoldContext = memo(({ properties }: TSESTree.ObjectExpression) =>
  properties.filter(
    (each, index) =>
      index < 50 ||
      each.type !== 'Property' ||
      each.value.type === 'ThisExpression' ||
      CONTEXT_KEYS.test(keyOf(each) ?? ''),
  ),
);

function fatesInLiteral(
  literal: TSESTree.ObjectExpression,
  site: Node,
  path: Path,
  trail: Trail,
): Fate[] {
  const [key = '', ...rest] = path;
  const mayBeContext = (each: TSESTree.ObjectLiteralElement): boolean => {
    // The properties of a component have no context.
    if (each.type === 'SpreadElement') return each !== site && !/^(?:on[A-Z]\w*|ref)$/.test(key);
    return (
      trail.isOwner(each.value) ||
      (CONTEXT_KEYS.test(keyOf(each) ?? '') &&
        each.value.type !== 'Literal' &&
        !trail.isAbsent(each.value))
    );
  };
  if (mayHoldContext(literal).some(mayBeContext) || innerContextsOf(literal).some(trail.isOwner))
    return [{ kind: 'supplied', site }];
  if (rest.length === 0 && dottedNameOf(targetOf(literal) ?? literal) === 'module.exports')
    return [{ kind: 'dispatched', site, target: literal }];
  // In `derive(Base).extend({ a() { this.b(); }, b })` the `this` is whatever adopts the literal.
  const isAdopted =
    isCall(literal.parent) && ADOPTING_NAMES.test(calledNameOf(literal.parent) ?? '');
  const reads = fatesOfReads([objectValue(literal)], key, site, rest, trail).filter(
    ({ kind }) => !isAdopted || kind !== 'dispatched',
  );
  return [...reads, ...fatesWithin(literal, path, trail)];
}
