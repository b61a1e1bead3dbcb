import { mergeEdits, type Edit } from '../../edits/edit.ts';
import { firstFreeName, freshName } from '../../edits/names.ts';
import { isEsModule } from '../../syntax/dialect.ts';
import { nameOf } from '../../syntax/functions.ts';
import { cached, groupBy, memo } from '../../syntax/memo.ts';
import {
  ancestorsOf,
  contains,
  enclosingFunction,
  isFunction,
  type Node,
} from '../../syntax/nodes.ts';
import { isInsideWith, variableNamed } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import type { Values } from '../../flow/backward/values.ts';
import { assuming, noRepair, safe, type Repair } from '../repair.ts';
import type { Bypass, DirectCall } from './bypasses.ts';
import { callerNameOf } from './caller-names.ts';
import { isPrototype, isTakenAsText } from './consumers.ts';
import {
  namingOfAlias,
  namingOfLiteral,
  namingOfOrigin,
  readinessOf,
  type Naming,
} from './naming.ts';
import { isMisusedOutside } from './outside-writes.ts';
import { isWrapper } from './owners.ts';
import type { PublicObject } from './public-objects.ts';
import type { Reveal } from './reveals.ts';
import { hasComputedWrites, takesInOptions } from './rewrites.ts';
import { routeThroughThis, verdictOnThis, type Verdict } from './route-through-this.ts';
import { feedsInferredType, needsCast, steersControlFlow, typingOf } from './route-types.ts';
import { routeCall } from './routes.ts';
import { scheduleOf } from './schedule.ts';

/** The calls of one function that a repair routes, and what it assumes. */
interface Plan {
  readonly bypass: Bypass;
  readonly calls: readonly DirectCall[];
  readonly assumption: string | undefined;
}

/**
 * The repair for each of the bypasses of one owner. Their calls are interleaved, so repairs of their own would overlap
 * and take a pass each. The safe ones therefore share one repair, which routes them all.
 */
export function routeCalls(
  bypasses: readonly Bypass[],
  values: Values,
): (bypass: Bypass) => Repair {
  const members = new Set(bypasses);
  const planOf = cached((bypass: Bypass) => planFor(bypass, values));
  const shared = cached((all: readonly Bypass[]): Repair => {
    const plans = all.map(planOf).filter((plan) => typeof plan !== 'string');
    return carryOut(plans.filter(({ assumption }) => assumption === undefined));
  });
  return (bypass) => {
    const plan = planOf(bypass);
    if (typeof plan === 'string') return noRepair(plan);
    return plan.assumption === undefined && members.has(bypass)
      ? shared(bypasses)
      : assuming(plan.assumption, carryOut([plan]));
  };
}

/** A plan, or the reason why there is none. */
function planFor(bypass: Bypass, values: Values): Plan | string {
  const { reveal } = bypass;
  const { object, variable } = reveal;
  if (bypass.hasRivals) return `\`${variable.name}\` is revealed on more than one object`;
  if (isFunction(object.origin) && /^(?:name|length)$/.test(reveal.key))
    return `the \`${reveal.key}\` of a function cannot be assigned`;
  if (steersControlFlow(bypass))
    return `TypeScript follows the return type of \`${variable.name}\` only in a direct call`;
  const naming = isPrototype(object) ? undefined : namingFor(reveal, bypass.calls);
  if (typeof naming === 'string') return naming;
  const typing = isPrototype(object) ? {} : typingFor(object);
  const inferred = typing.isChecked ? bypass.calls.find(feedsInferredType) : undefined;
  if (inferred)
    return `TypeScript could not infer the type of the object while ${callerNameOf(inferred.name)} has no written return type`;
  const addsGlobal =
    naming &&
    object.owner.type === 'Program' &&
    object.kind === 'module' &&
    !isEsModule(sourceOf(reveal.at));
  const doubt =
    doubtAbout(bypass, values) ??
    typing.assumption ??
    (addsGlobal ? 'no other script uses the new top-level name' : undefined);

  const verdicts = bypass.calls.map((call) => ({ call, ...verdictOn(call, bypass) }));
  const possible = verdicts.filter((each) => each.reason === undefined);
  if (possible.length === 0) return verdicts[0]?.reason ?? '';
  const sure = possible.filter(({ assumption }) => assumption === undefined);
  const calls = (sure.length > 0 ? sure : possible).map(({ call }) => call);
  return {
    bypass,
    calls,
    assumption: doubt ?? (sure.length > 0 ? undefined : possible[0]?.assumption),
  };
}

function verdictOn(call: DirectCall, bypass: Bypass): Verdict {
  const { reveal } = bypass;
  const readiness = readinessOf(reveal);
  if (!readiness || !contains(readiness.block, call.name))
    return { reason: `\`${reveal.key}\` is not revealed on every path` };
  if (isInsideWith(call.name))
    return { reason: 'a `with` statement can change what each name means at the call' };
  const isEarly = scheduleOf(reveal.object.owner).runsBefore(call.name, readiness.moment);
  if (isEarly === 'yes')
    return {
      reason: `${callerNameOf(call.name)} can also run before the public object has \`${reveal.key}\``,
    };
  const verdict = isPrototype(reveal.object) ? verdictOnThis(call, bypass) : {};
  if (verdict.reason !== undefined || isEarly === 'no') return verdict;
  return {
    assumption: `nothing runs ${callerNameOf(call.name)} before the public object has \`${reveal.key}\``,
  };
}

