import { invocationOf, type Invocation } from '../syntax/functions.ts';
import type { FunctionNode, Node } from '../syntax/nodes.ts';
import { weakest, type Answer, type Found, type Reach } from './answer.ts';
import type { Flow } from './flow.ts';
import type { Escape, Receiver, UseOf } from './use.ts';
import { instanceOf } from './value.ts';

/** One place that runs a function. */
export interface CallSite {
  readonly use: UseOf<'call' | 'construct'>;
  /** Absent where a model says that it is called, and so its arguments are not in the code. */
  readonly invocation: Invocation | undefined;
  /** What a bound copy was bound to, or else what the call gives. `new` gives its own. */
  readonly receiver: Receiver;
}

/** The calls among the uses of a function and of its bound copies. */
export function findCallers(fn: FunctionNode, reach: Reach, flow: Flow): Answer<CallSite, Escape> {
  const found: Found<CallSite>[] = [];
  const gaps: Escape[] = [];
  const copies = new Map<Node, UseOf<'bind'> | undefined>([[fn, undefined]]);
  // A map visits what is added to it while it is walked.
  for (const [start, bind] of copies) {
    const uses = flow.usesOf(start, reach);
    gaps.push(...uses.gaps.flatMap((gap) => settled(gap, reach, flow)));
    for (const { item: use } of uses.found) {
      const basis = weakest(use.basis, bind?.basis ?? 'code');
      if (use.kind === 'call') {
        found.push({
          item: { use, invocation: use.invocation, receiver: bind?.receiver ?? use.receiver },
          basis,
        });
      } else if (use.kind === 'construct') {
        found.push({
          item: { use, invocation: invocationOf(use.site), receiver: { kind: 'chosen' } },
          basis,
        });
      } else if (use.kind === 'bind' && isWholeCopy(use)) {
        if (!copies.has(use.site)) copies.set(use.site, bind ?? use);
      } else if (use.kind === 'bind' || use.kind === 'inherit' || use.kind === 'proxy') {
        // Arguments are shifted, or come by `super(…)` or a trap.
        gaps.push({ ...use, why: 'syntax' });
      }
    }
  }
  return { found, gaps };
}

function isWholeCopy({ site, at }: UseOf<'bind'>): boolean {
  return site.arguments.length <= 1 && !site.arguments.some((each) => each === at);
}

/** Unseen code can call a method only where it gets hold of an instance. */
function settled(gap: Escape, reach: Reach, flow: Flow): readonly Escape[] {
  const { holder } = gap;
  if (gap.why !== 'member' || !holder || reach !== 'project') return [gap];
  const { gaps } = flow.usesOf(holder.kind === 'prototype' ? instanceOf(holder.of) : holder, reach);
  return gaps.filter(({ why }) => why !== 'member');
}
