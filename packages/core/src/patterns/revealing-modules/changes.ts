// What the whole project does to a public object and to one of its members.
import type { Answer, Found, Gap } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { expressionBehind } from '../../flow/frames.ts';
import { usesOfKind, type Use } from '../../flow/use.ts';
import { instanceOf, isNullish, prototypeFor, UNKNOWN, type Value } from '../../flow/value.ts';
import type { Assumption } from '../../proof/assumptions.ts';
import { closed } from '../../proof/obligation.ts';
import { keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import { valueWrittenBy } from '../../syntax/targets.ts';
import { ownerOf } from './owners.ts';
import type { Reveal } from './reveals.ts';

/** An object that is lost from view, as in an event, may come back to code that changes it. So no other gap is tolerated. */
export const ASSUMING: readonly Assumption[] = ['noOtherLoaders'];

/** A place that may write or delete the member. */
export interface Change {
  readonly at: Node;
  /** What an assignment, or a literal that is copied, stores under the very key. */
  readonly value?: Node | undefined;
}

/** The constructors whose prototype the object is. */
export function constructorsOf({ object, holder }: Reveal): Value[] {
  const { values } = object.flow;
  const stores = usesOfKind(object.uses, 'store').filter(({ key }) => key === 'prototype');
  const named = holder ? values.holdersAt(holder) : [];
  return [
    ...stores.flatMap((store) => values.holdersAt(store.holder)),
    ...named.flatMap((each) => (each.kind === 'prototype' ? each.of : [])),
  ];
}

/** The objects that have the member: the one that it is put on, and the instances of a prototype. */
const holdersOf = memo((reveal: Reveal): Value[] => {
  const { site, holder, copy, object } = reveal;
  const own = object.flow.values.holdersAt(holder ?? copy?.arguments[0] ?? site.parent);
  const inheriting = constructorsOf(reveal).flatMap((each) => [
    prototypeFor(each),
    instanceOf(each),
  ]);
  return [...new Set([...own, ...inheriting])].filter((each) => !isNullish(each));
});

/** All that the project does with the object that has the member. */
export const projectUsesOf = memo((reveal: Reveal): Answer<Use> => {
  const { flow, variable } = reveal.object;
  const holders = holdersOf(reveal);
  const answers = holders.filter((each) => each !== UNKNOWN).map((each) => flow.usesInSight(each));
  // An object that is another's to begin with is known by its name alone.
  const name = holders.some(({ kind }) => kind === 'unknown' || kind === 'external')
    ? variable?.defs[0]?.name
    : undefined;
  if (name) answers.push(flow.usesOfTarget(name, 'project'));
  const unknown: Gap[] = holders.includes(UNKNOWN) ? [{ at: reveal.at, why: 'caller' }] : [];
  return {
    found: answers.flatMap(({ found }) => found),
    gaps: [...unknown, ...answers.flatMap(({ gaps }) => gaps)],
  };
});

/** The places in the project that may change the member once it is revealed. */
export const changesOf = memo((reveal: Reveal): Answer<Change> => {
  const { key, site, copy, object } = reveal;
  const uses = projectUsesOf(reveal);
  const followed = uses.found.flatMap(({ item, basis }) =>
    changesBy(item, reveal).map((change) => ({ item: change, basis })),
  );
  // Once the object is out of view, no search could make a repair safe.
  const isLost = closed(uses.gaps, ASSUMING).kind === 'open';
  const named = holdersOf(reveal).map((holder) =>
    isLost ? object.flow.accessesOf(holder, key) : object.flow.changesTo(holder, key),
  );
  const written = named
    .flatMap(({ found }) => found)
    .filter(({ item, basis }) => item.kind !== 'read' && basis !== 'guess')
    .map(({ item: { at }, basis }): Found<Change> => ({
      item: { at, value: valueWrittenBy(at) },
      basis,
    }));
  const siblings: readonly Node[] = site.type === 'Property' ? site.parent.properties : [];
  const overriding = siblings
    .filter((each) => each.range[0] > site.range[0] && mayHaveKey(each, key, object.flow))
    .map((at): Found<Change> => ({ item: { at }, basis: 'code' }));

  const isOverwritten = (at: Node): boolean =>
    at !== copy && ownerOf(at) === object.owner && at.range[1] <= site.range[0];
  return {
    found: [...followed, ...written, ...overriding].filter(
      ({ item: { at } }) => at !== reveal.at && !isOverwritten(at),
    ),
    gaps: [...uses.gaps, ...named.flatMap(({ gaps }) => gaps)],
  };
});

function changesBy(use: Use, reveal: Reveal): Change[] {
  // What is written to a proxy lands on its target.
  if (use.kind === 'proxy') return [{ at: use.site }];
  if (use.kind !== 'write' && use.kind !== 'delete') return [];
  const { site: at, key } = use;
  if (key !== undefined && key !== reveal.key) return [];
  if (at.type === 'MemberExpression')
    return [{ at, value: key === undefined ? undefined : valueWrittenBy(at) }];
  return key === undefined && use.content ? changesByCopy(use, reveal) : [{ at }];
}

/** `Object.assign(object, first, second)` */
function changesByCopy({ site, at, frames }: Use, reveal: Reveal): Change[] {
  const { key, object } = reveal;
  const isCopying = site.type === 'CallExpression' && site.arguments[0] === at;
  if (!isCopying) return [{ at: site }];
  const { values } = object.flow;
  return site.arguments.slice(1).flatMap((argument): Change[] => {
    const source = expressionBehind(argument, frames);
    return (source ? values.holdersAt(source) : []).flatMap((each): Change[] => {
      if (isNullish(each)) return [];
      const members = object.flow.membersOf(each, key);
      if (each.kind !== 'object' || members.gaps.some(({ why }) => why !== 'reach'))
        return [{ at: site }];
      return members.found.map(({ item }) => ({
        at: item.site === reveal.at ? reveal.at : site,
        value: item.content?.kind === 'value' ? item.content.node : undefined,
      }));
    });
  });
}

/** True for a spread, and for a computed key that is not known to be another. */
function mayHaveKey(property: Node, key: string, { values }: Flow): boolean {
  if (property.type !== 'Property') return true;
  if (keyOf(property) !== undefined || property.key.type !== 'Identifier') return false;
  return values.stringsOf(property.key)?.includes(key) ?? true;
}
