import { weakest, type Answer, type Basis, type Reach } from './answer.ts';
import type { Flow } from './flow.ts';
import { expressionBehind } from './frames.ts';
import { usesOfKind, type Escape, type UseOf } from './use.ts';
import { prototypeFor, UNKNOWN, type Possible, type Value } from './value.ts';

/** The classes, constructors and objects that inherit from `base` or from its prototype, at any remove. */
export function findHeirs(base: Value, reach: Reach, flow: Flow): Answer<Value, Escape> {
  const heirs = new Map<Value, Basis>([[base, 'code']]);
  const gaps: Escape[] = [];
  // A map visits what is added to it while it is walked.
  for (const [parent, basis] of heirs) {
    for (const start of [parent, prototypeFor(parent)].filter((each) => each !== UNKNOWN)) {
      const uses = flow.usesOf(start, reach);
      if (start === parent) gaps.push(...uses.gaps);
      // `Child.prototype = new Parent()`
      const built = usesOfKind(uses, 'construct').filter(
        ({ site }) => site.parent.type === 'AssignmentExpression',
      );
      const links = [uses, ...built.map(({ site }) => flow.usesOf(site, 'file'))].flatMap((each) =>
        usesOfKind(each, 'inherit'),
      );
      for (const use of links) {
        for (const heir of heirsAt(use, flow)) {
          if (heir === UNKNOWN) gaps.push({ ...use, why: 'holder' });
          else if (!heirs.has(heir)) heirs.set(heir, weakest(basis, use.basis));
        }
      }
    }
  }
  heirs.delete(base);
  return { found: [...heirs].map(([item, basis]) => ({ item, basis })), gaps };
}

function heirsAt({ heir, frames }: UseOf<'inherit'>, { values }: Flow): Possible {
  const node = heir && expressionBehind(heir, frames);
  return (node ? values.passedTo(node) : [UNKNOWN]).map((each) =>
    each.kind === 'prototype' ? each.of : each,
  );
}
