import { isJQuery } from '../../models/vocabulary.ts';
import {
  isJQueryPlugin,
  isSelectionName,
  isTestPath,
  leavesSelection,
} from '../../models/construction.ts';
import { canFallOffEnd } from '../../syntax/completion.ts';
import { resultsOf, targetOf } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import type { FunctionNode, Node, TSESTree } from '../../syntax/nodes.ts';
import { pastConstants } from '../../syntax/origins.ts';
import { mayTravel, readsOfKey } from '../../syntax/reads.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import type { FileContext, Report } from '../pattern.ts';
import { matchChainLink, methodsByName, type ChainLink } from './chain-links.ts';
import { returnThis } from './return-this.ts';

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

/** A plugin that returns nothing, and onto which another file chains. No import leads from there to here, so it is reported here. */
export function matchVoidPlugin(
  { left, right: plugin }: TSESTree.AssignmentExpression,
  { source, project, values }: FileContext,
): Report<'voidLink'> | undefined {
  if (plugin.type !== 'FunctionExpression' || left.type !== 'MemberExpression') return undefined;
  if (keyOf(left.object) !== 'fn' || !isJQueryPlugin(dottedNameOf(left))) return undefined;
  const name = keyOf(left);
  if (name === undefined || resultsOf(plugin).length > 0 || !canFallOffEnd(plugin))
    return undefined;
  // A file that saves `$.fn.animate` puts a stand-in there for a while.
  if (
    readsOfKey(source, name).some((read) => isJQueryPlugin(dottedNameOf(read)) && mayTravel(read))
  )
    return undefined;
  const others = project
    .filesMentioning(name)
    .sources.filter((each) => each !== source && !isTestPath(project.nameOf(each.path)));
  if (others.some((each) => methodsByName(each).has(name))) return undefined;
  const link = others
    .flatMap((each) => each.nodes('CallExpression'))
    .flatMap((call) => (keyOf(call.callee) === name ? (matchChainLink(call) ?? []) : []))
    .find(({ object }) => isSelection(pastConstants(object)));
  return (
    link && {
      at: left.property,
      message: 'voidLink',
      data: { name, next: link.next },
      related: [{ at: link.access.property, label: 'the chain goes on here' }],
      repair: () => returnThis(plugin, name, values),
    }
  );
}

function isSelection(node: Node): boolean {
  const inner = unwrap(node);
  const method = matchMethodCall(inner);
  // A view's `this.$('li')` makes one.
  if (method)
    return isJQuery(method.name) || (!leavesSelection(method.name) && isSelection(method.object));
  return inner.type === 'CallExpression'
    ? isJQuery(dottedNameOf(inner.callee))
    : isSelectionName(keyOf(inner) ?? dottedNameOf(inner));
}
