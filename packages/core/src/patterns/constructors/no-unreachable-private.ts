import { isInitialiserName, isJQuery } from '../../models/vocabulary.ts';
import { itemsOf } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { mentionsOfGlobal } from '../../flow/globals.ts';
import { GLOBAL, instanceOf, nodeOf } from '../../flow/value.ts';
import { isAssertion, isConfusingGlobal } from '../../models/construction.ts';
import { models } from '../../models/lookup.ts';
import { isStrict } from '../../syntax/dialect.ts';
import { isExpectedToThrow } from '../../syntax/expected-errors.ts';
import { isReference } from '../../syntax/free-names.ts';
import { constructorOf } from '../../syntax/functions.ts';
import { accessOn, dottedNameOf, keyOf, matchMethodCall, stringOf } from '../../syntax/keys.ts';
import { groupBy } from '../../syntax/memo.ts';
import {
  enclosingFunction,
  isCall,
  isClass,
  isFunction,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { initialValueOf, isThisOrAlias } from '../../syntax/origins.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { isInsideWith, variableOf } from '../../syntax/scopes.ts';
import { isWithin, nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import { definePattern, type FileContext, type Report } from '../pattern.ts';
import { isTested } from './conditions.ts';
import { matchConstructor, matchInitialiser, type Constructor } from './constructors.ts';
import { accessesOfPrivateNames, lacksMember } from './missing-members.ts';
import { keeperOf, privatesOf } from './private-names.ts';
import { prototypeMembersIn } from './prototype-members.ts';
import { reachMember, storeOnInstance } from './reach-private.ts';

type Message = 'outOfScope' | 'notAMember' | 'notRevealed';

/** Code that takes a private variable for a member, or for a variable of its own scope. */
export const noUnreachablePrivate = definePattern({
  name: 'no-unreachable-private',
  description: 'Disallow using a private variable from where it cannot be reached',
  recommended: 'error',
  offers: ['suggestion'],
  messages: {
    outOfScope:
      '`{{name}}` is a variable of the constructor of `{{constructor}}` ({{place}}), which this method cannot see. Keep it on `this`.',
    notAMember:
      '`this.{{name}}` is undefined: `{{name}}` is only a private variable ({{place}}). Use the variable, or keep it on `this`.',
    notRevealed:
      '`{{object}}.{{name}}` is undefined: `{{name}}` is private ({{place}}), and is never revealed.',
  },
  visitors: {
    ClassBody({ parent, body }, file) {
      const constructor = matchConstructor(constructorOf(parent));
      const methods = body.filter((each) => each !== constructor?.fn.parent);
      return constructor && namesOutOfScope(constructor, methods, file);
    },
    Program(_program, file) {
      const { source, values } = file;
      const methods = prototypeMembersIn(source).filter(({ content }) => isFunction(content));
      const unseen = [...groupBy(methods, ({ owner }) => nodeOf(values.of(owner)))].flatMap(
        ([node, members]) => {
          const setUp = members.find(({ name }) => isInitialiserName(name))?.content;
          const constructor =
            isCall(node) && isFunction(setUp)
              ? matchInitialiser(setUp, values)
              : matchConstructor(isClass(node) ? constructorOf(node) : node);
          return constructor
            ? namesOutOfScope(
                constructor,
                members.map(({ site }) => site),
                file,
              )
            : [];
        },
      );
      const missing = [...accessesOfPrivateNames(file.flow)].flatMap(
        (access) => matchMissingMember(access, file) ?? [],
      );
      return [...unseen, ...missing];
    },
  },
});

function declaredAt(declaration: TSESTree.Identifier): Report['related'] {
  return [{ at: declaration, label: `\`${declaration.name}\` is declared here` }];
}

/** `Safe.prototype.opens = function () { return secret; }`. Each name is reported once. */
function namesOutOfScope(
  constructor: Constructor,
  methods: readonly Node[],
  { flow, project }: FileContext,
): Report<Message>[] {
  const privates = privatesOf(constructor.fn);
  const free = (privates.size > 0 ? methods : []).flatMap((method) =>
    withoutOwnAliases(
      nodesWithin(method, 'Identifier').filter(
        (name) => privates.has(name.name) && isReference(name) && !variableOf(name),
      ),
    ),
  );
  return [...groupBy(free, ({ name }) => privates.get(name))].flatMap(([declaration, uses]) => {
    const [at] = uses;
    if (!at || uses.some(isInsideWith) || isKnownGlobal(uses, methods, flow)) return [];
    if (isElementOfItsName(declaration)) return [];
    const place = project.placeOf(declaration);
    return {
      at,
      message: 'outOfScope',
      data: { name: at.name, constructor: constructor.name, place },
      related: declaredAt(declaration),
      repair: () => storeOnInstance(declaration, uses, instanceOf(constructor.value), flow.values),
    };
  });
}

/** A sloppy method that starts with `that = this` has left out a `var`, and does not mean the constructor's `that`. */
function withoutOwnAliases(free: readonly TSESTree.Identifier[]): TSESTree.Identifier[] {
  const isAlias = ({ name }: TSESTree.Identifier): boolean => {
    const [first, next] = free.filter((each) => each.name === name);
    const write = first?.parent;
    return (
      !!next &&
      write?.type === 'AssignmentExpression' &&
      write.right.type === 'ThisExpression' &&
      !isStrict(write)
    );
  };
  return free.filter((each) => !isAlias(each));
}

/** After `var menu = document.getElementById('menu')`, the page's global `menu` is the same element. */
function isElementOfItsName(declaration: TSESTree.Identifier): boolean {
  const { name } = declaration;
  let value = initialValueOf(declaration);
  while (value?.type === 'AssignmentExpression') value = value.right;
  const lookUp = matchMethodCall(value);
  const wanted = stringOf(lookUp?.call.arguments[0]);
  return lookUp?.name === 'getElementById'
    ? wanted === name
    : lookUp?.name === 'querySelector' && wanted === `#${name}`;
}

/** The platform, a library or a script has a global of that name, or the code tests for one. */
function isKnownGlobal(
  uses: readonly TSESTree.Identifier[],
  methods: readonly Node[],
  flow: Flow,
): boolean {
  const isOfWindow = (key: string | undefined): boolean =>
    key !== undefined && flow.values.members(GLOBAL, key).some(({ site }) => !site);
  const name = uses[0]?.name ?? '';
  const isMeant = (use: Node): boolean =>
    (use.parent?.type === 'UnaryExpression' && use.parent.operator === 'typeof') ||
    (name === 'self' && isOfWindow(keyOf(accessOn(use) ?? use)));
  if (isOfWindow(name) && !isConfusingGlobal(name)) return true;
  if (models().canonical(name) !== name || isJQuery(name) || uses.some(isMeant)) return true;
  const isOutside = (at: Node): boolean => !methods.some((method) => isWithin(method, at));
  // The same slip in other methods shows no global. A use where the file starts up does.
  return itemsOf(mentionsOfGlobal(name, flow)).some(
    ({ at, isWrite }) =>
      isOutside(at) && (isWrite || !enclosingFunction(at) || at.type !== 'Identifier'),
  );
}

/** `this.limit` or `tally.reset()`, where the maker of the object only has a variable of that name. */
function matchMissingMember(
  access: TSESTree.MemberExpression,
  { flow, values, project }: FileContext,
): Report<Message> | undefined {
  const name = keyOf(access) ?? '';
  const { possible, basis } = values.explained(() => values.possible(access.object));
  const [object, other] = possible;
  const keeper = object && !other ? keeperOf(object, values) : undefined;
  const declaration = keeper && privatesOf(keeper).get(name);
  if (!object || !declaration || basis === 'guess' || basis === 'type') return undefined;
  // `const limit = this.limit` knows the two apart.
  if (initialValueOf(declaration) === access) return undefined;
  const isOwn = isThisOrAlias(access.object);
  const alike = accessesOfKey(sourceOf(access), name).filter(
    (each) => values.of(each.object) === object,
  );
  if (alike[0] !== access || alike.some(allowsAbsence)) return undefined;
  if (!isOwn && alike.some(isTested)) return undefined;
  if (!lacksMember(object, name, flow)) return undefined;
  const place = project.placeOf(declaration);
  return {
    at: access.property,
    message: isOwn ? 'notAMember' : 'notRevealed',
    data: { name, place, object: dottedNameOf(access.object) ?? '…' },
    basis,
    related: declaredAt(declaration),
    repair: () => reachMember(declaration, alike, object, values),
  };
}

/** `typeof tally.n`, and a test that shows that the variable is private. */
function allowsAbsence(access: Node): boolean {
  const parent = parentOf(access);
  if (parent?.type === 'UnaryExpression') return parent.operator === 'typeof';
  return (isCall(parent) && isAssertion(dottedNameOf(parent.callee))) || isExpectedToThrow(access);
}
