// An array or an object on a prototype that instances change and never replace.
import { isIdentifierName } from '../../edits/names.ts';
import { removeItem, removeRange } from '../../edits/removal.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Use } from '../../flow/use.ts';
import { allocationOf, instanceOf, objectValue, type Value } from '../../flow/value.ts';
import {
  isComponentDefiner,
  isContainerType,
  isExtendingName,
  isChangingMethod,
  isSetUpName,
  isSharedName,
} from '../../models/construction.ts';
import { nothingAt, unprovable } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { isReference } from '../../syntax/free-names.ts';
import { nameOf } from '../../syntax/functions.ts';
import { guardsOf } from '../../syntax/guards.ts';
import { calledNameOf, callOf, dottedNameOf, keyOf, stringOf } from '../../syntax/keys.ts';
import {
  enclosingFunction,
  isCall,
  isEmptyLiteral,
  isFunction,
  statementOf,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isThisOrAlias } from '../../syntax/origins.ts';
import { isSameCode } from '../../syntax/same-code.ts';
import {
  isWithin,
  nodesWithin,
  sourceOf,
  textOf,
  type SourceFile,
} from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Report } from '../pattern.ts';
import { matchConstructor } from './constructors.ts';
import { countInstances, isSeveral, mayHaveSeveral } from './instance-count.ts';
import { insertFirst, leavesPrototype } from './own-member.ts';
import {
  headOfMember,
  nameOfOwner,
  prototypeMembersIn,
  type PrototypeMember,
} from './prototype-members.ts';

export function isContainer(node: Node | undefined): boolean {
  const inner = node && unwrap(node);
  if (inner?.type === 'NewExpression') return isContainerType(calledNameOf(inner));
  return inner?.type === 'ArrayExpression' || inner?.type === 'ObjectExpression';
}

/** A use of the container at `read` that puts something of one instance into it. */
export function changeThrough(read: Node, flow: Flow, depth = 0): Use | undefined {
  const isChange = (use: Use): boolean => {
    if (use.kind === 'read') return isChangingMethod(use.key) && !!callOf(use.site);
    return use.kind === 'write' && use.key !== 'length';
  };
  // `this.all.push(this)` is a list of the instances.
  const isRegistration = ({ site }: Use): boolean => {
    const call = isCall(site) ? site : callOf(site);
    const assigned = site.parent?.type === 'AssignmentExpression' ? site.parent.right : undefined;
    const content = call ? call.arguments.at(-1) : assigned;
    return !!content && isThisOrAlias(content);
  };
  const uses = usesOfKind(flow.usesOf(read), 'read', 'write').filter(
    ({ path }) => path.length === 0,
  );
  const change = uses.find(
    (use) => isChange(use) && !isRegistration(use) && !isMemo(use.site, read) && !isSameForAll(use),
  );
  // `this.state.names.push(name)`
  const inner =
    change || depth > 0 || isNamespace(allocationOf(flow.values.of(read)))
      ? []
      : uses.filter(
          ({ kind, key, site }) =>
            kind === 'read' &&
            key !== undefined &&
            !callOf(site) &&
            isContainer(allocationOf(flow.values.of(site))),
        );
  return change ?? inner.map(({ site }) => changeThrough(site, flow, depth + 1)).find(Boolean);
}

/** A table with functions beside its inner tables is a part of the program, and not the state of an instance. */
function isNamespace(table: Node | undefined): boolean {
  return (
    table?.type === 'ObjectExpression' &&
    table.properties.some((each) => each.type === 'Property' && isFunction(each.value))
  );
}

/** `if (!this.cache[key]) this.cache[key] = …` serves all instances alike. */
function isMemo(site: Node, read: Node): boolean {
  const isComputed = site.type === 'MemberExpression' && keyOf(site) === undefined;
  const isFresh = site.parent?.type === 'AssignmentExpression' && isContainer(site.parent.right);
  return (
    isComputed &&
    !isFresh &&
    guardsOf(site, enclosingFunction(site)).some(
      ({ test, isTrue }) =>
        !isTrue &&
        nodesWithin(test, 'MemberExpression').some((each) => keyOf(each) === keyOf(read)),
    )
  );
}

/** `this.events.click = 'open'` in a set-up method leaves the same for every instance. So does `config.args = config.args || {}`. */
function isSameForAll({ site }: Use): boolean {
  const { parent } = site;
  const content = parent?.type === 'AssignmentExpression' ? parent.right : undefined;
  if (content?.type === 'LogicalExpression' && keyOf(site) !== undefined)
    return isSameCode(content.left, site) && isEmptyLiteral(content.right);
  const fn = enclosingFunction(site);
  return (
    parent?.type === 'AssignmentExpression' &&
    parent.operator === '=' &&
    typeof stringOf(parent.right) === 'string' &&
    (keyOf(site) !== undefined || hasSpeltKey(site)) &&
    !!fn &&
    isSetUpName(nameOf(fn)) &&
    guardsOf(site, fn).length === 0
  );
}

/** `this.events['click .' + prefix]`, unlike `this.states[id]`. */
function hasSpeltKey(site: Node): boolean {
  const key = site.type === 'MemberExpression' ? site.property : undefined;
  return key?.type === 'TemplateLiteral' || key?.type === 'BinaryExpression';
}

