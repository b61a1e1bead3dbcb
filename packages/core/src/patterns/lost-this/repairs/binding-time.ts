// `f.bind(x)` reads `f` and `x` where it stands. These tests tell whether one copy, made at another time, can stand for it.
import { isInitialiserName } from '../../../models/vocabulary.ts';
import { isSameCode } from '../../../syntax/same-code.ts';
import { filesReachedFrom } from '../../../project/reached-files.ts';
import { isNothing } from '../../../syntax/reads.ts';
import { nameOf, variableHolding } from '../../../syntax/functions.ts';
import { guardsOf } from '../../../syntax/guards.ts';
import { keyOf, matchMethodCall } from '../../../syntax/keys.ts';
import { loadsIn } from '../../../syntax/loads.ts';
import {
  contains,
  enclosingFunction,
  isField,
  runsBefore,
  statementOf,
  type FunctionNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { originOf } from '../../../syntax/origins.ts';
import { thisOwnerOf } from '../../../syntax/receivers.ts';
import { isConstant, readsOf, variableOf } from '../../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import type { Member } from '../../../flow/backward/members.ts';
import { isConstructorFunction } from '../../../flow/backward/this-values.ts';
import type { Answer } from '../../../flow/answer.ts';
import type { Flow } from '../../../flow/flow.ts';
import { noneIn, worstOf, type Check, type Obligation } from '../../../proof/obligation.ts';
import { homeOf, instanceOf, isNullish, UNKNOWN, type Value } from '../../../flow/value.ts';
import type { Values } from '../../../flow/backward/values.ts';

/** `this.m = this.m.bind(this)` */
export function isRebinding({ site }: Pick<Member, 'site'>): boolean {
  if (site?.type !== 'AssignmentExpression') return false;
  const binding = matchMethodCall(site.right);
  return binding?.name === 'bind' && isSameCode(binding.object, site.left);
}

/** The places in the whole project that give `holder[key]` a value, those of its heirs included. */
export function everyMemberOf(holder: Value, key: string, flow: Flow): Answer<Member> {
  const { found, gaps } = flow.membersOf(holder, key, 'project');
  const heirs = flow.heirsOf(holder.kind === 'instance' ? holder.of : holder, 'project');
  const overrides = heirs.found.flatMap(({ item: heir, basis }) =>
    flow.values
      .members(holder.kind === 'instance' && heir.kind !== 'object' ? instanceOf(heir) : heir, key)
      .map((item) => ({ item, basis })),
  );
  const overridden = new Set(overrides.map(({ item }) => item.site));
  return {
    found: [...found.filter(({ item }) => !overridden.has(item.site)), ...overrides],
    gaps: [...gaps, ...heirs.gaps.filter(({ why }) => why === 'budget')],
  };
}

/** The places that give `access` its value, but for `this.m = this.m.bind(this)`. */
function membersAt(access: Node, values: Values): Member[] {
  const holders = access.type === 'MemberExpression' ? values.possible(access.object) : [];
  return holders
    .flatMap((holder) => values.members(holder, keyOf(access) ?? ''))
    .filter((member) => !isRebinding(member));
}

/** The function that assigns a member. A declaration has none. */
function writerOf({ site }: Member): FunctionNode | undefined {
  return site?.type === 'AssignmentExpression' ? enclosingFunction(site) : undefined;
}

export function isConstructor(fn: FunctionNode): boolean {
  return isConstructorFunction(fn) || nameOf(fn) === 'constructor';
}

function isInitialiser(fn: FunctionNode): boolean {
  return isConstructor(fn) || isInitialiserName(nameOf(fn) ?? '');
}

/** True when the member that `access` reads is a method, or every run of the constructor sets it, and nothing clears it. */
export function isSetFromStart(access: Node, values: Values): boolean {
  const isAlwaysSet = (member: Member): boolean => {
    const { site, content } = member;
    if (!site || !content?.node) return false;
    const writer = writerOf(member);
    return (
      !writer ||
      (isConstructor(writer) &&
        statementOf(site).parent === writer.body &&
        guardsOf(site, writer).length === 0)
    );
  };
  const members = membersAt(access, values);
  return (
    members.some(isAlwaysSet) &&
    !members.some(({ content }) => content?.node && isNothing(content.node))
  );
}

/** True when `owner` holds an object as soon as its declaration has run. An import may not, in a cycle. */
export function isThereOnLoad(owner: Node, values: Values): boolean {
  const inner = unwrap(owner);
  const possible = values.possible(inner);
  if (possible.some(isNullish)) return false;
  if (inner.type === 'MemberExpression' && values.of(inner.object).kind !== 'namespace')
    return isSetFromStart(inner, values) && isThereOnLoad(inner.object, values);
  const homes = [
    ...possible.flatMap((value) => homeOf(value) ?? []),
    ...importedFor(inner, values),
  ];
  return homes.every(
    (home) =>
      home === values.entry || filesReachedFrom(home, values.project)?.has(values.entry) === false,
  );
}

/** The file that the name `owner` is imported or required from. */
function importedFor(owner: Node, { entry, project }: Values): SourceFile[] {
  const { root } = originOf(owner);
  const declared =
    (root.type === 'Identifier' ? variableOf(root)?.defs[0]?.node : undefined) ?? root;
  const loads = loadsIn(entry).filter(
    ({ node }) => contains(node, declared) || contains(declared, node),
  );
  return loads.flatMap(({ specifier }) => project.import(entry, specifier) ?? []);
}

/** False when `part` may yield something else on a later call, so that a copy which is kept would go stale. */
export function staysTheSame(part: Node, values: Values): boolean {
  const inner = unwrap(part);
  if (inner.type === 'Identifier') {
    const variable = variableOf(inner);
    return !variable || isConstant(variable);
  }
  if (inner.type !== 'MemberExpression') return true;
  const isSetUp = (member: Member): boolean => {
    if (member.content?.kind === 'getter') return false;
    const writer = writerOf(member);
    return (
      !writer || isInitialiser(writer) || (contains(writer, part) && writer !== thisOwnerOf(part))
    );
  };
  return membersAt(inner, values).every(isSetUp) && staysTheSame(inner.object, values);
}

/** The uses of a class or a constructor function by its name. */
function usesOf(maker: Node): readonly Node[] {
  const variable = variableHolding(maker);
  return variable ? readsOf(variable) : [];
}

/** True when `part` has its value by the time that `maker`, a class or a constructor function, starts on an instance. */
export function isReadyFor(maker: Node, part: Node, values: Values): boolean {
  const inner = unwrap(part);
  const isEarly = (site: Node): boolean =>
    sourceOf(site) !== sourceOf(maker) ||
    !usesOf(maker).some((use) => use.parent?.type === 'NewExpression' && runsBefore(use, site));
  if (inner.type === 'Identifier') {
    const definition = variableOf(inner)?.defs[0];
    return !!definition && (definition.type !== 'Variable' || isEarly(definition.node));
  }
  if (inner.type !== 'MemberExpression') return true;
  const members = membersAt(inner, values);
  const isDeclared = ({ holder, site, content, held }: Member): boolean => {
    // A typed field and a parameter property are set too late for a field above them.
    if (holder.kind === 'instance' && site) return false;
    if (held !== undefined) return true;
    return (
      content?.kind === 'value' && !!site && (site.type === 'MethodDefinition' || isEarly(site))
    );
  };
  return members.length > 0 && members.every(isDeclared) && isReadyFor(maker, inner.object, values);
}

/** When a kept copy is made: as the program or the object starts, or by the first use that needs it. */
export type Moment = 'ahead' | 'first use';

/** No other code of the project gives one of `parts` another value, which a kept copy would miss. */
export function isNeverReplaced(parts: readonly Node[], moment: Moment): Obligation {
  return {
    claim: 'the function and its object are not replaced after the copy is made',
    assuming: ['gentleCallees'],
    check: (flow) => worstOf(parts.flatMap((part) => replacementsOf(unwrap(part), moment, flow))),
  };
}

function replacementsOf(access: Node, moment: Moment, flow: Flow): Check[] {
  if (access.type !== 'MemberExpression') return [];
  const { values } = flow;
  const holders = values.possible(access.object).filter((each) => each !== UNKNOWN);
  const [original] = membersAt(access, values).filter(({ holder }) => holder.kind !== 'instance');
  const checks = holders.map((holder) => {
    const isHarmless = (member: Member): boolean => {
      const { site, content } = member;
      if (!site || site === original?.site || isRebinding(member)) return true;
      if (content?.kind !== 'value') return content === undefined && moment === 'first use';
      const isOverride =
        member.holder.kind === 'prototype' && !values.chainOf(holder).includes(member.holder);
      if (isOverride || site.type === 'MethodDefinition') return true;
      // It comes before any use, though not before a base's constructor.
      const writer = writerOf(member);
      const isSetUp = isField(site) || (!!writer && isInitialiser(writer) && isOnThis(site));
      return isSetUp && moment === 'first use';
    };
    const members = everyMemberOf(holder, keyOf(access) ?? '', flow);
    const sole = members.found.length === 1 ? members.found[0]?.item : undefined;
    const blame = (each: Member): Node | undefined =>
      each === sole || isHarmless(each) ? undefined : each.site;
    return noneIn(members, blame, ['gentleCallees']);
  });
  return [...checks, ...replacementsOf(unwrap(access.object), moment, flow)];
}

function isOnThis(site: Node): boolean {
  return site.type === 'AssignmentExpression' && originOf(site.left).root.type === 'ThisExpression';
}
