import { insertAt, type Edit } from '../../../edits/edit.ts';
import { styleOf } from '../../../edits/layout.ts';
import {
  findToken,
  groupedRangeOf,
  hasCommentIn,
  nextTokenAt,
  previousTokenEnd,
} from '../../../edits/tokens.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { nothingAt, noUse, unprovable } from '../../../proof/obligation.ts';
import { noRepair, propose, type Offer } from '../../../proof/repair.ts';
import { isEsModule, isTypeScript } from '../../../syntax/dialect.ts';
import { accessOn } from '../../../syntax/keys.ts';
import { contains, type Node, type TSESTree } from '../../../syntax/nodes.ts';
import { argumentsUsesOf, receiverUsesOf, thisOwnerOf } from '../../../syntax/receivers.ts';
import { nodesWithin, sourceOf } from '../../../syntax/source-file.ts';
import { isWriteTarget } from '../../../syntax/targets.ts';
import type { LostArrow } from '../arrow-function.ts';

type Arrow = TSESTree.ArrowFunctionExpression;

/** Makes an arrow a `function`, which takes the `this` that its caller gives. */
export function makeFunction({ arrow, place, mentions }: LostArrow): Offer {
  const source = sourceOf(arrow);
  const edits = editsFor(arrow);
  if (!edits) return noRepair('a comment stands where the function would have to change');
  const isMember = arrow.parent.type === 'Property' || arrow.parent.type === 'AssignmentExpression';
  // TypeScript gives a type only to the `this` of a literal's own function.
  const isUntyped = isTypeScript(source) && arrow.parent.type !== 'Property';
  const other = receiverUsesOf(thisOwnerOf(arrow)).find(
    (each) => contains(arrow, each) && !mentions.includes(each),
  );
  return propose('Make it a `function`', edits, [
    nothingAt(() => inheritedNameIn(arrow), {
      claim: 'it takes nothing else from the function around it',
      refusal: 'it also uses the `arguments` or the `new.target` around it',
    }),
    nothingAt(() => other, { claim: 'each `this` in it means the new receiver' }),
    // In an ES module the write threw.
    nothingAt(() => (isEsModule(source) ? undefined : mentions.find(isWrittenTo)), {
      claim: 'nothing reads what it has written to the outer `this`',
    }),
    nothingAt(() => (isUntyped ? arrow : undefined), {
      claim: 'its `this` needs no declared type',
    }),
    curesNoExpectedError(arrow),
    ...(isMember && place.kind !== 'callback'
      ? []
      : [unprovable(arrow, 'its caller gives it the `this` that it means')]),
    noUse(arrow, (use) => use.kind === 'call' && use.receiver.kind === 'none', {
      claim: 'it is never called without a receiver',
      refusal: 'it is also called without a receiver, so a `function` would have no `this` either',
      assuming: ['plainCallees', 'noOtherLoaders'],
    }),
    noUse(
      arrow,
      (use) => use.kind === 'construct' || (use.kind === 'read' && use.key === 'prototype'),
      {
        claim: 'nothing asks whether it is a constructor',
        assuming: ['plainCallees', 'noOtherLoaders'],
      },
    ),
  ]);
}

function isWrittenTo(mention: Node): boolean {
  const access = accessOn(mention);
  return !!access && isWriteTarget(access);
}

function inheritedNameIn(arrow: Arrow): Node | undefined {
  const around = thisOwnerOf(arrow);
  const targets = nodesWithin(arrow, 'MetaProperty').filter(
    (each) => each.meta.name === 'new' && thisOwnerOf(each) === around,
  );
  return [...argumentsUsesOf(around), ...targets].find((each) => contains(arrow, each));
}

function editsFor(arrow: Arrow): Edit[] | undefined {
  const source = sourceOf(arrow);
  const { params, body, returnType, typeParameters, range } = arrow;
  const start = arrow.async ? nextTokenAt(source, range[0] + 'async'.length) : range[0];
  const lastOfHead = returnType ?? params.at(-1) ?? typeParameters;
  const sign = findToken(source, lastOfHead?.range[1] ?? start, '=>');
  const headEnd = previousTokenEnd(source, sign);
  const [bodyStart, bodyEnd] = groupedRangeOf(body);
  if (hasCommentIn(source, [headEnd, bodyStart])) return undefined;
  const [open, close] = params[0]?.range[0] === start ? ['(', ')'] : ['', ''];
  // `async(x) => …`
  const space = arrow.async && start === range[0] + 'async'.length ? ' ' : '';
  const head = insertAt(start, `${space}function ${open}`);
  if (body.type === 'BlockStatement')
    return [head, { range: [headEnd, bodyStart], text: `${close} ` }];
  return [
    head,
    { range: [headEnd, bodyStart], text: `${close} { return ` },
    insertAt(bodyEnd, `${styleOf(source).semicolon} }`),
  ];
}
