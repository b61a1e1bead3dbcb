import { specifierOfRequire } from './exports.ts';
import { stringOf } from './keys.ts';
import { memo } from './memo.ts';
import { closest, type Node } from './nodes.ts';
import type { SourceFile } from './source-file.ts';

/** A place where a file runs another module. */
export interface Load {
  readonly node: Node;
  readonly specifier: string;
  /** It runs whenever the file does: it is in no function and no branch. */
  readonly isCertain: boolean;
}

function isCertain(call: Node): boolean {
  return !closest(call, ({ type }) =>
    /Function|^(?:If|Try|Switch|For|While|DoWhile|Class|Conditional|Logical)/.test(type),
  );
}

/** Every `import`, `export … from` and `require` of a fixed name, in source order. */
export const loadsIn = memo((source: SourceFile): Load[] => {
  const loads: Load[] = [];
  const add = (node: Node, specifier: string | undefined, certain: boolean): void => {
    if (specifier !== undefined) loads.push({ node, specifier, isCertain: certain });
  };
  for (const node of source.nodes('ImportDeclaration'))
    if (node.importKind !== 'type') add(node, node.source.value, true);
  for (const node of [
    ...source.nodes('ExportNamedDeclaration'),
    ...source.nodes('ExportAllDeclaration'),
  ]) {
    if (node.exportKind !== 'type') add(node, node.source?.value, true);
  }
  for (const node of source.nodes('TSExternalModuleReference'))
    add(node, stringOf(node.expression), true);
  for (const node of source.nodes('ImportExpression')) add(node, stringOf(node.source), false);
  for (const node of source.nodes('CallExpression'))
    if (specifierOfRequire(node)) add(node, specifierOfRequire(node), isCertain(node));
  return loads.sort((a, b) => a.node.range[0] - b.node.range[0]);
});
