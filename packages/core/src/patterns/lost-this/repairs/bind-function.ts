// Repairs at one use of a function that has a name of its own.
import { insertAfter, insertAt, replace, type Edit } from '../../../edits/edit.ts';
import { findToken, nextTokenAt } from '../../../edits/tokens.ts';
import type { Answer } from '../../../flow/answer.ts';
import type { Flow } from '../../../flow/flow.ts';
import { curesNoExpectedError } from '../../../proof/expected-errors.ts';
import { nothingAt, noUse } from '../../../proof/obligation.ts';
import { noRepair, obliged, propose, type Offer } from '../../../proof/repair.ts';
import { isEs5 } from '../../../syntax/dialect.ts';
import { callOf, methodCallOn } from '../../../syntax/keys.ts';
import { enclosingFunction, type Node, type TSESTree } from '../../../syntax/nodes.ts';
import { carrierOf } from '../../../syntax/reads.ts';
import { thisOwnerOf } from '../../../syntax/receivers.ts';
import { sourceOf, textOf } from '../../../syntax/source-file.ts';
import { unwrap } from '../../../syntax/wrappers.ts';
import { isOnlyCalled } from './bound-copies.ts';
import { isBeforeSuper } from './constructor-start.ts';
import { canWorkOn } from './cure.ts';
import { bindKeepingIdentity } from './identity.ts';
import { wantsNoOtherReceiver } from './receivers.ts';
import { mentionsOf, type Mention } from './same-function.ts';
import { strandsNoReader } from './stray-writes.ts';
import { keepsItsSignature } from './types.ts';

/** Appends to an expression that may be the shorthand `{ name }`. */
function append(node: Node, text: string): Edit {
  const isShorthand = node.parent?.type === 'Property' && node.parent.shorthand;
  return insertAfter(node, isShorthand ? `: ${textOf(node)}${text}` : text);
}

/** `helper()` becomes `helper.call(this)`, and `run(helper)` becomes `run(helper.bind(this))`. */
export function bindUse(use: TSESTree.Identifier, flow: Flow): Offer {
  if (isBeforeSuper(use)) return noRepair('`this` does not exist before `super()` has returned');
  const { name } = use;
  const owners = flow.values.receiverIn(thisOwnerOf(use));
  const functions = flow.values.possible(use).filter((each) => each.kind === 'function');
  const cure = functions.flatMap(({ node }) => canWorkOn(node, owners));
  const types = curesNoExpectedError(use);
  const direct = [...cure, ...functions.map(({ node }) => strandsNoReader(node, owners))];
  const call = callOf(use);
  if (call) return propose('Call it on `this`', callOnThis(use, call), [types, ...direct]);
  const lending = methodCallOn(use)?.call;
  if (lending) {
    const [nothing] = lending.arguments;
    const edit = nothing ? replace(nothing, 'this') : insertAt(lending.range[1] - 1, 'this');
    return propose('Pass `this` as the receiver', [edit], [types, ...direct]);
  }
  const uses = flow.usesOf(use, 'project');
  const inPlace = propose(`Bind \`${name}\` to \`this\``, [append(use, '.bind(this)')], [types]);
  const mentions = (): Answer<Mention> => mentionsOf(use, flow);
  return obliged(
    bindKeepingIdentity({ at: use, name, receiver: 'this', uses, mentions, inPlace }, flow),
    isOnlyCalled(name, () => uses),
    ...functions.flatMap(({ node }) => [
      wantsNoOtherReceiver(node, owners, () => uses, 'stray'),
      strandsNoReader(node, owners, () => uses),
      keepsItsSignature(node),
    ]),
    ...cure,
  );
}

function callOnThis(use: Node, call: TSESTree.CallExpression): Edit[] {
  if (call.optional || call.typeArguments || call.callee !== use)
    return [insertAfter(use, call.optional ? '?.bind(this)' : '.bind(this)')];
  const source = sourceOf(use);
  const open = findToken(source, use.range[1], '(') + 1;
  const gap = nextTokenAt(source, open) > open ? ',' : ', ';
  return [
    insertAfter(use, '.call'),
    insertAt(open, call.arguments.length > 0 ? `this${gap}` : 'this'),
  ];
}

/** `fetch` becomes `fetch.bind(globalThis)`. */
export function bindGlobal(at: Node, name: string): Offer {
  const inner = unwrap(at);
  const bare = isEs5(sourceOf(at)) ? 'window' : 'globalThis';
  const global = inner.type === 'MemberExpression' ? textOf(inner.object) : bare;
  // A bare name throws where the function is missing; `window.fetch` does not, and may be tested later.
  const mayBeMissing =
    inner.type === 'MemberExpression' || carrierOf(at) !== at || !enclosingFunction(at);
  return propose(
    `Bind \`${name}\` to \`${global}\``,
    [append(at, `.bind(${global})`)],
    [
      nothingAt(() => (mayBeMissing ? at : undefined), {
        claim: `\`${name}\` exists wherever this runs`,
      }),
      curesNoExpectedError(at),
      isOnlyCalled(name, (flow) => flow.usesOf(at, 'project')),
      noUse(at, ({ kind }) => kind === 'compare', {
        claim: `the bound copy is never compared with \`${name}\``,
        assuming: ['plainCallees', 'noOtherLoaders'],
      }),
    ],
  );
}
