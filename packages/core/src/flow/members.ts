import { propertyWritesIn } from '../syntax/property-writes.ts';
import type { Node } from '../syntax/nodes.ts';
import { mayBeGlobalOf, mayReach } from './accesses.ts';
import { gapsOfUnread, type Answer, type Found, type Gap, type Reach } from './answer.ts';
import { isSelfAssignment, mixinsOf, writesTo, type Member } from './backward/members.ts';
import type { Values } from './backward/values.ts';
import type { Flow } from './flow.ts';
import { nodeOf, UNKNOWN, type Value } from './value.ts';

/** The places that give `holder[key]` its value. At `project` reach, the writes of every file count. */
export function findMembersOf(
  holder: Value,
  key: string,
  reach: Reach,
  flow: Flow,
): Answer<Member> {
  const values = flow.at(reach === 'project' ? 'imports' : reach);
  const { result: near, basis } = flow.evidence.explained(() => values.members(holder, key));
  const found = near.map((item) => ({ item, basis }));
  const at = nodeOf(holder) ?? flow.entry.program;
  const gaps = values.chainOf(holder).flatMap((link) => gapsOfLink(link, at, values));
  if (reach !== 'project') return { found, gaps: [...gaps, { at, why: 'reach' }] };

  const { sources, unread } = flow.project.filesMentioning(key);
  const writes = sources
    .flatMap((source) => propertyWritesIn(source).byName.get(key) ?? [])
    .filter(({ site }) => !isSelfAssignment(site) && !near.some((member) => member.site === site));
  const far = writes.flatMap((write): Found<Member>[] => {
    const { possible, basis } = values.explained(() => values.throughCallers.holdersOf(write));
    const item = { holder, site: write.site, content: write.content };
    const isRelated = (each: Value): boolean =>
      each !== UNKNOWN &&
      (mayReach(holder, each, values) ||
        (each.kind === 'instance' && mayReach(each, holder, values)));
    if (possible.some(isRelated)) return [{ item, basis }];
    const isUnseen = possible.some((each) => each === UNKNOWN || mayBeGlobalOf(each, holder));
    return isUnseen ? [{ item, basis: 'guess' }] : [];
  });
  return { found: [...found, ...far], gaps: [...gaps, ...gapsOfUnread(at, unread)] };
}

/** Why one object of a chain of prototypes may have members that are not in view. */
function gapsOfLink(link: Value, at: Node, values: Values): Gap[] {
  if (link.kind === 'builtin' || link.kind === 'native' || link.kind === 'primitive') return [];
  if (link === UNKNOWN || link.kind === 'external' || link.kind === 'proxy')
    return [{ at, why: 'callee' }];
  const spreads =
    link.kind === 'object' && link.node.type === 'ObjectExpression'
      ? link.node.properties.filter((each) => each.type === 'SpreadElement')
      : [];
  const copies = [
    ...spreads.map((site) => ({ site, source: site.argument })),
    ...mixinsOf(link, values),
  ];
  const unseen = copies.filter(({ source }) =>
    values.possible(source).some(({ kind }) => kind === 'unknown' || kind === 'external'),
  );
  return [...writesTo(link, undefined, values), ...unseen].map(({ site }) => ({
    at: site,
    why: 'computed',
  }));
}
