import { gapBefore } from '../../edits/spacing.ts';
import { insertAfter, insertAt, insertBefore, type Edit } from '../../edits/edit.ts';
import { lineEndAt, separatorAt } from '../../edits/layout.ts';
import { freshName } from '../../edits/names.ts';
import { findToken, groupedRangeOf, hasCommentIn, nextTokenAt } from '../../edits/tokens.ts';
import { noRepair, type Offer } from '../../proof/repair.ts';
import { invocationOf, parametersOf } from '../../syntax/functions.ts';
import { calleeOf, keyOf } from '../../syntax/keys.ts';
import type { CallNode, Node, Range } from '../../syntax/nodes.ts';
import { variableNamed } from '../../syntax/scopes.ts';
import { sourceOf, textOf } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { Operation } from './forwards.ts';
import type { Trap } from './handlers.ts';
import { roleOf } from './roles.ts';
import { TRAPS, type Role } from './traps.ts';

/** New text, or a node that stays where it is. */
type Piece = string | Node;

/** Turns `node` into `pieces`, whose nodes must lie in it in that order. The comments between them stay. */
export function rewrite(node: Node, pieces: readonly Piece[]): Edit[] {
  const source = sourceOf(node);
  const edits: Edit[] = [];
  let [start] = node.range;
  let text: string = gapBefore(source, start);
  const close = ([end, next]: Range): void => {
    const comments = source.comments.filter(({ range }) => start <= range[0] && range[1] <= end);
    const kept = comments
      .map(
        ({ range, type }) =>
          source.text.slice(...range) + (type === 'Line' ? lineEndAt(node) : ' '),
      )
      .join('');
    edits.push({ range: [start, end], text: end === node.range[1] ? kept + text : text + kept });
    [start, text] = [next, ''];
  };
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    else close(piece.type === 'SequenceExpression' ? groupedRangeOf(piece) : piece.range);
  }
  close([node.range[1], node.range[1]]);
  return edits;
}

function separated(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece, index) => (index === 0 ? [piece] : [', ', piece]));
}

/** The arguments of a call as one array. */
function argumentArrayOf(args: readonly Node[], trap: Trap): Piece[] {
  const [only] = args;
  const isWholeList =
    args.length === 1 && only?.type === 'SpreadElement' && roleOf(only.argument, trap) === 'args';
  return isWholeList ? [only.argument] : ['[', ...separated(args), ']'];
}

function operandsOfCall(
  call: CallNode,
  { object, context: given }: Operation,
  context: Piece | undefined,
  trap: Trap,
): Piece[] {
  if (call.type === 'NewExpression')
    return [
      object,
      ', ',
      ...argumentArrayOf(call.arguments, trap),
      ...(context ? [', ', context] : []),
    ];
  const isDirect = invocationOf(call).callee === unwrap(call.callee);
  const isApply = !isDirect && keyOf(calleeOf(call)) === 'apply';
  const list = isApply
    ? [call.arguments[1] ?? '[]']
    : argumentArrayOf(call.arguments.slice(isDirect ? 0 : 1), trap);
  return [object, ', ', context ?? given ?? 'undefined', ', ', ...list];
}

function operandsOf(operation: Operation, context: string | undefined, trap: Trap): Piece[] {
  const { node, form, object, key = '' } = operation;
  const last = context === undefined ? [] : [context];
  if (node.type === 'CallExpression' && form === 'object') return separated(node.arguments);
  if (node.type === 'CallExpression' || node.type === 'NewExpression')
    return operandsOfCall(node, operation, context, trap);
  // Both sides of `key in target` are plain names, so their order does not matter.
  if (node.type === 'BinaryExpression') return separated([object, textOf(node.left)]);
  return separated([
    object,
    key,
    ...(node.type === 'AssignmentExpression' ? [node.right] : []),
    ...last,
  ]);
}

