import type { Node, TSESTree } from '../syntax/nodes.ts';
import { sourceOf } from '../syntax/source-file.ts';
import { insertAt, insertBefore, type Edit } from './edit.ts';
import { indentOf, lineEndAt, lineStartAt, separatorAt, startsLine, styleOf } from './layout.ts';

/** True when `statement` would continue a previous one that has no semicolon. */
export function needsLeadingSemicolon(statement: string): boolean {
  return /^[([`+\-/*<]/.test(statement);
}

/** Puts `code`, a statement without its semicolon, before `sibling` and the comments on the lines just above it. */
export function insertStatementBefore(sibling: Node, code: string): Edit {
  const source = sourceOf(sibling);
  const isOwnLine = startsLine(sibling);
  const semicolon =
    isOwnLine && !needsLeadingSemicolon(source.textOf(sibling)) ? styleOf(source).semicolon : ';';
  if (!isOwnLine) return insertBefore(sibling, `${code}${semicolon} `);
  return insertAt(leadOf(sibling), indentOf(sibling) + code + semicolon + lineEndAt(sibling));
}

/** The start of the first line of the comments that sit directly above `node`, which starts its line. */
function leadOf(node: Node): number {
  const { text, comments } = sourceOf(node);
  let lead = lineStartAt(text, node.range[0]);
  for (const { range } of comments
    .filter((comment) => comment.range[1] <= node.range[0])
    .reverse()) {
    const lineStart = lineStartAt(text, range[0]);
    const isDirectlyAbove = /^[ \t]*(?:\r\n|[\r\n])$/.test(text.slice(range[1], lead));
    // A shebang, a licence or a file-wide directive stays on top.
    if (!isDirectlyAbove || lineStart === 0 || text.slice(lineStart, range[0]).trim() !== '') break;
    lead = lineStart;
  }
  return lead;
}

/** Puts `code`, a statement without its semicolon, after `sibling` and any comment that ends its line. */
export function insertStatementAfter(sibling: Node, code: string): Edit {
  const source = sourceOf(sibling);
  const restOfLine = /[ \t]*(?:\/\/.*|\/\*.*?\*\/[ \t]*)?(?=[\r\n]|$)/y;
  restOfLine.lastIndex = sibling.range[1];
  const rest = restOfLine.exec(source.text)?.[0];
  if (rest !== undefined) {
    return insertAt(
      sibling.range[1] + rest.length,
      lineEndAt(sibling) + indentOf(sibling) + code + styleOf(source).semicolon,
    );
  }
  const isClosed = source.text[sibling.range[1] - 1] === ';' || endsInBlock(sibling);
  return insertAt(sibling.range[1], `${isClosed ? '' : ';'} ${code};`);
}

function endsInBlock(statement: Node): boolean {
  if (statement.type === 'IfStatement')
    return endsInBlock(statement.alternate ?? statement.consequent);
  if (/^(?:For(?:In|Of)?|While)Statement$/.test(statement.type) && 'body' in statement)
    return (statement.body as Node).type === 'BlockStatement';
  return /^(?:(?:Function|Class)Declaration|(?:Switch|Try|Block)Statement)$/.test(statement.type);
}

/** Puts `code`, a statement without its semicolon, last in `block`. */
export function appendStatement(block: TSESTree.BlockStatement, code: string): Edit {
  const last = block.body.at(-1);
  if (last) return insertStatementAfter(last, code);
  const source = sourceOf(block);
  const { indent, semicolon } = styleOf(source);
  const isOneLine = !/[\r\n]/.test(source.textOf(block));
  if (isOneLine)
    return insertAt(
      block.range[0] + 1,
      ` ${code}${semicolon}${source.textOf(block) === '{}' ? ' ' : ''}`,
    );
  return insertAt(
    block.range[0] + 1,
    lineEndAt(block) + indentOf(block) + indent + code + semicolon,
  );
}

/** Puts `code`, a class member with its own closing, before `sibling` and the comments just above it. */
export function insertMemberBefore(sibling: Node, code: string): Edit {
  if (!startsLine(sibling)) return insertBefore(sibling, code + separatorAt(sibling));
  return insertAt(leadOf(sibling), indentOf(sibling) + code + lineEndAt(sibling));
}
