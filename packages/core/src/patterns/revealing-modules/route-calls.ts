import { mergeEdits, type Edit } from '../../edits/edit.ts';
import { firstFreeName, freshName } from '../../edits/names.ts';
import { judge } from '../../proof/judge.ts';
import { unprovable, type Obligation } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { isClassicScript } from '../../syntax/dialect.ts';
import { cached, groupBy, memo } from '../../syntax/memo.ts';
import { contains, isFunction, type Node } from '../../syntax/nodes.ts';
import { isInsideWith, variableNamed } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { Bypass, DirectCall } from './bypasses.ts';
import { callerNameOf } from './caller-names.ts';
import {
  namingOfAlias,
  namingOfLiteral,
  namingOfOrigin,
  readinessOf,
  type Naming,
} from './naming.ts';
import { assignmentsTo } from './origins.ts';
import type { PublicObject } from './public-objects.ts';
import type { Reveal } from './reveals.ts';
import { servesAsPrototype } from './roles.ts';
import { routeObligations } from './route-obligations.ts';
import { obligationsOnThis, routeThroughThis } from './route-through-this.ts';
import { feedsInferredType, needsCast, steersControlFlow, typingOf } from './route-types.ts';
import { routeCall } from './routes.ts';
import { scheduleOf } from './schedule.ts';

/** The calls of one function that a repair routes, and what must be true for that. */
interface Plan {
  readonly bypass: Bypass;
  readonly calls: readonly DirectCall[];
  readonly obligations: readonly Obligation[];
}

/**
 * The repair for each of the bypasses of one owner. Their calls are interleaved, so repairs of their own would overlap
 * and take a pass each. The safe ones therefore share one repair, which routes them all.
 */
export function routeCalls(bypasses: readonly Bypass[]): (bypass: Bypass) => Offer {
  const planOf = cached(planFor);
  const isSafe = cached(
    (plan: Plan) => judge(carryOut([plan]), plan.bypass.reveal.object.flow).kind === 'safe',
  );
  const shared = cached((all: readonly Bypass[]): Offer =>
    carryOut(
      all
        .map(planOf)
        .filter((plan) => typeof plan !== 'string')
        .filter(isSafe),
    ),
  );
  return (bypass) => {
    const plan = planOf(bypass);
    if (typeof plan === 'string') return noRepair(plan);
    return bypasses.includes(bypass) && isSafe(plan) ? shared(bypasses) : carryOut([plan]);
  };
}

const typingFor = memo(typingOf);

/** A plan, or the reason why there is none. */
function planFor(bypass: Bypass): Plan | string {
  const { reveal } = bypass;
  const { at, key, object, variable } = reveal;
  if (bypass.hasRivals) return `\`${variable.name}\` is revealed on more than one object`;
  if (isFunction(object.origin) && (key === 'name' || key === 'length'))
    return `the \`${key}\` of a function cannot be assigned`;
  if (steersControlFlow(bypass))
    return `TypeScript follows the return type of \`${variable.name}\` only in a direct call`;
  const naming = servesAsPrototype(object) ? undefined : namingFor(reveal, bypass.calls);
  if (typeof naming === 'string') return naming;
  const typing = servesAsPrototype(object) ? {} : typingFor(object);
  const inferred = typing.isChecked ? bypass.calls.find(feedsInferredType) : undefined;
  if (inferred)
    return `TypeScript could not infer the type of the object while ${callerNameOf(inferred.name)} has no written return type`;
  const addsGlobal = naming && object.owner.type === 'Program' && isClassicScript(sourceOf(at));

  const all = bypass.calls.map((call) => ({ call, needs: obligationsOfCall(call, bypass) }));
  const possible = all.flatMap(({ call, needs }) =>
    typeof needs === 'string' ? [] : { call, needs },
  );
  const refusal = all.map(({ needs }) => needs).find((needs) => typeof needs === 'string');
  if (possible.length === 0) return refusal ?? '';
  // A call that is in doubt does not hold back the others.
  const sure = possible.filter(({ needs }) =>
    needs.every(({ check }) => check(object.flow).kind === 'holds'),
  );
  const chosen = sure.length > 0 ? sure : possible;
  const obligations = [
    ...(addsGlobal ? [unprovable(at, 'no other script uses the new top-level name')] : []),
    ...(typing.assumption === undefined ? [] : [unprovable(at, typing.assumption)]),
    ...chosen.flatMap(({ needs }) => needs),
    ...routeObligations(bypass),
  ];
  return {
    bypass,
    calls: chosen.map(({ call }) => call),
    // The shared repair is judged again for each of its findings.
    obligations: obligations.map((each) => ({ ...each, check: cached(each.check) })),
  };
}

