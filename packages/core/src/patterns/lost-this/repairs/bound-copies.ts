// The ways in which a bound copy differs from its function, apart from the receiver.
import type { Access } from '../../../flow/accesses.ts';
import type { Answer } from '../../../flow/answer.ts';
import { mixinsOf, valuesHeldBy, writesTo, type Member } from '../../../flow/backward/members.ts';
import type { Flow } from '../../../flow/flow.ts';
import { usesOfKind, type Use, type Uses } from '../../../flow/use.ts';
import { isNullish, UNKNOWN, type Possible, type Value } from '../../../flow/value.ts';
import type { Assumption } from '../../../proof/assumptions.ts';
import { HOLDS, noneIn, worstOf, type Check, type Obligation } from '../../../proof/obligation.ts';
import { guardsOf } from '../../../syntax/guards.ts';
import { keyOf } from '../../../syntax/keys.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { isNothing } from '../../../syntax/reads.ts';
import { parentOf } from '../../../syntax/wrappers.ts';
import { everyMemberOf } from './binding-time.ts';
import { kinshipOf, type Mention } from './same-function.ts';

const PLAIN_USERS: readonly Assumption[] = ['plainCallees', 'noOtherLoaders'];

/** What a bound copy has just as its function does. */
const KEPT_PROPERTIES = new Set(['length', 'call', 'apply', 'bind']);

function looksIntoFunction(use: Use): boolean {
  if (use.kind === 'read') return !KEPT_PROPERTIES.has(use.key ?? '');
  // `'prototype' in f`
  if (use.kind === 'test') return use.key !== undefined && !KEPT_PROPERTIES.has(use.key);
  return use.kind === 'convert' || use.kind === 'construct' || use.kind === 'inherit';
}

export function isOnlyCalled(name: string, usesOf: (flow: Flow) => Uses): Obligation {
  return {
    claim: `nothing depends on the text of \`${name}\`, on its being async or a constructor, or on a property such as \`name\`, which becomes "bound ${name}"`,
    assuming: PLAIN_USERS,
    check(flow) {
      const uses = usesOf(flow);
      // What is under a computed key is seldom this function.
      const found = uses.found.filter(({ item, basis }) => basis !== 'guess' || 'row' in item);
      const faultIn = (use: Use): Node | undefined =>
        looksIntoFunction(use) ? use.site : undefined;
      return noneIn({ found, gaps: uses.gaps }, faultIn, PLAIN_USERS);
    },
  };
}

/** `Job.prototype.run.label = 'run'`, which code out of view may look for. */
export function hasNoProperties(name: string, mentions: Answer<Mention>): Obligation {
  return {
    claim: `nothing reads a property of \`${name}\` from the bound copy`,
    check: () =>
      noneIn(
        { found: mentions.found.filter(({ basis }) => basis !== 'guess'), gaps: mentions.gaps },
        ({ uses }) => usesOfKind(uses, 'write').find(({ frames }) => frames.length === 0)?.site,
      ),
  };
}

/** `delete a.run` and `a[name] = null` */
function isCleared({ at, kind }: Access): boolean {
  const write = kind === 'write' ? parentOf(at) : undefined;
  return kind === 'delete' || (write?.type === 'AssignmentExpression' && isNothing(write.right));
}

/** `Object.assign(this, options)`, where a caller passes `{ done: false }` to switch the method off. */
function overwritesOf(holder: Value, name: string, flow: Flow): Check[] {
  const values = flow.at('project');
  // `for (const key in options) this[key] = options[key];`
  const loops = writesTo(holder, undefined, flow.values).flatMap(({ site, content: { node } }) =>
    node?.type === 'MemberExpression' && node.computed ? { site, source: node.object } : [],
  );
  return [...mixinsOf(holder, flow.values), ...loops].map(({ site, source }) => {
    const isOff = values
      .possible(source)
      .flatMap((each) => values.members(each, name))
      .some((member) => valuesHeldBy(member, values).some(({ kind }) => kind === 'primitive'));
    return isOff ? { kind: 'fails', at: site } : HOLDS;
  });
}

/** `bind` throws where the function is missing, and passing it on did not. */
export function isAlwaysThere(at: Node, holders: Possible, name: string): Obligation {
  const isTested = guardsOf(at).some(
    ({ test, isTrue }) => isTrue && keyOf(test) === name && kinshipOf(test, at) === 'same',
  );
  return {
    claim: `\`${name}\` exists whenever this runs`,
    check(flow) {
      if (isTested) return { kind: 'holds' };
      const mayBeEmpty = (member: Member): boolean =>
        (member.site !== undefined && 'optional' in member.site && member.site.optional === true) ||
        (member.content?.kind === 'value' && valuesHeldBy(member, flow.values).some(isNullish));
      const checks = holders
        .filter((holder) => !isNullish(holder))
        .flatMap((holder) => {
          if (holder === UNKNOWN) return { kind: 'doubted', at } as const;
          const members = everyMemberOf(holder, name, flow);
          // One caller of several passes an object without it.
          if (members.found.length + members.gaps.length === 0)
            return { kind: 'fails', at } as const;
          const homes = new Set([holder, ...members.found.map(({ item }) => item.holder)]);
          return [
            noneIn(members, (each) => (mayBeEmpty(each) ? each.site : undefined), [
              'gentleCallees',
            ]),
            ...overwritesOf(holder, name, flow),
            ...[...homes].map((home) =>
              noneIn(flow.changesTo(home, name), (each) => (isCleared(each) ? each.at : undefined)),
            ),
          ];
        });
      return worstOf(checks);
    },
  };
}
