import { isJQuery } from '../../models/vocabulary.ts';
import { isJQueryPlugin, leavesSelection } from '../../models/construction.ts';
import { targetOf } from '../../syntax/functions.ts';
import { dottedNameOf, matchMethodCall } from '../../syntax/keys.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { pastConstants } from '../../syntax/origins.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { methodsByName, type ChainLink } from './chain-links.ts';

/** The function of `$.fn.name = function () {}`, when the link calls it on a selection. */
export function pluginCalledBy(
  { object, name }: ChainLink,
  source: SourceFile,
): FunctionNode | undefined {
  const [plugin, ...others] = (methodsByName(source).get(name) ?? []).filter((fn) =>
    isJQueryPlugin(dottedNameOf(targetOf(fn) ?? fn)),
  );
  return plugin && others.length === 0 && isSelection(pastConstants(object)) ? plugin : undefined;
}

function isSelection(node: Node): boolean {
  const inner = unwrap(node);
  const method = matchMethodCall(inner);
  if (method) return !leavesSelection(method.name) && isSelection(method.object);
  return inner.type === 'CallExpression' && isJQuery(dottedNameOf(inner.callee));
}
