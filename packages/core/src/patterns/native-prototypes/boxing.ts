import type { Use } from '../../flow/use.ts';
import { BOXED_TYPES, convertsArguments } from '../../models/natives.ts';
import { manifestFor } from '../../project/manifest.ts';
import { noneIn, worstOf, type Check, type Obligation } from '../../proof/obligation.ts';
import { isStrict } from '../../syntax/dialect.ts';
import { isCall, type Node } from '../../syntax/nodes.ts';
import { receiverUsesOf } from '../../syntax/receivers.ts';
import { parentOf } from '../../syntax/wrappers.ts';
import type { Move } from './move.ts';

/** In sloppy code `this` is a box around the primitive, and a parameter is not. Nothing may tell them apart. */
export function boxIsUnseen(move: Move): Obligation[] {
  const { extension, source, flow } = move;
  const isModule =
    manifestFor(source.path)?.isModule === true &&
    !source.embedding &&
    !source.path.endsWith('.cjs');
  if (!BOXED_TYPES.has(extension.type) || isStrict(extension.fn) || isModule) return [];
  const checkOf = (receiver: Node): Check => {
    const { found, gaps } = flow.usesOf(receiver);
    // A call of one of its methods, or of a built-in that converts it, leads out of sight.
    const open = gaps.filter(
      ({ at, invocation }) => invocation?.receiver !== at && !isConverted(at, move),
    );
    return noneIn({ found, gaps: open }, (use) => (isBlindToBox(use, move) ? undefined : use.at));
  };
  return [
    {
      claim: 'nothing needs `this` to be an object, as sloppy mode makes it, and not a primitive',
      check: () => worstOf(receiverUsesOf(extension.fn).map(checkOf)),
    },
  ];
}

function isConverted(argument: Node, { values }: Move): boolean {
  const call = parentOf(argument);
  const callee = isCall(call) ? values.of(call.callee) : undefined;
  return callee?.kind === 'builtin' && convertsArguments(callee.path);
}

function isBlindToBox(use: Use, move: Move): boolean {
  if (isConverted(use.at, move)) return true;
  switch (use.kind) {
    case 'convert':
    case 'enumerate':
    case 'iterate':
      return true;
    case 'read':
      return use.key !== '__proto__';
    case 'pass':
      // `reversed(this)` is what `this.reversed()` has become, when that extension was moved first.
      return use.position === 'this' || move.values.of(use.invocation.callee).kind === 'function';
    case 'compare':
    case 'test':
      return isLooseComparison(use.site, move);
    default:
      return false;
  }
}

/** `this == 'a'` converts the box. */
function isLooseComparison(site: Node, { values }: Move): boolean {
  if (site.type !== 'BinaryExpression' || (site.operator !== '==' && site.operator !== '!='))
    return false;
  return [site.left, site.right].some(
    (side) => side.type !== 'ThisExpression' && values.of(side).kind === 'primitive',
  );
}
