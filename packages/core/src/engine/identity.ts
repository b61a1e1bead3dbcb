import type { Node } from '../syntax/nodes.ts';
import { sourceOf, textOf, type SourceFile } from '../syntax/source-file.ts';

/** What tells a finding from the others of its rule in its file, wherever it moves. Baselines rest on it: keep it as it is. */
export interface Identity {
  /** The names of the classes, functions and members around it, outermost first. */
  readonly within: readonly string[];
  /** Its line, without comments, and with one space for each run of white space. */
  readonly code: string;
}

/** Of a longer line, only this much to either side counts. */
const REACH = 400;
const LINE_END = /[\r\n\u2028\u2029]/;

export function identityOf(at: Node, offset: number): Identity {
  const within: string[] = [];
  for (let node: Node | undefined = at.parent; node; node = node.parent) {
    const name = nameNodeOf(node);
    if (name) within.unshift(textOf(name).replace(/[\s'"]/g, ''));
  }
  return { within, code: codeAround(sourceOf(at), offset) };
}

function nameNodeOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
      return node.id;
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'Property':
      return node.key;
    case 'VariableDeclarator':
      return node.id.type === 'Identifier' ? node.id : undefined;
    case 'AssignmentExpression':
      return node.left;
    default:
      return undefined;
  }
}

function codeAround({ text, comments }: SourceFile, offset: number): string {
  const before =
    text
      .slice(Math.max(0, offset - REACH), offset)
      .split(LINE_END)
      .at(-1) ?? '';
  const after = text.slice(offset, offset + REACH).split(LINE_END)[0] ?? '';
  const end = offset + after.length;
  let [code, from] = ['', offset - before.length];
  for (const { range } of comments) {
    if (range[0] >= end) break;
    if (range[1] <= from) continue;
    code += `${text.slice(from, range[0])} `;
    from = range[1];
  }
  return (code + text.slice(from, end)).replace(/\s+/g, ' ').trim();
}