/** What must be true to route one call, or the reason why it cannot be. */
function obligationsOfCall(call: DirectCall, bypass: Bypass): Obligation[] | string {
  const { key, object } = bypass.reveal;
  const readiness = readinessOf(bypass.reveal);
  if (!readiness || !contains(readiness.block, call.name))
    return `\`${key}\` is not revealed on every path`;
  if (isInsideWith(call.name))
    return 'a `with` statement can change what each name means at the call';
  const caller = callerNameOf(call.name);
  const isEarly = scheduleOf(object).runsBefore(call.name, readiness.moment);
  if (isEarly === 'yes') return `${caller} can also run before the public object has \`${key}\``;
  const needs = servesAsPrototype(object) ? obligationsOnThis(call, bypass) : [];
  if (typeof needs === 'string' || isEarly === 'no') return needs;
  const claim = `nothing runs ${caller} before the public object has \`${key}\``;
  return [unprovable(call.name, claim), ...needs];
}

/** The name that the object has at all of `calls`, if it has one. */
function objectNameAt(
  { object, holder }: Reveal,
  calls: readonly DirectCall[],
): string | undefined {
  const name =
    object.variable?.name ??
    (holder?.type === 'Identifier' && holder.name === 'exports' ? holder.name : undefined);
  const variable =
    object.variable ?? (holder && name !== undefined ? variableNamed(name, holder) : undefined);
  if (name === undefined || calls.some((call) => variableNamed(name, call.name) !== variable))
    return undefined;
  const isReplaced =
    holder && assignmentsTo(holder).some(({ range }) => range[1] > holder.range[0]);
  return object.variable || !isReplaced ? name : undefined;
}

function namingFor(reveal: Reveal, calls: readonly DirectCall[]): Naming | undefined {
  if (objectNameAt(reveal, calls) !== undefined) return undefined;
  const { object, holder } = reveal;
  if (holder ?? object.variable) return namingOfAlias(reveal);
  return typingFor(object).standsAlone ? namingOfLiteral(object) : namingOfOrigin(object);
}

function carryOut(plans: readonly Plan[]): Offer {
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
      if (servesAsPrototype(object)) {
        edits.push(...calls.flatMap((call) => routeThroughThis(call, bypass)));
        routes.add('this');
        continue;
      }
      const block = readinessOf(reveal)?.block;
      const name =
        objectNameAt(reveal, bypass.calls) ?? newNames.get(block) ?? newNameFor(object, taken);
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
  const [obligation, ...more] = plans.flatMap(({ obligations }) => obligations);
  if (!first || !obligation) return noRepair('no call can be routed');
  const others =
    plans.length > 1
      ? ` and ${String(plans.length - 1)} more revealed function${plans.length > 2 ? 's' : ''}`
      : '';
  const title = `Call \`${first.bypass.reveal.variable.name}\`${others} through ${[...routes].map((name) => `\`${name}\``).join(' and ')}`;
  // Merged once here, and not again for each of the findings that share it.
  const edit = { ...mergeEdits(sourceOf(first.bypass.reveal.at).text, edits), parts: edits };
  return propose(title, [edit], [obligation, ...more]);
}

function newNameFor({ owner }: PublicObject, taken: ReadonlySet<string>): string {
  return firstFreeName(
    ['api', 'publicApi'],
    (name) => !taken.has(name) && freshName(owner, name) === name,
  );
}
