// A bound copy is another function. That shows wherever the original is looked for.
import type { Answer, Found, Gap } from '../../../flow/answer.ts';
import { usesOfKind, type Use, type Uses } from '../../../flow/use.ts';
import { matchListenerCall } from '../listeners/listener-calls.ts';
import { keyOf } from '../../../syntax/keys.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { mayTravel } from '../../../syntax/reads.ts';
import { sourceOf } from '../../../syntax/source-file.ts';
import { isTakenFromPrototype, kinshipOf, type Mention } from './same-function.ts';

/** The other mentions of a function that is to be bound. */
export interface Twins {
  /** Those of the same file whose identity counts, and which can be given the copy. */
  readonly compared: readonly Node[];
  /** Those whose identity counts, and which no edit here can reach. */
  readonly distant: readonly Found<Node>[];
  /** Those that pass it on as the one to be bound does, that one included. */
  readonly passed: readonly Node[];
  readonly gaps: readonly Gap[];
}

/** True when something may hold on to a function and look for it again. A visit or a timer does not. */
export function mayBeLookedFor(uses: Uses): boolean {
  const keeps = ({ item }: Found<Use>): boolean =>
    item.kind === 'compare' ||
    item.kind === 'attribute' ||
    (item.kind === 'call' && item.when !== 'now' && item.receiver.kind !== 'none');
  return uses.gaps.length > 0 || uses.found.some(keeps);
}

/** The places that compare the function, or take it to remove a listener. */
export function comparisonsIn(uses: Uses): Node[] {
  const removals = usesOfKind(uses, 'pass').filter(
    ({ site, path }) => path.length === 0 && matchListenerCall(site)?.kind === 'removal',
  );
  return [...usesOfKind(uses, 'compare'), ...removals].map(({ site }) => site);
}

/** `f.call(other)` and `f.bind(other)` in the function that names `f`. */
export function isGivenReceiver(use: Use): boolean {
  if (use.frames.length > 0) return false;
  const isExplicit = use.kind === 'bind' || (use.kind === 'call' && isLent(use));
  return isExplicit && use.receiver.kind === 'given';
}

function isLent({ site }: Use): boolean {
  const name = site.type === 'CallExpression' ? keyOf(site.callee) : undefined;
  return name === 'call' || name === 'apply';
}

export function twinsOf(fn: Node, mentions: Answer<Mention>): Twins {
  const [compared, passed]: [Node[], Node[]] = [[], [fn]];
  const distant: Found<Node>[] = [];
  for (const { item, basis } of mentions.found) {
    const { at } = item;
    const isHere = sourceOf(at) === sourceOf(fn);
    const kinship = isHere ? kinshipOf(fn, at) : undefined;
    // `Base.prototype.run` is no method of another instance.
    const isOfPrototype = isTakenFromPrototype(at);
    if (at === fn || at === fn.parent || (kinship === 'other' && !isOfPrototype)) continue;
    const isEditable = isHere && at.type === fn.type && keyOf(at) === keyOf(fn) && !isOfPrototype;
    if (comparisonsIn(item.uses).length > 0) {
      if (isEditable) compared.push(at);
      else distant.push({ item: at, basis });
    } else if (isEditable && kinship === 'same' && isPassedAlone(item)) {
      passed.push(at);
    }
  }
  return { compared, distant, passed, gaps: mentions.gaps };
}

function isPassedAlone({ at, uses }: Mention): boolean {
  const all = uses.found.map(({ item }) => item);
  return mayTravel(at) && !all.some(isGivenReceiver) && all.some(({ kind }) => kind !== 'test');
}
