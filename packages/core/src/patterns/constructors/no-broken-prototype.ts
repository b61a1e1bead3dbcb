import { isWithin } from '../../syntax/source-file.ts';
import { insertAfter, insertBefore } from '../../edits/edit.ts';
import { gapsOfUnread } from '../../flow/answer.ts';
import { accessesNamed } from '../../flow/accesses.ts';
import { derivesFrom } from '../../flow/backward/inheritance.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { instanceOf, nodeOf, prototypeFor, type Value } from '../../flow/value.ts';
import { hasInternalSlots, isCheckedMethod } from '../../models/internal-slots.ts';
import { isKindOf } from '../../models/platform.ts';
import { closed, HOLDS, noUse, type Obligation } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { resultsOf, targetOf } from '../../syntax/functions.ts';
import { calledNameOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { isFunction, runsBefore, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { isCopyingCall } from '../../syntax/property-writes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { isSameCode } from '../../syntax/same-code.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { definePattern, type FileContext, type Report } from '../pattern.ts';
import { matchCalledPrototype, matchConstructorAsParent } from './mistaken-prototypes.ts';
import {
  headOfMember,
  membersOfLiteral,
  nameOfOwner,
  ownerOfPrototype,
  prototypeMembersOf,
} from './prototype-members.ts';
import { matchReplacement, matchReplacingCall } from './replaced-prototypes.ts';

/** A link between prototypes that loses members, changes the parent, or cannot work. */
export const noBrokenPrototype = definePattern({
  name: 'no-broken-prototype',
  description: 'Disallow prototype links that lose members, change the parent or throw',
  recommended: 'error',
  offers: ['fix', 'suggestion'],
  mayOccurIn: /[pP]rototype|__proto__|Object\.create/,
  messages: {
    lostMember:
      'This replaces `{{constructor}}.prototype`, and the `{{name}}` that was put on it before is lost. Replace the prototype first, and add to it afterwards.',
    lostParent:
      'This replaces `{{constructor}}.prototype`, which then no longer inherits `{{name}}`. Add the members to the prototype that is there.',
    staleInstance:
      'This replaces `{{constructor}}.prototype`, but an instance that was made before keeps the old one, which has no `{{name}}`. Set up the prototype first.',
    sharedPrototype:
      '`{{constructor}}` takes the very prototype of `{{parent}}`, so its `{{name}}` changes every `{{parent}}` too. Use `Object.create({{parent}}.prototype)`.',
    constructorAsParent:
      'This inherits from the function `{{parent}}` itself, so instances get none of its methods. Inherit from `{{parent}}.prototype`.',
    calledPrototype:
      '`{{parent}}.prototype` is no function, so `{{name}}` throws a TypeError. Use `{{parent}}.{{name}}`.',
    builtinParent:
      'An object that only inherits from a `{{type}}` is not one, so its `{{name}}` throws a TypeError. Copy what is needed, or keep the `{{type}}` in a property.',
  },
  visitors: {
    AssignmentExpression(site, file) {
      const target = unwrap(site.left);
      if (target.type !== 'MemberExpression' || site.operator !== '=') return undefined;
      const key = keyOf(target);
      if (key === '__proto__') return matchParent(site.right, target.object, file);
      if (key !== 'prototype') return undefined;
      const owner = unwrap(target.object);
      return (
        matchReplacement(site, owner, file) ??
        matchSharedPrototype(site, owner, file) ??
        matchParent(site.right, target, file)
      );
    },
    CallExpression(call, file) {
      const [first, second] = call.arguments;
      const name = calledNameOf(call);
      if (name === 'setPrototypeOf') return first && matchParent(second, first, file);
      if (name === 'call' || name === 'apply') return matchCalledPrototype(call, file);
      return name === 'create' && dottedNameOf(call.callee) === 'Object.create'
        ? matchParent(first, call, file)
        : matchReplacingCall(call, file);
    },
    Property: (site, file) =>
      keyOf(site) === '__proto__' ? matchParent(site.value, site.parent, file) : undefined,
  },
});

function matchParent(
  parent: Node | undefined,
  heir: Node,
  file: FileContext,
): Report<'constructorAsParent' | 'builtinParent'> | undefined {
  return (
    parent &&
    (matchConstructorAsParent(parent, heir, file) ?? matchBuiltinParent(parent, heir, file))
  );
}

/** `Crow.prototype = Bird.prototype`, and then `Crow.prototype.sound = …`; or both in one, by `Object.assign`. */
function matchSharedPrototype(
  site: TSESTree.AssignmentExpression,
  owner: Node,
  { values }: FileContext,
): Report<'sharedPrototype'> | undefined {
  const { right } = site;
  const [taken = right, ...mixed] =
    right.type === 'CallExpression' && isCopyingCall(right) ? right.arguments : [];
  const given = taken.type === 'AssignmentExpression' ? undefined : ownerOfPrototype(taken);
  if (!given) return undefined;
  const [child, parent] = [values.of(owner), values.of(given)];
  if (parent === child || isSameCode(owner, given) || isFrontOf(parent, child, values.flow))
    return undefined;
  if (isFactory(child, values.flow)) return undefined;
  const changes = [
    ...mixed.flatMap((literal) => membersOfLiteral(owner, literal)),
    ...prototypeMembersOf(child, values).filter((member) => runsBefore(site, member.site)),
  ].filter(({ name }) => name !== 'constructor');
  const change =
    changes.find(({ name }) => values.members(prototypeFor(parent), name).length > 0) ?? changes[0];
  if (!change) return undefined;
  const names = changes.map(({ name }) => name);
  return {
    at: taken,
    message: 'sharedPrototype',
    data: { constructor: nameOfOwner(owner), parent: nameOfOwner(given), name: change.name },
    related: [{ at: headOfMember(change.site), label: `\`${change.name}\` is written here` }],
    repair: () => inheritInstead(taken, child, parent, names),
  };
}

/** As in jQuery, one constructor only hands out instances of the other. */
function isFrontOf(front: Value, inner: Value, { values }: Flow): boolean {
  const fn = nodeOf(front);
  const results = isFunction(fn) ? resultsOf(fn) : [];
  return results.some((result) => values.possible(result).includes(instanceOf(inner)));
}

/** As in lodash, it only hands out instances of another constructor, and lends them its name for `instanceof` and for plugins. */
function isFactory(maker: Value, { values }: Flow): boolean {
  const fn = nodeOf(maker);
  if (!isFunction(fn) || receiverUsesOf(fn).length > 0) return false;
  return resultsOf(fn)
    .flatMap((result) => values.possible(result))
    .some((made) => made.kind === 'instance' && made.of !== maker);
}

function inheritInstead(taken: Node, child: Value, parent: Value, names: readonly string[]): Offer {
  const assuming = ['noOtherLoaders', 'gentleCallees'] as const;
  const edits = [insertBefore(taken, 'Object.create('), insertAfter(taken, ')')];
  return propose('Inherit from the prototype', edits, [
    noUse(child, (use) => use.kind === 'test', {
      claim: 'no `instanceof` takes a parent for a child',
      assuming,
    }),
    noUse(
      prototypeFor(child),
      (use) => ['compare', 'copy', 'enumerate', 'test', 'delete'].includes(use.kind),
      { claim: 'nothing compares or lists the prototype', assuming },
    ),
    noUse(prototypeFor(parent), (use) => ['compare', 'copy', 'enumerate'].includes(use.kind), {
      claim: "nothing compares or lists the parent's prototype",
      assuming,
    }),
    ...names.map((name) => isOnlyUsedOnChild(name, child, parent)),
  ]);
}

/** A member that only the child defines leaves the parent, and all else that shares its prototype. */
function isOnlyUsedOnChild(name: string, child: Value, parent: Value): Obligation {
  return {
    claim: `only the child needs its \`${name}\``,
    check({ project, values, entry }) {
      if (values.members(prototypeFor(parent), name).length > 0) return HOLDS;
      const isChild = (each: Value): boolean =>
        (each.kind === 'instance' || each.kind === 'prototype') &&
        derivesFrom(each.of, child, values);
      const { sources, unread } = project.filesMentioning(name);
      const other = sources
        .flatMap((source) => accessesNamed(source, name))
        .find(({ object }) => !values.passedTo(object).every(isChild));
      return other
        ? { kind: 'doubted', at: other.at }
        : closed(gapsOfUnread(entry.program, unread));
    },
  };
}

/** The type of a built-in instance, or of a prototype such as `Map.prototype`, whose members need the real object. */
function checkedTypeOf(base: Value): string | undefined {
  if (base.kind === 'builtin')
    return isCheckedMethod(`${base.path}.`) ? base.path.slice(0, -'.prototype'.length) : undefined;
  if (base.kind !== 'native') return undefined;
  // An heir of an error, or of one of Node's objects, works well enough.
  const isGeneric = isKindOf(base.type, 'Error') || base.type.startsWith('node:');
  return !isGeneric && hasInternalSlots(base.type) ? base.type : undefined;
}

/** `Object.create(event).type`: the getters and methods of a built-in check their receiver. */
function matchBuiltinParent(
  parent: Node,
  heir: Node,
  { flow, values }: FileContext,
): Report<'builtinParent'> | undefined {
  const { possible, basis } = values.explained(() => values.passedTo(parent));
  const [base] = possible;
  const type = base && possible.length === 1 ? checkedTypeOf(base) : undefined;
  if (type === undefined) return undefined;
  const target = targetOf(heir);
  const object = values.of(target && keyOf(target) === 'prototype' ? target : heir);
  const start = object.kind === 'prototype' ? instanceOf(object.of) : object;
  // A constructor may make a real one, and give it this prototype.
  const maker = nodeOf(start);
  const makesOwnThis =
    start.kind === 'instance' && isFunction(maker) && resultsOf(maker).length === 0;
  if (base?.kind === 'builtin' && !makesOwnThis) return undefined;
  const isChecked = (key: string): boolean => {
    const members = values.members(start, key);
    const isConstant = key === key.toUpperCase();
    return (
      !isConstant &&
      key !== 'lastIndex' &&
      members.length > 0 &&
      members.every(
        ({ site, holder }) =>
          !site && holder.kind === 'builtin' && holder.path !== 'Object.prototype',
      )
    );
  };
  const read = usesOfKind(flow.usesOf(start), 'read').find(
    (use) => use.basis !== 'guess' && use.key !== undefined && isChecked(use.key),
  );
  if (!read || isExpectedToThrow(read.site) || isWithin(parent, read.site)) return undefined;
  return {
    at: parent,
    message: 'builtinParent',
    data: { type, name: read.key ?? '' },
    basis,
    related: [{ at: read.site, label: 'it throws here' }],
    repair: () => noRepair('only the author knows which members are needed'),
  };
}
