import { invocationThrough, targetOf } from '../../syntax/functions.ts';
import { accessOn, keyOf, stringOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { closest, contains, isCall, type Node } from '../../syntax/nodes.ts';
import { initialValueOf } from '../../syntax/origins.ts';
import { isCopyingCall, propertyWritesIn } from '../../syntax/property-writes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { readsOf, variableOf, writesOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { isDeleted, isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, rewrap, unwrap } from '../../syntax/wrappers.ts';
import { passageOf } from './outlets.ts';
import type { Owner } from './owners.ts';
import { pathOf, type PublicObject } from './public-objects.ts';
import type { Reveal } from './reveals.ts';

/** The accesses in `owner` that assign, update or delete a property, by its key. */
export const changesByKey = memo((owner: Owner) => {
  const targets = [
    ...nodesWithin(owner, 'AssignmentExpression').map((each) => each.left),
    ...nodesWithin(owner, 'UpdateExpression').map((each) => each.argument),
    ...nodesWithin(owner, 'UnaryExpression').flatMap((each) =>
      each.operator === 'delete' ? each.argument : [],
    ),
  ];
  return groupBy(
    targets.map(unwrap).filter((each) => each.type === 'MemberExpression'),
    keyOf,
  );
});

/** The names under which the module can reach its public object. */
export const namesOf = memo(
  ({ owner, variable, outlets }: PublicObject): ReadonlySet<string | undefined> => {
    const call = invocationThrough(owner)?.call;
    const result = call && targetOf(call);
    const outer = result && pathOf(result);
    const paths = outlets.flatMap(({ at }) =>
      at.type === 'AssignmentExpression' ? (pathOf(at.left) ?? []) : [],
    );
    return new Set([
      'this',
      'self',
      'that',
      '_this',
      ...[variable?.name, outer].filter((name) => name !== undefined),
      ...paths,
    ]);
  },
);

/** True when the module itself changes the revealed property elsewhere, so that it is meant to differ from the variable. */
export function isRewritten({ key, at, object, holder, variable, isNested }: Reveal): boolean {
  const isOnObject = (node: Node): boolean =>
    !!isNested ||
    namesOf(object).has(pathOf(node)) ||
    (!!holder && pathOf(node) === pathOf(holder));
  const isPlaceholder = (access: Node): boolean =>
    access.range[1] <= at.range[0] && isAssigned(access, /^(?:undefined|null|void 0)$/);
  // `exports.a = a` may stand twice.
  const isRepeat = (access: Node): boolean =>
    isAssigned(access, variable.name) && variable.defs[0]?.type === 'FunctionName';
  const changes = changesByKey(object.owner).get(key) ?? [];
  // A script that publishes an object may go on to patch it like any other user.
  const isPatch = (access: Node): boolean =>
    object.owner.type === 'Program' &&
    object.kind === 'module' &&
    access.range[0] > at.range[1] &&
    isAssigned(access, /^(?:function\b|\(.*\)\s*=>)/) &&
    !readsOf(variable).some((read) => contains(access.parent ?? access, read));
  const isHarmless = (access: Node): boolean =>
    access === at || isPlaceholder(access) || isRepeat(access) || isPatch(access);
  if (changes.some((access) => isOnObject(access.object) && !isHarmless(access))) return true;
  const defined = propertyWritesIn(sourceOf(at)).byName.get(key) ?? [];
  return defined.some(
    ({ site, object: target }) =>
      site.type !== 'AssignmentExpression' &&
      site !== at &&
      contains(object.owner, site) &&
      isOnObject(target),
  );
}

/** `changed('count', count = next)`, where whoever takes the object has passed `changed` in order to keep it in step. */
export function isAnnounced({ key, variable, object: { owner } }: Reveal): boolean {
  const announces = (mention: Node): boolean => {
    const call = closest(mention, isCall);
    const definition =
      call?.callee.type === 'Identifier' ? variableOf(call.callee)?.defs[0] : undefined;
    return (
      definition?.type === 'Parameter' &&
      definition.node === owner &&
      stringOf(call?.arguments[0]) === key
    );
  };
  return [...writesOf(variable), ...readsOf(variable)].some(announces);
}

function isAssigned(access: Node, text: RegExp | string): boolean {
  let value = parentOf(access);
  while (value?.type === 'AssignmentExpression') value = value.right;
  const given = value ? sourceOf(value).textOf(value) : '';
  return typeof text === 'string' ? given === text : text.test(given);
}

/** True when the module writes to its object under keys that cannot be read off the code, as when it wraps every member. */
export const hasComputedWrites = memo(({ variable }: PublicObject): boolean =>
  (variable ? readsOf(variable) : []).some((read) => {
    const access = accessOn(read);
    return !!access && keyOf(access) === undefined && (isWriteTarget(access) || isDeleted(access));
  }),
);

/** What goes by such a name holds functions, and is copied onto the object in order to replace its members. */
const PATCHES = /plugin|override|mixin|extension|method|patch|stub|impl/i;

/** `Object.assign(api, options)` may put `false` or a string under the key of a function. */
export const takesInOptions = memo(({ variable, origin, owner }: PublicObject): boolean => {
  const isOpen = (source: Node): boolean => {
    const given = unwrap(source.type === 'SpreadElement' ? source.argument : source);
    const made = unwrap(initialValueOf(given) ?? given);
    if (made.type === 'ObjectExpression')
      return made.properties.some((each) => each.type === 'SpreadElement' && isOpen(each));
    return !PATCHES.test(pathOf(given) ?? '');
  };
  const selves = origin
    ? nodesWithin(origin, 'ThisExpression').filter(
        (each) => thisOwnerOf(each).parent?.parent === origin,
      )
    : [];
  const places = [
    ...(origin ? passageOf(origin) : []),
    ...(variable ? readsOf(variable) : []),
    ...selves,
  ];
  return places.some((place) => {
    const call = parentOf(place);
    if (
      call?.type !== 'CallExpression' ||
      call.arguments[0] !== rewrap(place) ||
      !contains(owner, call)
    )
      return false;
    return isCopyingCall(call) && call.arguments.slice(1).some(isOpen);
  });
});
