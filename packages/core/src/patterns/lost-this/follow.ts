import { CALLBACK_KEYS, CONTEXT_KEYS } from '../../builtins/callbacks.ts';
import { callersOf } from '../../syntax/callers.ts';
import { carrierOf, isDiscarded, isNothing, readsOfKey, readsReachedBy } from '../../syntax/flow.ts';
import { parametersOf, targetOf } from '../../syntax/functions.ts';
import { accessOn, callOf, dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { closest, enclosingFunction, isCall, isClass, isFunction, statementOf, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { classValue, instanceOf, isNullish, objectValue, UNKNOWN, type Possible } from '../../values/value.ts';
import { fatesOfArgument, fatesOfOption } from './arguments.ts';
import type { Fate, Trail } from './fate.ts';

/** A function that has passed this many places is out of sight. */
const MOST_STEPS = 200;

/** All that happens to the function which `node` yields. */
export function fatesOf(node: Node, trail: Trail): Fate[] {
  if (trail.seen.has(node)) return [];
  trail.seen.add(node);
  const site = carrierOf(node);
  const { parent } = site;
  if (!parent || trail.seen.size > MOST_STEPS) return [{ kind: 'escaped', site }];
  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === site ? [fateOfCallee(site, parent)] : fatesOfArgument(site, parent, trail);
    case 'MemberExpression':
      return parent.object === site ? fatesOfAccess(parent, trail) : [{ kind: 'tested', site }];
    case 'VariableDeclarator':
      return fatesOfTarget(parent.id, trail);
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return fatesOfResult(site, trail);
    case 'AssignmentPattern':
      return fatesOfTarget(parent.left, trail);
    case 'AssignmentExpression':
      if (parent.right !== site) return [];
      return [...fatesOfTarget(unwrap(parent.left), trail), ...(isDiscarded(parent) ? [] : fatesOf(parent, trail))];
    case 'Property':
      return parent.parent.type === 'ObjectExpression' ? fatesOfProperty(parent, parent.parent, trail) : [{ kind: 'escaped', site }];
    case 'PropertyDefinition':
      return fatesOfStored(holdersOfField(parent), keyOf(parent), site, trail, fatesOf);
    case 'ArrayExpression':
      return parent.elements.some((each) => each && trail.isOwner(each)) ? [{ kind: 'supplied', site }] : fatesOfItems(parent, trail);
    case 'JSXExpressionContainer':
      return [fateOfAttribute(parent, trail)];
    case 'BinaryExpression':
      return [{ kind: isNothing(parent.left) || isNothing(parent.right) ? 'tested' : 'compared', site }];
    case 'SwitchCase':
    case 'SwitchStatement':
      return [{ kind: 'compared', site }];
    case 'UnaryExpression':
    case 'LogicalExpression':
    case 'ConditionalExpression':
    case 'IfStatement':
    case 'WhileStatement':
    case 'ExpressionStatement':
    case 'TSTypeQuery':
      return [{ kind: 'tested', site }];
    default:
      return [{ kind: 'escaped', site }];
  }
}

function fateOfCallee(site: Node, call: TSESTree.CallExpression | TSESTree.NewExpression): Fate {
  if (call.type === 'NewExpression') return { kind: 'supplied', site };
  const callee = unwrap(site);
  if (callee.type === 'MemberExpression') return { kind: 'dispatched', site, target: callee.object };
  return { kind: 'bare', site, isCertain: true, keepsResult: !isDiscarded(call) };
}

/** `f.call(…)`, `f.bind(…)` and `f.length` */
function fatesOfAccess(access: TSESTree.MemberExpression, trail: Trail): Fate[] {
  const name = keyOf(access) ?? '';
  const call = callOf(access);
  if (!/^(?:call|apply|bind)$/.test(name)) return [{ kind: name === 'length' || name === 'name' ? 'tested' : 'escaped', site: access }];
  const receiver = call?.arguments[0];
  if (!call || (receiver && !isNothing(receiver))) return [{ kind: 'supplied', site: receiver ?? access }];
  const fate: Fate = { kind: 'bare', site: access, isCertain: true, keepsResult: !isDiscarded(call) };
  // `new (f.bind(null, a))()` makes its own receiver.
  return name === 'bind' && fatesOf(call, trail).some(({ kind }) => kind === 'supplied') ? [{ kind: 'escaped', site: access }] : [fate];
}

function fatesOfResult(site: Node, trail: Trail): Fate[] {
  const fn = enclosingFunction(site);
  const calls = fn && !fn.async && !fn.generator ? callersOf(fn).invocations : [];
  return [{ kind: 'escaped', site }, ...calls.flatMap(({ call }) => (call.type === 'CallExpression' ? fatesOf(call, trail) : []))];
}

/** All that happens to a function that is put into a variable or a property. */
export function fatesOfTarget(target: Node, trail: Trail): Fate[] {
  if (target.type === 'Identifier') {
    const reads = readsReachedBy(target);
    if (!reads) return [{ kind: 'escaped', site: target }];
    // An import is called by its name, so with no receiver.
    const isExported = statementOf(target).type === 'ExportNamedDeclaration' && !enclosingFunction(target);
    const elsewhere: Fate[] = isExported ? [{ kind: 'bare', site: target, isCertain: false, keepsResult: false }] : [];
    return [...reads.flatMap((read) => fatesOf(read, trail)), ...elsewhere];
  }
  if (target.type !== 'MemberExpression') return [{ kind: 'escaped', site: target }];
  const name = keyOf(target);
  const isHandlerSlot = /^on[a-z]+$/i.test(name ?? '') && trail.values.possible(target.object).every(({ kind }) => kind !== 'prototype');
  const isExport = /^(?:module\.)?exports$/.test(dottedNameOf(target.object) ?? '');
  if ((isHandlerSlot || isExport) && !trail.isOwner(target.object)) return [{ kind: 'dispatched', site: target, target: target.object }];
  return fatesOfStored(trail.values.possible(target.object), name, target, trail, fatesOf);
}

function holdersOfField(field: TSESTree.PropertyDefinition): Possible {
  const home = closest(field, isClass);
  return home ? [field.static ? classValue(home) : instanceOf(classValue(home))] : [];
}

type Follower = (node: Node, trail: Trail) => Fate[];

/** Follows the reads of a property in the file that stores it. Other files may read it too. */
function fatesOfStored(holders: Possible, name: string | undefined, site: Node, trail: Trail, follow: Follower): Fate[] {
  const known = holders.filter((holder) => holder !== UNKNOWN && !isNullish(holder));
  const reads = name === undefined || known.length === 0 ? [] : readsOfKey(sourceOf(site), name);
  const own = reads.length > MOST_STEPS ? [] : reads.filter((read) => trail.values.possible(read.object).some((each) => known.includes(each)));
  return [{ kind: 'escaped', site }, ...own.flatMap((read) => follow(read, trail))];
}

function fatesOfProperty(property: TSESTree.Property, literal: TSESTree.ObjectExpression, trail: Trail): Fate[] {
  const hasContext = literal.properties.some(
    (each) => each.type === 'SpreadElement' || CONTEXT_KEYS.test(keyOf(each) ?? '') || trail.isOwner(each.value),
  );
  if (hasContext) return [{ kind: 'supplied', site: property }];
  const call = parentOf(literal);
  const name = keyOf(property);
  if (isCall(call) && CALLBACK_KEYS.test(name ?? '')) return fatesOfOption(rewrap(literal), call, trail);
  if (dottedNameOf(targetOf(literal) ?? literal) === 'module.exports') return [{ kind: 'dispatched', site: property, target: literal }];
  // `table[key]()` may call it too.
  return [...fatesOfStored([objectValue(literal)], name, property, trail, fatesOf), ...(isCall(call) ? [] : fatesOfItems(literal, trail))];
}

/** All that happens to the items of the array which `list` yields. */
function fatesOfItems(list: Node, trail: Trail): Fate[] {
  if (trail.seen.has(list)) return [];
  trail.seen.add(list);
  const site = carrierOf(list);
  const { parent } = site;
  const escaped: Fate[] = [{ kind: 'escaped', site }];
  const stored = parent?.type === 'AssignmentExpression' ? unwrap(parent.left) : parent?.type === 'VariableDeclarator' ? parent.id : undefined;
  if (stored?.type === 'Identifier') return readsReachedBy(stored)?.flatMap((read) => fatesOfItems(read, trail)) ?? escaped;
  if (stored?.type === 'MemberExpression') return fatesOfStored(trail.values.possible(stored.object), keyOf(stored), site, trail, fatesOfItems);
  if (parent?.type === 'PropertyDefinition') return fatesOfStored(holdersOfField(parent), keyOf(parent), site, trail, fatesOfItems);
  if (parent?.type === 'ForOfStatement' && parent.left.type === 'VariableDeclaration') return fatesOfTarget(parent.left.declarations[0].id, trail);

  if (isCall(parent) && unwrap(site).type === 'ArrayExpression') return fatesOfOption(site, parent, trail);

  const access = accessOn(site);
  const visit = access && matchMethodCall(callOf(access));
  const visitor = visit?.call.arguments[0];
  const item = visit && isFunction(visitor) ? parametersOf(visitor)[visit.name.startsWith('reduce') ? 1 : 0] : undefined;
  if (item) return fatesOfTarget(item, trail);
  return access?.computed ? fatesOf(access, trail) : escaped;
}

function fateOfAttribute(container: TSESTree.JSXExpressionContainer, trail: Trail): Fate {
  const { parent: site } = container;
  if (site.type !== 'JSXAttribute') return { kind: 'escaped', site };
  const { name: tag, attributes } = site.parent;
  if (tag.type === 'JSXIdentifier' && /^[a-z]/.test(tag.name)) return { kind: 'bare', site, isCertain: true, keepsResult: false };
  const passesOwner = attributes.some(
    (each) => each.type === 'JSXAttribute' && each.value?.type === 'JSXExpressionContainer' && trail.isOwner(each.value.expression),
  );
  return passesOwner ? { kind: 'supplied', site } : { kind: 'bare', site, isCertain: false, keepsResult: false };
}
