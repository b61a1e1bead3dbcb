import { replace } from '../../edits/edit.ts';
import { groupedRangeOf, hasCommentIn } from '../../edits/tokens.ts';
import { nothingAt, noUse } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { instanceOf } from '../../flow/value.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { resultsOf, returnsOf, thisParameterOf } from '../../syntax/functions.ts';
import { callOf } from '../../syntax/keys.ts';
import { isClass, runsBefore, type Node } from '../../syntax/nodes.ts';
import { isWithin, nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { leavesPrototype } from './own-member.ts';
import type { SharedMethod } from './shared-methods.ts';

function isInstance(result: Node): boolean {
  const { type } = unwrap(result);
  return type === 'ThisExpression' || type === 'NewExpression';
}

/** `Ticket.prototype.take = …` becomes `this.take = …`. */
export function moveToInstance({ constructor, site, name }: SharedMethod): Offer {
  const { fn, node, value, isDelegated } = constructor;
  const target =
    site.type === 'AssignmentExpression' && site.operator === '=' ? unwrap(site.left) : undefined;
  if (target?.type !== 'MemberExpression' || name === undefined)
    return noRepair('the method is not written by a plain assignment');
  // The guard for a forgotten `new` is no early exit.
  const hasEarlyExit = returnsOf(fn).some(
    (each) => runsBefore(each, site) && each.argument?.type !== 'NewExpression',
  );
  if (site.parent?.parent !== fn.body || hasEarlyExit)
    return noRepair('the constructor does not write the method for every instance');
  if (!resultsOf(fn).every(isInstance))
    return noRepair('the constructor may return another object');
  if (nodesWithin(fn, 'Super').some((each) => callOf(each) && runsBefore(site, each)))
    return noRepair('`this` does not exist before the call of `super`');
  const source = sourceOf(site);
  if (hasCommentIn(source, groupedRangeOf(target.object)))
    return noRepair('a comment stands inside the assignment');

  // In `(Ticket.prototype as any).take` the cast stays.
  const prototype = unwrap(target.object);
  const isTyped = isClass(node) || (thisParameterOf(fn) && prototype !== target.object);
  return propose(
    `Put \`${name}\` on the instance`,
    [replace(prototype, 'this')],
    [
      nothingAt(() => (isTypeScript(source) && !isTyped ? target : undefined), {
        claim: `the type of \`this\` has \`${name}\``,
      }),
      nothingAt(() => (isDelegated ? fn : undefined), {
        claim: `every instance is set up before it needs \`${name}\``,
      }),
      noUse(
        instanceOf(value),
        (use) => use.kind === 'lock' && isWithin(fn, use.site) && runsBefore(use.site, site),
        {
          claim: 'the instance takes new properties',
          refusal: 'the instance takes no new properties by then',
          assuming: ['gentleCallees', 'noOtherLoaders', 'consumersWantInstances'],
        },
      ),
      ...leavesPrototype(constructor, name, site),
    ],
  );
}
