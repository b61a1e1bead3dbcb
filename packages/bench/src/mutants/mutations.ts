import type { Source } from '../corpus/sources.ts';
import type { Place } from '../lint.ts';
import {
  hasEnclosingThis,
  isCallee,
  isStrangerTo,
  losesReceiver,
  needsReceiver,
} from './bug-test.ts';
import {
  ancestorsOf,
  hasOwnThis,
  isPlainFunction,
  nameOf,
  nodesIn,
  ownMemberOf,
  parse,
  usesThis,
  type Node,
} from './tree.ts';
import { definitionsIn, type View } from './view.ts';

export const KINDS = {
  bind: 'Remove `.bind(this)`',
  thisArg: 'Remove the `thisArg` of an array method',
  context: "Remove a library's context argument",
  arrow: 'Turn an arrow into a function',
  receiver: "Remove a trap's receiver",
};

type Kind = keyof typeof KINDS | 'alias';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Mutation {
  readonly kind: Kind;
  /** In the order of the text. */
  readonly edits: readonly [Edit, ...Edit[]];
  readonly isBug: boolean;
}

export interface Mutant extends Mutation, Place {
  readonly source: Source;
  /** The first and the last of the expression that is changed. */
  readonly lines: readonly [number, number];
}

const TAKES_THIS_ARG = new Set([
  'forEach',
  'map',
  'filter',
  'some',
  'every',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'flatMap',
]);
const RECEIVER_POSITIONS = new Map([
  ['get', 2],
  ['set', 3],
  ['construct', 2],
]);

/** Line breaks and closing brackets stay, so that every report keeps its line. */
function removal(start: number, end: number, { text }: View): Edit {
  const closers = /^[\s)]*/.exec(text.slice(start, end))?.[0] ?? '';
  return {
    start: start + closers.length,
    end,
    text: text.slice(start + closers.length, end).replace(/[^\r\n]/g, ''),
  };
}

function matchBind(node: Node, view: View): Mutation | undefined {
  if (
    node.type !== 'CallExpression' ||
    node.callee.type !== 'MemberExpression' ||
    nameOf(node.callee) !== 'bind'
  )
    return undefined;
  if (node.arguments.length !== 1 || node.arguments[0]?.type !== 'ThisExpression') return undefined;
  const bound = node.callee.object;
  // `this.m.bind(this)(x)` becomes an ordinary call.
  const keepsReceiver = isCallee(node) && ownMemberOf(bound) !== undefined;
  const isBug =
    hasEnclosingThis(node) &&
    !keepsReceiver &&
    needsReceiver(bound, node, view) &&
    losesReceiver(node, view);
  return { kind: 'bind', edits: [removal(bound.end, node.end, view)], isBug };
}

function matchContext(node: Node, view: View): Mutation | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const [callback, context] = node.arguments.slice(-2);
  if (!callback || context?.type !== 'ThisExpression' || !needsReceiver(callback, node, view))
    return undefined;
  const isNative = TAKES_THIS_ARG.has(nameOf(node.callee) ?? '') && node.arguments.length === 2;
  const isOnlyThis = node.arguments.filter(({ type }) => type === 'ThisExpression').length === 1;
  const isBug = hasEnclosingThis(node) && isOnlyThis && isStrangerTo(node, view);
  return {
    kind: isNative ? 'thisArg' : 'context',
    edits: [removal(callback.end, context.end, view)],
    isBug,
  };
}

function matchArrow(node: Node, view: View): Mutation | undefined {
  if (node.type !== 'ArrowFunctionExpression' || !usesThis(node)) return undefined;
  // A function may not hold `super`.
  if (nodesIn(node, hasOwnThis).some(({ type }) => type === 'Super')) return undefined;
  const start = node.start + (node.async ? 'async'.length : 0);
  const arrow = view.text.indexOf('=>', (node.returnType ?? node.params.at(-1))?.end ?? start);
  const head = view.text.slice(start, arrow);
  const signature = `${node.async ? ' ' : ''}function ${/^\s*[(<]/.test(head) ? head : `(${head})`}`;
  const edits: Mutation['edits'] =
    node.body.type === 'BlockStatement'
      ? [{ start, end: arrow + 2, text: signature }]
      : [
          { start, end: arrow + 2, text: `${signature}{ return (` },
          { start: node.end, end: node.end, text: '); }' },
        ];
  return { kind: 'arrow', edits, isBug: hasEnclosingThis(node) && losesReceiver(node, view) };
}

function matchReceiver(node: Node, view: View): Mutation | undefined {
  if (
    node.type !== 'CallExpression' ||
    node.callee.type !== 'MemberExpression' ||
    nameOf(node.callee.object) !== 'Reflect'
  )
    return undefined;
  const position = RECEIVER_POSITIONS.get(nameOf(node.callee) ?? '');
  if (position === undefined) return undefined;
  const [before, receiver] = node.arguments.slice(position - 1);
  if (!before || receiver?.type !== 'Identifier') return undefined;
  const trap = ancestorsOf(node).find(
    (each) => isPlainFunction(each) || each.type === 'ArrowFunctionExpression',
  );
  const parameter = trap && 'params' in trap ? trap.params[position] : undefined;
  return {
    kind: 'receiver',
    edits: [removal(before.end, receiver.end, view)],
    isBug: parameter?.type === 'Identifier' && parameter.name === receiver.name,
  };
}

/** Every place in one package's files where a mutation can be made. */
export function mutantsOf(
  sources: readonly Source[],
  matchMore?: (node: Node, view: View) => Mutation | undefined,
): Mutant[] {
  const files = sources.map((source) => ({ source, nodes: parse(source.file, source.text) }));
  const inPackage = definitionsIn(files.flatMap(({ nodes }) => nodes));
  return files.flatMap(({ source, nodes }) => {
    const view = { text: source.text, nodes, inFile: definitionsIn(nodes), inPackage };
    return nodes.flatMap((node) => {
      const mutation =
        matchBind(node, view) ??
        matchContext(node, view) ??
        matchArrow(node, view) ??
        matchReceiver(node, view) ??
        matchMore?.(node, view);
      if (!mutation) return [];
      const lineAt = (offset: number): number => source.text.slice(0, offset).split('\n').length;
      const line = lineAt(mutation.edits[0].start);
      const lines = [lineAt(node.start), lineAt(node.end)] as const;
      return [{ ...mutation, source, package: source.package, file: source.file, line, lines }];
    });
  });
}

export function mutated({ source, edits }: { source: Source; edits: readonly Edit[] }): Source {
  return {
    ...source,
    text: edits.reduceRight(
      (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
      source.text,
    ),
  };
}
