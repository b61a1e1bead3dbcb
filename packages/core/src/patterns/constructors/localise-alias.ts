import { insertBefore, replace } from '../../edits/edit.ts';
import { styleOf } from '../../edits/layout.ts';
import type { Values } from '../../flow/backward/values.ts';
import { mentionsOfGlobal } from '../../flow/globals.ts';
import { instanceOf } from '../../flow/value.ts';
import { HOLDS, noneIn, nothingAt, type Obligation } from '../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../proof/repair.ts';
import { isClassicScript, isTypeScript } from '../../syntax/dialect.ts';
import { contains, runsBefore, type Node } from '../../syntax/nodes.ts';
import { thisOwnerOf } from '../../syntax/receivers.ts';
import { exportsDeclaring, writesOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf } from '../../syntax/source-file.ts';
import type { SharedAlias } from './shared-aliases.ts';

/** Declares the alias in the constructor, and has the methods outside it use their own `this`. */
export function localiseAlias(alias: SharedAlias, values: Values): Offer {
  const { constructor, site, name, variable, reads, misreads } = alias;
  const { fn, value } = constructor;
  if (site.parent.type !== 'ExpressionStatement' || site.parent.parent !== fn.body)
    return noRepair('the assignment is no statement of its own');
  if (reads.some((read) => fn.params.some((parameter) => contains(parameter, read))))
    return noRepair(`a parameter reads \`${name}\`, and cannot see a variable of the body`);
  const outside = reads.filter((read) => !contains(fn, read));
  if (outside.some((read) => !misreads.includes(read)))
    return noRepair(`code outside the instance reads \`${name}\` too`);
  const hasInstance = (read: Node): boolean =>
    values.receiverIn(thisOwnerOf(read)).includes(instanceOf(value)) &&
    read.parent?.type !== 'Property';
  if (!outside.every(hasInstance))
    return noRepair(
      `a callback in a method reads \`${name}\`, and has no \`this\` to use in its place`,
    );
  const writes = variable ? writesOf(variable) : [];
  if (writes.some((write) => write !== site.left && contains(fn, write)))
    return noRepair(`the constructor assigns \`${name}\` twice`);

  const source = sourceOf(site);
  const earlierCall = nodesWithin(fn.body, 'CallExpression').find(
    (call) => runsBefore(call, site) && call.callee.type !== 'Super',
  );
  // A function declaration is there from the start.
  const mayReadEarly = (read: Node): boolean =>
    read.range[0] < site.range[0] ||
    nodesWithin(fn.body, 'FunctionDeclaration').some((each) => contains(each, read));
  return propose(
    `Declare \`${name}\` in the constructor${outside.length > 0 ? ', and use `this` in the methods' : ''}`,
    [
      insertBefore(site.parent, `${styleOf(source).constant} `),
      ...outside.map((read) => replace(read, 'this')),
    ],
    [
      nothingAt(() => outside[0], { claim: 'the methods are always called on their instance' }),
      nothingAt(() => (isTypeScript(source) ? site.left : undefined), {
        claim: `the outer \`${name}\` may be left unused`,
      }),
      nothingAt(() => (reads.some(mayReadEarly) ? earlierCall : undefined), {
        claim: `nothing reads \`${name}\` before the constructor sets it`,
      }),
      isReadOnlyHere(alias),
    ],
  );
}

function isReadOnlyHere({ site, name, variable }: SharedAlias): Obligation {
  const source = sourceOf(site);
  const [statement] = variable ? exportsDeclaring(variable) : [];
  const isGlobal =
    !variable || (variable.scope.block.type === 'Program' && isClassicScript(source));
  const isElsewhere = (at: Node): boolean => at.type !== 'Identifier' || sourceOf(at) !== source;
  return {
    claim: `no other file reads \`${name}\``,
    check(flow) {
      if (statement) return { kind: 'fails', at: statement };
      if (!isGlobal) return HOLDS;
      if (flow.project.isPublic(source)) return { kind: 'open', gap: { at: site, why: 'global' } };
      return noneIn(mentionsOfGlobal(name, flow), ({ at }) => (isElsewhere(at) ? at : undefined));
    },
  };
}