/** Turns `operation` into a call of `Reflect` that passes `context` as its receiver, `this` or `newTarget`. */
export function callReflect(operation: Operation, trap: Trap, context?: string): Edit[] {
  const { node, form } = operation;
  if (form !== 'reflect')
    return rewrite(node, [`Reflect.${trap.name}(`, ...operandsOf(operation, context, trap), ')']);
  const last = node.type === 'CallExpression' ? node.arguments.at(-1) : undefined;
  if (context === undefined || !last) return [];
  if (operation.context) return [{ range: operation.context.range, text: context }];
  return [insertAt(groupedRangeOf(last)[1], `,${separatorAt(last)}${context}`)];
}

/** `repair`, unless the name `Reflect` means something else at `node`. */
export function ifReflectIsGlobal(node: Node, repair: () => Offer): Offer {
  return variableNamed('Reflect', node) ? noRepair('`Reflect` is a local name here') : repair();
}

/** How to refer to one of the trap's arguments, and the edits that declare it. */
export interface Argument {
  readonly text: string;
  readonly edits: readonly Edit[];
}

const TYPES: Partial<Record<Role, string>> = {
  target: 'object',
  key: 'string | symbol',
  args: 'unknown[]',
  newTarget: 'Function',
};

/** Nothing when the argument is destructured, hidden at one of `uses`, or missing from a rest parameter's type. */
export function argumentFor(role: Role, uses: readonly Node[], trap: Trap): Argument | undefined {
  const { roles } = TRAPS[trap.name];
  const position = roles.indexOf(role);
  const parameters = parametersOf(trap.fn);
  const last = parameters.at(-1);
  const isVisible = (name: Node): boolean =>
    name.type === 'Identifier' &&
    uses.every((use) => variableNamed(name.name, use)?.defs.at(-1)?.name === name);
  if (last?.type === 'RestElement' && position >= parameters.length - 1) {
    if (last.argument.type !== 'Identifier' || !isVisible(last.argument)) return undefined;
    const isTuple = last.typeAnnotation?.typeAnnotation.type === 'TSTupleType';
    return isTuple
      ? undefined
      : { text: `${last.argument.name}[${String(position - parameters.length + 1)}]`, edits: [] };
  }
  const declared = parameters[position];
  if (declared) {
    const name = declared.type === 'AssignmentPattern' ? declared.left : declared;
    return name.type === 'Identifier' && isVisible(name)
      ? { text: name.name, edits: [] }
      : undefined;
  }
  const missing = roles.slice(parameters.length, position + 1);
  const names = missing.map((each) => freshName(trap.fn, each));
  // Where the other parameters take their types from the context, so will these.
  const isTyped = parameters.some((each) => 'typeAnnotation' in each && each.typeAnnotation);
  const mark = last?.type === 'Identifier' && last.optional ? '?' : '';
  const declarations = missing.map(
    (each, index) => (names[index] ?? '') + (isTyped ? `${mark}: ${TYPES[each] ?? 'unknown'}` : ''),
  );
  return { text: names.at(-1) ?? '', edits: addParameters(trap, declarations) };
}

function addParameters({ fn }: Trap, declarations: readonly string[]): Edit[] {
  const source = sourceOf(fn);
  const last = fn.params.at(-1);
  if (!last)
    return [
      insertAt(
        findToken(source, fn.typeParameters?.range[1] ?? fn.range[0], '(') + 1,
        declarations.join(', '),
      ),
    ];
  const isBare =
    fn.type === 'ArrowFunctionExpression' &&
    nextTokenAt(source, last.range[1]) === findToken(source, last.range[1], '=>');
  if (isBare) return [insertBefore(last, '('), insertAfter(last, `, ${declarations.join(', ')})`)];
  return [insertAfter(last, declarations.map((each) => `,${separatorAt(last)}${each}`).join(''))];
}

/** Removes `next`, which follows `node`, and all between them. Nothing when a comment would go with it. */
export function removeFollower(node: Node, next: Node): Edit | undefined {
  const range: Range = [node.range[1], next.range[1]];
  return hasCommentIn(sourceOf(node), range) ? undefined : { range, text: '' };
}
