// The nodes that stand for a piece of markup. `syntax/embedding.ts` describes their shape.
import { markup } from '../../syntax/embedding.ts';
import type { Node, Range } from '../../syntax/nodes.ts';
import type { RawNode } from '../raw-nodes.ts';
import { WORDS, wordsIn, type LaidPiece } from './layout.ts';
import type { ParsedPiece } from './pieces.ts';

function containerOf(expression: RawNode, piece: LaidPiece): RawNode {
  const container = { type: 'JSXExpressionContainer', expression, range: piece.range };
  markup.set(container as unknown as Node, piece);
  return container;
}

function nameAt(name: string, range: Range): RawNode {
  return { type: 'Identifier', name, range };
}

/** `v-model="form.name"` reads the place, and may store anything in it. */
function valueOf(expression: RawNode, { kind, range }: LaidPiece): RawNode {
  const isPlace = expression.type === 'Identifier' || expression.type === 'MemberExpression';
  if (kind !== 'binding' || !isPlace) return expression;
  const right = nameAt('<bound value>', [range[1], range[1]]);
  return { type: 'AssignmentExpression', operator: '||=', left: expression, right, range };
}

function functionOf(text: string, piece: LaidPiece, body: RawNode): RawNode {
  const { kind, range, locals = [] } = piece;
  const used = new Set(wordsIn(text.slice(...range)));
  const names = kind === 'handler' ? ['event'] : locals === 'all' ? used : new Set(locals);
  const params = [...names]
    .filter((name) => used.has(name))
    .map((name) => nameAt(name, [range[0], range[0]]));
  const type = kind === 'handler' ? 'FunctionExpression' : 'ArrowFunctionExpression';
  const expression = body.type !== 'BlockStatement';
  const fn = { type, id: null, params, body, expression, async: false, generator: false, range };
  return containerOf(fn, { ...piece, kind: kind === 'handler' ? kind : 'value' });
}

export function markupNodeFor(text: string, piece: LaidPiece, parsed: ParsedPiece): RawNode {
  const [first] = parsed.body;
  const body =
    parsed.isExpression && first
      ? containerOf(valueOf(first, piece), piece)
      : { type: 'BlockStatement', body: parsed.body, range: piece.range };
  return functionOf(text, piece, body);
}

/** Of code that does not parse, every word is taken for a use of the variable of that name. */
export function unparsedNodeFor(text: string, piece: LaidPiece): RawNode {
  const { range } = piece;
  const elements = Array.from(text.slice(...range).matchAll(WORDS), ({ 0: word, index }) =>
    nameAt(word, [range[0] + index, range[0] + index + word.length]),
  );
  const value = { ...piece, kind: 'unparsed' } as const;
  return functionOf(text, value, containerOf({ type: 'ArrayExpression', elements, range }, value));
}
