import { accessOn, keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { contains, type Node } from '../../syntax/nodes.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { readsOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import type { Owner } from './owners.ts';
import { pathOf, type PublicObject } from './public-objects.ts';
import type { Reveal } from './reveals.ts';

/** The accesses in `owner` that assign, update or delete a property, by its key. */
const changesByKey = memo((owner: Owner) => {
  const targets = [
    ...nodesWithin(owner, 'AssignmentExpression').map((each) => each.left),
    ...nodesWithin(owner, 'UpdateExpression').map((each) => each.argument),
    ...nodesWithin(owner, 'UnaryExpression').flatMap((each) => (each.operator === 'delete' ? each.argument : [])),
  ];
  return groupBy(
    targets.map(unwrap).filter((each) => each.type === 'MemberExpression'),
    keyOf,
  );
});

/** The names under which the module can reach its public object. */
const namesOf = memo(({ variable, outlets }: PublicObject): ReadonlySet<string | undefined> => {
  const paths = outlets.flatMap(({ at }) => (at.type === 'AssignmentExpression' ? (pathOf(at.left) ?? []) : []));
  return new Set(['this', 'self', 'that', '_this', ...(variable ? [variable.name] : []), ...paths]);
});

/** True when the module itself changes the revealed property elsewhere, so that it is meant to differ from the variable. */
export function isRewritten({ key, at, object, holder, variable }: Reveal): boolean {
  const isOnObject = (node: Node): boolean => namesOf(object).has(pathOf(node)) || (!!holder && pathOf(node) === pathOf(holder));
  const isPlaceholder = (access: Node): boolean => access.range[1] <= at.range[0] && isAssigned(access, /^(?:undefined|null|void 0)$/);
  // `exports.a = a` may stand twice.
  const isRepeat = (access: Node): boolean => isAssigned(access, variable.name) && variable.defs[0]?.type === 'FunctionName';
  const changes = changesByKey(object.owner).get(key) ?? [];
  if (changes.some((access) => access !== at && isOnObject(access.object) && !isPlaceholder(access) && !isRepeat(access))) return true;
  const defined = propertyWritesIn(sourceOf(at)).byName.get(key) ?? [];
  return defined.some(
    ({ site, object: target }) => site.type !== 'AssignmentExpression' && site !== at && contains(object.owner, site) && isOnObject(target),
  );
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
    const parent = access && keyOf(access) === undefined ? parentOf(access) : undefined;
    return parent?.type === 'AssignmentExpression' && unwrap(parent.left) === access;
  }),
);
