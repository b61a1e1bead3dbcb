import { nameOf } from '../../syntax/functions.ts';
import { enclosingFunction, type Node } from '../../syntax/nodes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { variablesGiven } from './origins.ts';

/** How a message refers to the function in which `node` stands. */
export function callerNameOf(node: Node): string {
  const fn = enclosingFunction(node);
  // In `var format = lib.format = lib.print = function () {}` the variable is the name that the module uses.
  const name = fn && (variablesGiven(fn)[0]?.name ?? nameOf(fn));
  if (name !== undefined) return `\`${name}\``;
  const outer = fn && enclosingFunction(fn);
  const outerName = outer && nameOf(outer);
  return outerName === undefined
    ? `a function on line ${String(sourceOf(node).positionOf(node.range[0]).line)}`
    : `a callback in \`${outerName}\``;
}
