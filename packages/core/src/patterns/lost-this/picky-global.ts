import { builtinModuleOf } from '../../models/platform.ts';
import { PICKY_MENTION, pickyGlobalOf } from '../../models/receivers.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import { carrierOf } from '../../syntax/reads.ts';
import { dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { enclosingFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { isKey } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { keyFilledBy } from '../../syntax/stores.ts';
import { GLOBAL, isBuiltin } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import { trailFor, type Settings } from './detached-method.ts';
import type { Fate } from './fate.ts';
import { fatesOf } from './follow.ts';
import { isCalledAsMethod } from './loss.ts';

const importsNode = memo((source: SourceFile): boolean => {
  const specifiers = [
    ...source.nodes('ImportDeclaration').map((each) => each.source.value),
    ...source.nodes('CallExpression').map(specifierOfRequire),
  ];
  return specifiers.some(
    (each) =>
      each !== undefined && (each.startsWith('node:') || builtinModuleOf(each) !== undefined),
  );
});

/** The bare mentions of such functions. Most files name none, which their text shows. */
export function pickyNamesIn(source: SourceFile): TSESTree.Identifier[] {
  if (!PICKY_MENTION.test(source.text)) return [];
  return source.nodes('Identifier').filter((name) => pickyGlobalOf(name.name) && !isKey(name));
}

/** `this.send = fetch; this.send(url)`, which a browser refuses with "Illegal invocation". Gives the call. */
export function matchPickyGlobal(
  node: Node,
  name: string,
  values: Values,
  settings: Settings,
): Fate | undefined {
  const runsIn = pickyGlobalOf(name);
  if (
    !runsIn ||
    !/^(?:AssignmentExpression|Property|PropertyDefinition)$/.test(
      carrierOf(node).parent?.type ?? '',
    )
  )
    return undefined;
  // Node's own accept any receiver, and there it is usual to keep timers in an object.
  const isOfBrowser =
    runsIn === 'browser' ||
    dottedNameOf(node) === `window.${name}` ||
    (name === 'fetch' && !importsNode(values.entry));
  if (!isOfBrowser || !isBuiltin(values.of(node), name)) return undefined;
  const trail = trailFor(undefined, [GLOBAL], values, settings);
  const fates = fatesOf(node, trail);
  // Whoever binds it on one path knows what it needs.
  if (fates.some(({ kind }) => kind === 'supplied') || isBoundInOtherWrite(node, name))
    return undefined;
  return fates.find(
    (fate) => isCalledAsMethod(fate) && fate.kind === 'dispatched' && !trail.isOwner(fate.target),
  );
}

/** `if (isNode) this.send = fetch; else this.send = fetch.bind(window);` */
function isBoundInOtherWrite(node: Node, name: string): boolean {
  const key = keyFilledBy(carrierOf(node).parent ?? node);
  return (propertyWritesIn(sourceOf(node)).byName.get(key ?? '') ?? []).some(
    ({ site, content }) => {
      const binding =
        enclosingFunction(site) === enclosingFunction(node)
          ? matchMethodCall(content.node)
          : undefined;
      return (
        binding?.name === 'bind' && (keyOf(binding.object) ?? dottedNameOf(binding.object)) === name
      );
    },
  );
}
