import { resolve } from 'node:path';
import { addByType, Analysis, slot, SourceFile, type Tree } from '@pattern-hygiene/core';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { typeOracleOf } from './type-oracle.ts';

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const analyses = slot<object, Analysis>();

/** The one analysis of the file that ESLint is at, which all our rules share. */
export function analysisOf(context: Context): Analysis {
  const { ast } = context.sourceCode;
  return (
    analyses.get(ast) ??
    analyses.set(
      ast,
      new Analysis(new SourceFile(treeOf(context)), { types: typeOracleOf(context.sourceCode) }),
    )
  );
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

function treeOf({ sourceCode, cwd, filename }: Context): Tree {
  return {
    path: resolve(cwd, filename),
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