const typingFor = memo(typingOf);

function doubtAbout({ reveal, calls }: Bypass, values: Values): string | undefined {
  const { object, site, copy, key } = reveal;
  const callers = calls.flatMap(({ name }) => enclosingFunction(name) ?? []).map(nameOf);
  if (isMisusedOutside(reveal, new Set(callers), values))
    return `the module can work with what this file later puts in place of \`${key}\``;
  const isSentAway = ({ name }: DirectCall): boolean =>
    [...ancestorsOf(name)]
      .filter(isFunction)
      .some((fn) => !contains(fn, object.owner) && isTakenAsText(fn));
  if (calls.some(isSentAway))
    return `the text of the function that calls \`${key}\` is not run anywhere else`;
  if (object.isBorrowed && !isWrapper(object.owner))
    return 'each call of the factory has an object of its own';
  const later: readonly Node[] =
    site.type === 'Property' ? [...site.parent.properties, ...(copy?.arguments ?? [])] : [];
  const mayOverride = (node: Node): boolean =>
    node.range[0] > site.range[0] &&
    (node.type !== 'Property' || (node.computed && node.key.type === 'Identifier'));
  const mayDiffer = hasComputedWrites(object) || takesInOptions(object) || later.some(mayOverride);
  return mayDiffer
    ? `whatever else the module stores under \`${key}\` is meant for its own calls too`
    : undefined;
}

/** The name that the object has at all of `calls`, if it has one. */
function nameAt({ object, holder }: Reveal, calls: readonly DirectCall[]): string | undefined {
  const name =
    object.variable?.name ??
    (holder?.type === 'Identifier' && holder.name === 'exports' ? holder.name : undefined);
  const variable =
    object.variable ?? (holder && name !== undefined ? variableNamed(name, holder) : undefined);
  if (name === undefined || calls.some((call) => variableNamed(name, call.name) !== variable))
    return undefined;
  return object.variable || !holder || !isAssignedAfter(name, holder, object) ? name : undefined;
}

const assignmentsByName = memo((owner: Node) =>
  groupBy(nodesWithin(owner, 'AssignmentExpression'), ({ left }) =>
    left.type === 'Identifier' ? left.name : undefined,
  ),
);

function isAssignedAfter(name: string, holder: Node, { owner }: PublicObject): boolean {
  return (
    assignmentsByName(owner)
      .get(name)
      ?.some((each) => each.range[1] > holder.range[0]) ?? false
  );
}

function namingFor(reveal: Reveal, calls: readonly DirectCall[]): Naming | undefined {
  if (nameAt(reveal, calls) !== undefined) return undefined;
  const { object, holder } = reveal;
  if (holder ?? object.variable) return namingOfAlias(reveal);
  return typingFor(object).standsAlone ? namingOfLiteral(object) : namingOfOrigin(object);
}

function carryOut(plans: readonly Plan[]): Repair {
  const edits: Edit[] = [];
  const taken = new Set<string>();
  const routes = new Set<string>();
  for (const [object, ofObject] of groupBy(plans, ({ bypass }) => bypass.reveal.object)) {
    const typing = typingFor(object);
    // A name that is declared in one block does not reach into another.
    const newNames = new Map<Node | undefined, string>();
    for (const { bypass, calls } of ofObject.toSorted(
      (a, b) => a.bypass.reveal.at.range[0] - b.bypass.reveal.at.range[0],
    )) {
      const { reveal } = bypass;
      if (isPrototype(object)) {
        edits.push(...calls.flatMap((call) => routeThroughThis(call, bypass)));
        routes.add('this');
        continue;
      }
      const block = readinessOf(reveal)?.block;
      const name = nameAt(reveal, bypass.calls) ?? newNames.get(block) ?? newNameFor(object, taken);
      const naming = taken.has(name) ? undefined : namingFor(reveal, bypass.calls);
      if (typeof naming === 'function') {
        edits.push(
          ...naming(name, typing.annotation === undefined ? '' : `: ${typing.annotation}`),
        );
        newNames.set(block, name);
        taken.add(name);
      }
      const isCast = needsCast(typing, bypass);
      for (const call of calls) edits.push(...routeCall(call, bypass, name, isCast));
      routes.add(name);
    }
  }
  const [first] = plans;
  if (!first) return noRepair('no call can be routed');
  const others =
    plans.length > 1
      ? ` and ${String(plans.length - 1)} more revealed function${plans.length > 2 ? 's' : ''}`
      : '';
  const title = `Call \`${first.bypass.reveal.variable.name}\`${others} through ${[...routes].map((name) => `\`${name}\``).join(' and ')}`;
  // Merged once here, and not again for each of the findings that share it.
  return safe(title, [
    { ...mergeEdits(sourceOf(first.bypass.reveal.at).text, edits), parts: edits },
  ]);
}

function newNameFor({ owner }: PublicObject, taken: ReadonlySet<string>): string {
  return firstFreeName(
    ['api', 'publicApi'],
    (name) => !taken.has(name) && freshName(owner, name) === name,
  );
}
