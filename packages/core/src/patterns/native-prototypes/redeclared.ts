import { IRREPLACEABLE_TYPES } from '../../models/natives.ts';
import type { Project } from '../../project/project.ts';
import { isClassicScript } from '../../syntax/dialect.ts';
import { isClass, isFunction, isNamed, type Node } from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origins.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import type { Mutation } from './mutations.ts';

/** True in a script, when another script of the project declares a global `Node` or `Range` of its own. */
export function isRedeclared({ type, write }: Mutation, project: Project): boolean {
  const isGlobalName = isNamed(originOf(write.object).root, type);
  if (IRREPLACEABLE_TYPES.has(type) || !isGlobalName || !isClassicScript(sourceOf(write.object)))
    return false;
  const declares = (node: Node): boolean => {
    if (node.type === 'VariableDeclaration')
      return node.declarations.some(
        ({ id, init }) => isNamed(id, type) && (isFunction(init) || isClass(init)),
      );
    return (isFunction(node) || isClass(node)) && isNamed(node.id, type);
  };
  return project
    .filesMentioning(type)
    .sources.some((source) => isClassicScript(source) && source.program.body.some(declares));
}
