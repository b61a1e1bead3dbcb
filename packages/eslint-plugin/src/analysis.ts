import { basename, resolve } from 'node:path';
import { addByType, Analysis, slot, sourceFor, type Tree } from '@pattern-hygiene/core';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { typeOracleOf } from './type-oracle.ts';

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const analyses = slot<object, Analysis>();

/** The one analysis of the file that ESLint is at, which all our rules share. */
export function analysisOf(context: Context): Analysis {
  const { ast } = context.sourceCode;
  const known = analyses.get(ast);
  if (known) return known;
  const source = sourceFor(treeOf(context));
  const types = typeOracleOf(context.sourceCode);
  // A component has a tree of our own, whose nodes the checker does not know.
  const twinTypes: typeof types = types && ((node) => types(twinOf(node, context) ?? node));
  return analyses.set(
    ast,
    new Analysis(source, { types: source.program === ast ? types : twinTypes }),
  );
}

function twinOf(
  { type, range }: TSESTree.Node,
  { sourceCode }: Context,
): TSESTree.Node | undefined {
  let twin = sourceCode.getNodeByRangeIndex(range[0]) ?? undefined;
  while (twin && (twin.type !== type || twin.range[1] !== range[1])) twin = twin.parent;
  return twin;
}

/** A processor's block, `README.md/0.js`, lies in the folder of the real file, and keeps its own ending. */
function pathOf({ cwd, filename, physicalFilename }: Context): string {
  const isBlock = filename !== physicalFilename && filename.startsWith(physicalFilename);
  return resolve(cwd, isBlock ? `${physicalFilename}.${basename(filename)}` : filename);
}

interface Step {
  /** Absent for an event of the code path analysis. */
  readonly phase?: number;
  readonly target: TSESTree.Node;
}

const ENTER = 1;

/** ESLint 9 and later keep the steps of their own walk, which are quicker to read than the tree. */
function nodesOf(
  sourceCode: Context['sourceCode'] & { traverse?: () => Iterable<Step> },
): Tree['byType'] {
  const steps = sourceCode.traverse?.();
  if (!Array.isArray(steps)) return undefined;
  const byType: Tree['byType'] = new Map();
  for (let index = 0; index < steps.length; index += 1) {
    const step = steps[index] as Step;
    if (step.phase === ENTER) addByType(byType, step.target);
  }
  return byType;
}

function treeOf(context: Context): Tree {
  const { sourceCode, filename } = context;
  return {
    path: pathOf(context),
    text: sourceCode.text,
    program: sourceCode.ast,
    comments: sourceCode.getAllComments(),
    visitorKeys: sourceCode.visitorKeys,
    byType: nodesOf(sourceCode),
    scopes() {
      if (!sourceCode.scopeManager) throw new Error(`The parser gave no scopes for ${filename}`);
      return sourceCode.scopeManager;
    },
  };
}
