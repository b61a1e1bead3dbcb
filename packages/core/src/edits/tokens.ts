import type { FunctionNode, Node, Range } from '../syntax/nodes.ts';
import { sourceOf, type SourceFile } from '../syntax/source-file.ts';

// oxc gives no tokens, so the few that repairs need are found in the text between nodes.

/** The offset of the next character from `offset` on that is neither white space nor in a comment. */
export function nextTokenAt(source: SourceFile, offset: number): number {
  const trivia = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = offset;
  return offset + (trivia.exec(source.text)?.[0].length ?? 0);
}

/** The offset just behind the last character before `offset` that is neither white space nor in a comment. */
export function previousTokenEnd(source: SourceFile, offset: number): number {
  let end = offset;
  for (;;) {
    while (/\s/.test(source.text.charAt(end - 1))) end -= 1;
    const comment = source.comments.find(({ range }) => range[0] < end && end <= range[1]);
    if (!comment) return end;
    end = comment.range[0];
  }
}

/** The offset of the first `punctuator` from `offset` on, outside comments. Only for stretches that hold no literal. */
export function findToken(source: SourceFile, offset: number, punctuator: string): number {
  let at = nextTokenAt(source, offset);
  while (at < source.text.length && !source.text.startsWith(punctuator, at))
    at = nextTokenAt(source, at + 1);
  return at;
}

export function hasCommentIn(source: SourceFile, [start, end]: Range): boolean {
  return source.comments.some(({ range }) => range[0] < end && start < range[1]);
}

/** The offset of the parenthesis that opens an argument list or a condition, when that may stand just before `node`. */
function syntacticParenthesisOf(node: Node): number | undefined {
  const { parent } = node;
  const source = sourceOf(node);
  switch (parent?.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node
        ? undefined
        : findToken(source, (parent.typeArguments ?? parent.callee).range[1], '(');
    case 'IfStatement':
    case 'WhileStatement':
    case 'SwitchStatement':
    case 'WithStatement':
    case 'ImportExpression':
      return findToken(source, parent.range[0], '(');
    case 'DoWhileStatement':
      return findToken(source, parent.body.range[1], '(');
    default:
      return undefined;
  }
}

/** The range of an expression with the parentheses that group it. */
export function groupedRangeOf(node: Node): Range {
  const source = sourceOf(node);
  const syntactic = syntacticParenthesisOf(node);
  let [start, end] = node.range;
  for (;;) {
    const before = previousTokenEnd(source, start) - 1;
    const after = nextTokenAt(source, end);
    if (source.text[before] !== '(' || source.text[after] !== ')' || before === syntactic)
      return [start, end];
    [start, end] = [before, after + 1];
  }
}

export function isGrouped(node: Node): boolean {
  return groupedRangeOf(node)[0] !== node.range[0];
}

/** The text of an expression, fit to stand as one argument of a call. */
export function argumentTextOf(node: Node): string {
  const text = sourceOf(node).textOf(node);
  return node.type === 'SequenceExpression' ? `(${text})` : text;
}

/** True for `x => …`, whose parameter has no parentheses. */
export function hasBareParameter(fn: FunctionNode): boolean {
  const [source, [first]] = [sourceOf(fn), fn.params];
  return !!first && source.text.startsWith('=>', nextTokenAt(source, first.range[1]));
}

/** A function, up to its body. */
export function headRangeOf(fn: FunctionNode): Range {
  return [fn.range[0], previousTokenEnd(sourceOf(fn), groupedRangeOf(fn.body)[0])];
}

const LONGEST_EXCERPT = 40;

/** The end of an expression, on one line, for a message. */
export function excerptOf(node: Node): string {
  const text = sourceOf(node).textOf(node).replace(/\s+/g, ' ');
  return text.length > LONGEST_EXCERPT ? `…${text.slice(-LONGEST_EXCERPT)}` : text;
}
