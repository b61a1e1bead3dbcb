// Removals of a listener that no repair of this file can rewrite. After a `bind` they would match nothing.
import { wordPattern } from '../../../project/package.ts';
import { memo } from '../../../syntax/memo.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { keyOf } from '../../../syntax/keys.ts';
import { variableOf } from '../../../syntax/scopes.ts';
import type { SourceFile } from '../../../syntax/source-file.ts';
import { homeOf } from '../../../flow/value.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { Flow } from '../../../flow/flow.ts';
import type { LostMethod } from '../detached-method.ts';
import { matchRemoval } from '../listeners/listener-calls.ts';
import { isSameObject } from './same-function.ts';

const MOST_FILES = 20;

const removedIn = memo((source: SourceFile): Node[] =>
  source.nodes('CallExpression').flatMap((call) => matchRemoval(call)?.listener ?? []),
);

/** The `run` of `const { run } = job`, for a later use of that name. */
function propertyTaking(name: Node): Node | undefined {
  const declared = name.type === 'Identifier' ? variableOf(name)?.defs[0]?.name.parent : undefined;
  return declared?.type === 'Property' ? declared : undefined;
}

/** Where the method is removed under a computed key, through a pattern, or in another file of the package. */
export function placeOfHiddenRemoval(
  { at, owner, name, method, fate }: LostMethod,
  values: Values,
): string | undefined {
  if (fate.kind !== 'dispatched' && fate.kind !== 'handed') return undefined;
  const { entry, project } = values;
  const isComputed = (node: Node): boolean =>
    node.type === 'MemberExpression' && keyOf(node) === undefined;
  const nearby = removedIn(entry).find((each) => {
    const taken = propertyTaking(each);
    if (taken) return keyOf(taken) === name && taken !== at.parent;
    if (at.type !== 'MemberExpression' && keyOf(each) === name) return true;
    if (
      each.type !== 'MemberExpression' ||
      !owner ||
      !(isComputed(each) || (isComputed(at) && keyOf(each) === name))
    )
      return false;
    return isSameObject(each.object, owner, values);
  });
  if (nearby) return `line ${String(entry.positionOf(nearby.range[0]).line)}`;
  if (method.kind !== 'function' || (homeOf(method) === entry && !/\bexports?\b/.test(entry.text)))
    return undefined;

  const pkg = values.package;
  const removal = new RegExp(
    `\\b(?:remove\\w*Listener|off|unbind)\\([^()]{0,200}${wordPattern(name).source}`,
  );
  for (const path of pkg
    .pathsMatching(removal)
    .filter((each) => each !== entry.path)
    .slice(0, MOST_FILES)) {
    const source = project.load(path);
    const there = source && new Flow(source, project).values;
    // A base class may remove `this.m` and leave it to its subclasses to define.
    const isOfBase = (each: Node): boolean =>
      each.type === 'MemberExpression' && !!owner && isSameObject(owner, each.object, values);
    const found =
      there &&
      removedIn(source).find(
        (each) => keyOf(each) === name && (there.possible(each).includes(method) || isOfBase(each)),
      );
    if (found) return pkg.placeOf(found);
  }
  return undefined;
}