/** The first change of `holder[name]`, unless some code other than `origin` gives an object its own. */
export function changeOfMember(
  holder: Value,
  name: string,
  container: Node,
  flow: Flow,
): Use | undefined {
  const origin = parentOf(container) ?? container;
  const changeAt = (reach: 'imports' | 'project'): Use | undefined => {
    const { found } = flow.accessesOf(holder, name, reach);
    const isReplaced = found.some(
      ({ item: { at, kind, object }, basis }) =>
        kind === 'write' &&
        !isWithin(origin, at) &&
        keyOf(unwrap(object)) !== 'prototype' &&
        (basis !== 'guess' || sourceOf(at) === sourceOf(origin)),
    );
    const reads = found.filter(
      ({ item: { at, kind, object }, basis }) =>
        kind === 'read' &&
        basis !== 'guess' &&
        keyOf(unwrap(object)) !== 'prototype' &&
        !isWithin(origin, at),
    );
    return isReplaced
      ? undefined
      : reads.map(({ item }) => changeThrough(item.at, flow)).find(Boolean);
  };
  // An empty one is there to be filled, if only by another file.
  const made = unwrap(container);
  return isCall(made) || isEmptyLiteral(made) || changeAt('imports')
    ? changeAt('project')
    : undefined;
}

/** Other instances are there to see the change at `site`. Where none is in view, `register(plugin)` is meant for all. */
export function meetsOthers(site: Node, constructor: Value, flow: Flow): boolean {
  const fn = enclosingFunction(site);
  return fn && isExtendingName(nameOf(fn))
    ? isSeveral(countInstances(constructor, flow))
    : mayHaveSeveral(constructor, flow);
}

/** `$.widget('ui.tags', { tags: [], … })` */
export function sharedContainersOfComponent(
  call: TSESTree.CallExpression,
  flow: Flow,
): Report<'sharedContainer'>[] {
  const literal = call.arguments.at(-1);
  if (literal?.type !== 'ObjectExpression' || !isComponentDefiner(dottedNameOf(call.callee)))
    return [];
  return literal.properties.flatMap((site) => {
    const name = keyOf(site) ?? 'options';
    if (site.type !== 'Property' || !isContainer(site.value)) return [];
    if (name === 'options' || isSharedName(name)) return [];
    const change = changeOfMember(objectValue(literal), name, site.value, flow);
    if (!change) return [];
    return {
      at: site.key,
      message: 'sharedContainer',
      data: { constructor: stringOf(call.arguments[0]) ?? 'this component', name },
      basis: 'guess',
      related: [{ at: change.site, label: `\`${name}\` is changed here` }],
      repair: () => noRepair('there is no constructor function in this file to create it in'),
    };
  });
}

export function sharedContainersIn(
  source: SourceFile,
  values: Values,
): Report<'sharedContainer'>[] {
  const { flow } = values;
  return prototypeMembersIn(source).flatMap((member) => {
    const { owner, site, name, content } = member;
    if (!content || !isContainer(content) || isSharedName(name)) return [];
    const constructor = values.of(owner);
    const change = changeOfMember(instanceOf(constructor), name, content, flow);
    if (!change || !meetsOthers(change.site, constructor, flow)) return [];
    return {
      at: headOfMember(site),
      message: 'sharedContainer',
      data: { constructor: nameOfOwner(owner), name },
      basis: change.basis,
      related: [{ at: change.site, label: `\`${name}\` is changed here` }],
      repair: () => createInConstructor(member, constructor),
    };
  });
}

/** `Team.prototype.players = []` becomes `this.players = []` in the constructor. */
function createInConstructor({ site, name, content }: PrototypeMember, value: Value): Offer {
  const constructor = value.kind === 'function' ? matchConstructor(value.node) : undefined;
  const source = sourceOf(site);
  if (!constructor || sourceOf(constructor.fn) !== source)
    return noRepair('there is no constructor function in this file to create it in');
  const statement = statementOf(site);
  const isOwnStatement = site.type === 'AssignmentExpression' && site.parent === statement;
  if (!content || !isIdentifierName(name) || !(isOwnStatement || site.type === 'Property'))
    return noRepair('the member is not written by a plain assignment');
  const isVariable = (each: TSESTree.Identifier): boolean =>
    isReference(each) && each.parent.type !== 'NewExpression';
  if (
    nodesWithin(content, 'Identifier').some(isVariable) ||
    nodesWithin(content, 'ThisExpression').length > 0
  )
    return noRepair('its first content depends on other code');
  const creation = insertFirst(constructor.fn, `this.${name} = ${textOf(content)}`);
  const removal = isOwnStatement ? [removeRange(source.text, statement.range)] : removeItem(site);
  return propose(
    `Create \`${name}\` in the constructor`,
    [creation, ...removal],
    [
      nothingAt(() => (isTypeScript(source) ? site : undefined), {
        claim: `the type of \`this\` has \`${name}\``,
      }),
      unprovable(site, `no instance is meant to see what another puts into \`${name}\``),
      ...leavesPrototype(constructor, name, site),
    ],
  );
}
