// What must hold for a member to move from a prototype to each instance.
import { isWithin } from '../../syntax/source-file.ts';
import type { Edit } from '../../edits/edit.ts';
import { appendStatement, insertStatementBefore } from '../../edits/statements.ts';
import { canComplete } from '../../syntax/completion.ts';
import type { Flow } from '../../flow/flow.ts';
import type { Use } from '../../flow/use.ts';
import { instanceOf, nodeOf, prototypeFor } from '../../flow/value.ts';
import { noneIn, nothingAt, noUse, worstOf, type Obligation } from '../../proof/obligation.ts';
import { resultsOf } from '../../syntax/functions.ts';
import { calledNameOf } from '../../syntax/keys.ts';
import { isCall, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { type Constructor } from './constructors.ts';

const assuming = ['noOtherLoaders'] as const;

/** The own keys of an instance are not looked at. */
export function gainsKeyUnnoticed({ value }: Constructor, name: string): Obligation {
  const notices = (use: Use): boolean => {
    if (use.kind === 'test') return use.key === name && use.row !== undefined;
    return ['copy', 'enumerate', 'proxy', 'serialize'].includes(use.kind);
  };
  return noUse(instanceOf(value), notices, {
    claim: `nothing lists, copies or clones the keys of an instance, which gains \`${name}\``,
    assuming,
  });
}

/** `site` is the write that goes. */
export function leavesPrototype(constructor: Constructor, name: string, site: Node): Obligation[] {
  const { value, fn } = constructor;
  const isElsewhere = (node: Node): boolean => !isWithin(site, node);
  const reachesPrototype = (use: Use): boolean =>
    use.kind === 'read'
      ? use.key === '__proto__' || use.key === 'constructor'
      : isCall(use.site) && calledNameOf(use.site) === 'getPrototypeOf';
  const isOnPrototype = (object: Node, { values }: Flow): boolean =>
    values
      .possible(object)
      .some(
        (each) => each.kind === 'prototype' && values.chainOf(each).includes(prototypeFor(value)),
      );
  const isBareCall = (use: Use): boolean =>
    use.kind === 'call' && use.receiver.kind !== 'given' && resultsOf(fn).length === 0;
  const changes = (use: Use): boolean =>
    use.kind === 'write' || use.kind === 'delete'
      ? (use.key ?? name) === name
      : use.kind === 'lock';
  const claim = `every object that needs \`${name}\` comes from the constructor`;
  return [
    {
      claim: `no subclass elsewhere overrides \`${name}\``,
      refusal: `a member on the instance would hide a subclass's \`${name}\``,
      check: (flow) =>
        noneIn(
          flow.heirsOf(value, 'project'),
          (heir) =>
            flow.values
              .members(prototypeFor(heir), name)
              .find((member) => member.site && isElsewhere(member.site))?.site,
          assuming,
        ),
    },
    {
      claim: `nothing uses \`${name}\` on the prototype`,
      refusal: `other code uses \`${name}\` on the prototype`,
      check: (flow) =>
        noneIn(flow.accessesOf(prototypeFor(value), name, 'project'), ({ at, object }) =>
          isElsewhere(at) && isOnPrototype(object, flow) ? at : undefined,
        ),
    },
    {
      claim,
      check: (flow) =>
        worstOf([
          // A class runs the constructor of its base. Any other heir need not.
          noneIn(
            flow.heirsOf(value, 'project'),
            (heir) => (heir.kind === 'class' ? undefined : (nodeOf(heir) ?? site)),
            assuming,
          ),
          noUse(prototypeFor(value), (use) => use.kind === 'copy' || use.kind === 'enumerate', {
            claim,
            assuming,
          }).check(flow),
        ]),
    },
    noUse(instanceOf(value), (use) => reachesPrototype(use) && isElsewhere(use.site), {
      claim,
      assuming,
    }),
    noUse(value, isBareCall, {
      claim: `\`${constructor.name}\` is always called with \`new\``,
      assuming,
    }),
    nothingAt(
      ({ values }) =>
        values
          .parentsOf(prototypeFor(value))
          .flatMap((parent) => values.members(parent, name))
          .find((member) => member.site)?.site,
      { claim: `nothing relies on the inherited \`${name}\`` },
    ),
    gainsKeyUnnoticed(constructor, name),
    noUse(instanceOf(value), changes, {
      claim: `no other code locks an instance, or writes or deletes its \`${name}\``,
      assuming,
    }),
  ];
}

/** Puts a statement first in a constructor, behind its directives and a guard for a forgotten `new`. */
export function insertFirst({ body }: FunctionNode, code: string): Edit {
  if (body.type !== 'BlockStatement') throw new Error('A constructor has a block');
  const isLeading = (statement: Node): boolean =>
    statement.type === 'IfStatement'
      ? !canComplete(statement.consequent) && !statement.alternate
      : statement.type === 'ExpressionStatement' && typeof statement.directive === 'string';
  const first = body.body.find((statement) => !isLeading(statement));
  return first ? insertStatementBefore(first, code) : appendStatement(body, code);
}
