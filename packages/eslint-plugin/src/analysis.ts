import { resolve } from 'node:path';
import { Analysis, SourceFile, type Tree } from '@pattern-hygiene/core';
import type { TSESLint } from '@typescript-eslint/utils';
import { typeOracleOf } from './type-oracle.ts';

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const analyses = new WeakMap<object, Analysis>();

/** The one analysis of the file that ESLint is at, which all our rules share. */
export function analysisOf(context: Context): Analysis {
  const { ast } = context.sourceCode;
  const analysis = analyses.get(ast) ?? new Analysis(new SourceFile(treeOf(context)), { types: typeOracleOf(context.sourceCode) });
  analyses.set(ast, analysis);
  return analysis;
}

function treeOf({ sourceCode, cwd, filename }: Context): Tree {
  return {
    path: resolve(cwd, filename),
    text: sourceCode.text,
    program: sourceCode.ast,
    comments: sourceCode.getAllComments(),
    visitorKeys: sourceCode.visitorKeys,
    scopes() {
      if (!sourceCode.scopeManager) throw new Error(`The parser gave no scopes for ${filename}`);
      return sourceCode.scopeManager;
    },
  };
}
