import { callersOf } from '../../syntax/callers.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import {
  carrierOf,
  isDiscarded,
  isNothing,
  readsOfKey,
  readsReachedBy,
} from '../../syntax/reads.ts';
import { nameOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { callOf, dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isFunction,
  statementOf,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { isSelfAssignment } from '../../flow/backward/members.ts';
import { functionValue } from '../../flow/value.ts';
import { fatesOfArgument } from './arguments.ts';
import { fatesOfContent, fatesOfStored, fatesWithin } from './containers.ts';
import { isOwnerAmongAttributes } from './context.ts';
import { ITEM, MOST_STEPS, type Fate, type Path, type Trail } from './fate.ts';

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
      return parent.callee === site
        ? [fateOfCallee(site, parent)]
        : fatesOfArgument(site, parent, trail);
    case 'MemberExpression':
      return parent.object === site ? fatesOfAccess(parent, trail) : [{ kind: 'tested', site }];
    case 'VariableDeclarator':
      return fatesOfTarget(parent.id, trail);
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return fatesOfResult(site, [], trail);
    case 'AssignmentPattern':
      return fatesOfTarget(parent.left, trail);
    case 'AssignmentExpression':
      if (parent.right !== site || isSelfAssignment(parent)) return [];
      return [
        ...fatesOfTarget(unwrap(parent.left), trail),
        ...(isDiscarded(parent) ? [] : fatesOf(parent, trail)),
      ];
    case 'Property':
    case 'PropertyDefinition':
    case 'ArrayExpression':
      return fatesOfContent(site, [], trail);
    case 'ExportDefaultDeclaration':
      return [{ kind: 'bare', site, isCertain: false, keepsResult: false }];
    case 'TaggedTemplateExpression':
      return [
        unwrap(site).type === 'MemberExpression'
          ? { kind: 'escaped', site }
          : { kind: 'bare', site, isCertain: true, keepsResult: true },
      ];
    case 'JSXExpressionContainer':
      return [fateOfAttribute(parent, trail)];
    case 'BinaryExpression':
      return [
        { kind: isNothing(parent.left) || isNothing(parent.right) ? 'tested' : 'compared', site },
      ];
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
  if (call.type === 'NewExpression' || isExpectedToThrow(call)) return { kind: 'supplied', site };
  const callee = unwrap(site);
  if (callee.type === 'MemberExpression')
    return { kind: 'dispatched', site, target: callee.object };
  return { kind: 'bare', site, isCertain: true, keepsResult: !isDiscarded(call) };
}

/** `f.call(…)`, `f.bind(…)` and `f.length` */
function fatesOfAccess(access: TSESTree.MemberExpression, trail: Trail): Fate[] {
  const name = keyOf(access) ?? '';
  const call = callOf(access);
  if (!/^(?:call|apply|bind)$/.test(name))
    return [{ kind: name === 'length' || name === 'name' ? 'tested' : 'escaped', site: access }];
  if (!call || isExpectedToThrow(call)) return [{ kind: 'supplied', site: access }];
  const [receiver] = call.arguments;
  if (receiver && !trail.isAbsent(receiver)) return fatesOnReceiver(receiver, name, trail);
  // `if (context) f = f.bind(context)` does not run without a context.
  const isLeftOut = (each: Node): boolean => !isNothing(each) && trail.isAbsent(each);
  const mayBeSkipped =
    trail.callee &&
    guardsOf(call, trail.callee).some(({ test }) =>
      nodesWithin(test, 'Identifier').some(isLeftOut),
    );
  if (mayBeSkipped && receiver && isLeftOut(receiver)) return [];
  const fate: Fate = {
    kind: 'bare',
    site: access,
    isCertain: true,
    keepsResult: !isDiscarded(call),
  };
  // `new (f.bind(null, a))()` makes its own receiver.
  return name === 'bind' && fatesOf(call, trail).some(({ kind }) => kind === 'supplied')
    ? [{ kind: 'escaped', site: access }]
    : [fate];
}

/** A helper's `function () { f.apply(this, arguments); }` passes on whatever receiver it gets itself. */
function fatesOnReceiver(receiver: Node, name: string, trail: Trail): Fate[] {
  const supplied: Fate[] = [{ kind: 'supplied', site: receiver }];
  const given = initialValueOf(unwrap(receiver)) ?? unwrap(receiver);
  const wrapper =
    trail.callee && name !== 'bind' && given.type === 'ThisExpression'
      ? thisOwnerOf(given)
      : undefined;
  if (!isFunction(wrapper) || !trail.callee || enclosingFunction(wrapper) !== trail.callee)
    return supplied;
  const uses =
    wrapper.type === 'FunctionExpression'
      ? [wrapper]
      : ((wrapper.id && readsReachedBy(wrapper.id)) ?? []);
  const fates = uses.flatMap((use) => fatesOf(use, trail));
  if (fates.some(({ kind, site }) => kind === 'escaped' && site.type !== 'MemberExpression'))
    return supplied;
  // A wrapper that is returned is there to be called by its taker. A list that also keeps it is bookkeeping.
  return fates.some(({ kind }) => kind === 'returned')
    ? fates.filter(({ kind }) => kind !== 'handed')
    : fates;
}

/** The calls of a function in its own file, by its name or as a method. */
function callsOf(fn: FunctionNode, trail: Trail): Node[] {
  const name = /^(?:MethodDefinition|Property|PropertyDefinition|AssignmentExpression)$/.test(
    fn.parent.type,
  )
    ? nameOf(fn)
    : undefined;
  const reads = name === undefined ? [] : readsOfKey(sourceOf(fn), name).slice(0, MOST_STEPS);
  const asMethod = reads.flatMap((read) =>
    trail.values.possible(read).includes(functionValue(fn)) ? (callOf(read) ?? []) : [],
  );
  return [
    ...callersOf(fn)
      .invocations.map(({ call }) => call)
      .filter(({ type }) => type === 'CallExpression'),
    ...asMethod,
  ];
}

/** All that happens to the function at `path` within `site`, which is returned. */
export function fatesOfResult(site: Node, path: Path, trail: Trail): Fate[] {
  const fn = enclosingFunction(site);
  const escaped: Fate = { kind: 'escaped', site };
  if (!fn || fn.async || fn.generator) return [escaped];
  if (fn === trail.callee) return [{ kind: 'returned', site, path }];
  const mapping = matchMethodCall(parentOf(fn));
  if (mapping?.name === 'map')
    return [escaped, ...fatesWithin(mapping.call, [ITEM, ...path], trail)];
  return [escaped, ...callsOf(fn, trail).flatMap((call) => fatesWithin(call, path, trail))];
}

/** All that happens to a function that is put into a variable or a property. */
export function fatesOfTarget(target: Node, trail: Trail): Fate[] {
  if (target.type === 'Identifier') {
    const reads = readsReachedBy(target);
    if (!reads) return [{ kind: 'escaped', site: target }];
    // An import is called by its name, so with no receiver.
    const isExported =
      statementOf(target).type === 'ExportNamedDeclaration' && !enclosingFunction(target);
    const elsewhere: Fate[] = isExported
      ? [{ kind: 'bare', site: target, isCertain: false, keepsResult: false }]
      : [];
    return [...reads.flatMap((read) => fatesOf(read, trail)), ...elsewhere];
  }
  if (target.type !== 'MemberExpression') return [{ kind: 'escaped', site: target }];
  const name = keyOf(target);
  const isHandlerSlot =
    /^on[a-z]+$/i.test(name ?? '') &&
    trail.values.possible(target.object).every(({ kind }) => kind !== 'prototype');
  if (dottedNameOf(target) === 'module.exports')
    return [{ kind: 'bare', site: target, isCertain: false, keepsResult: false }];
  const isExport = /^(?:module\.)?exports$/.test(dottedNameOf(target.object) ?? '');
  if ((isHandlerSlot || isExport) && !trail.isOwner(target.object))
    return [{ kind: 'dispatched', site: target, target: target.object }];
  return fatesOfStored(target, [], trail);
}

function fateOfAttribute(container: TSESTree.JSXExpressionContainer, trail: Trail): Fate {
  const { parent: site } = container;
  const element =
    site.type === 'JSXAttribute'
      ? site.parent
      : site.type === 'JSXElement'
        ? site.openingElement
        : undefined;
  const isOfDom = element?.name.type === 'JSXIdentifier' && /^[a-z]/.test(element.name.name);
  // Only a component calls its child.
  if (!element || (isOfDom && site.type !== 'JSXAttribute')) return { kind: 'escaped', site };
  if (!isOfDom && isOwnerAmongAttributes(element, trail)) return { kind: 'supplied', site };
  return { kind: 'bare', site, isCertain: isOfDom, keepsResult: false };
}
