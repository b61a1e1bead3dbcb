import { builtinModuleOf } from '../../models/platform.ts';
import { pickyGlobalOf } from '../../models/receivers.ts';
import { specifierOfRequire } from '../../syntax/exports.ts';
import { carrierOf, mayTravel } from '../../syntax/reads.ts';
import { dottedNameOf, keyOf, matchMethodCall } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { enclosingFunction, type Node, type NodeType, type TSESTree } from '../../syntax/nodes.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { isKey } from '../../syntax/receivers.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { keyFilledBy } from '../../syntax/stores.ts';
import { GLOBAL, isBuiltin } from '../../flow/value.ts';
import type { Flow } from '../../flow/flow.ts';
import { isCalledAsMethod, isSupplied, type Call } from './call.ts';
import { callsAmong } from './calls.ts';
import { ownerOf, type Owner } from './owner.ts';
import { receivingOfUse } from './receivers.ts';
import { usesOfKind } from '../../flow/use.ts';

const STORES: ReadonlySet<string | undefined> = new Set([
  'AssignmentExpression',
  'Property',
  'PropertyDefinition',
] satisfies NodeType[]);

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

/** The bare mentions of such functions that a file stores somewhere. */
export function pickyNamesIn(source: SourceFile): TSESTree.Identifier[] {
  return source.nodes('Identifier').filter((name) => pickyGlobalOf(name.name) && !isKey(name));
}

/** `this.send = fetch; this.send(url)`, which a browser refuses with "Illegal invocation". Gives the call. */
export function matchPickyGlobal(node: Node, name: string, flow: Flow): Call | undefined {
  const { values } = flow;
  const runsIn = pickyGlobalOf(name);
  const isKept =
    STORES.has(carrierOf(node).parent?.type) || (runsIn === 'browser' && mayTravel(node));
  if (!runsIn || !isKept) return undefined;
  // Node's own accept any receiver, and there it is usual to keep timers in an object.
  const isOfBrowser =
    runsIn === 'browser' ||
    dottedNameOf(node) === `window.${name}` ||
    (name === 'fetch' && !importsNode(values.entry));
  if (!isOfBrowser || !isBuiltin(values.of(node), name)) return undefined;
  // What has the type `typeof fetch` may well be a bound copy.
  if (values.explained(() => values.possible(node)).basis === 'type') return undefined;
  const owner = ownerOf(undefined, [GLOBAL], flow);
  const near = callsAmong(flow.usesOf(node), owner);
  // The files that call it do not know where it comes from.
  const calls =
    near.some(isCalledAsMethod) || runsIn !== 'browser'
      ? near
      : [...near, ...callsInProject(node, owner)];
  // Whoever binds it on one path knows what it needs.
  if (calls.some(isSupplied) || isBoundInOtherWrite(node, name)) return undefined;
  return calls.find(
    (call) => isCalledAsMethod(call) && call.kind === 'dispatched' && !owner.isAt(call.target),
  );
}

function callsInProject(node: Node, owner: Owner): Call[] {
  return usesOfKind(owner.flow.usesOf(node, 'project'), 'call', 'bind').flatMap((use) => {
    const receiving = receivingOfUse(use, owner);
    return receiving ? [{ ...receiving, site: use.at, basis: use.basis }] : [];
  });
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
