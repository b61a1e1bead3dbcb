// Where an object leaves the code that made it.
import { routeOf, usesOfKind, type Trace, type Uses } from '../../flow/use.ts';
import { AWAITED } from '../../models/row.ts';
import { isEsModule } from '../../syntax/dialect.ts';
import { calledNameOf, dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { isCall, type Node } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { sourceOf } from '../../syntax/source-file.ts';
import { isAssigned } from '../../syntax/reads.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { belongsTo, isModuleWrapper, ownerOf, type Owner } from './owners.ts';

export interface Exit {
  readonly kind: 'returned' | 'published' | 'exported' | 'prototype';
  /** The expression that is returned or exported, or the target of the assignment. */
  readonly at: Node;
}

/** Every place on the way to some uses and escapes. */
export const tracesOf = memo(({ found, gaps }: Uses): Trace[] => [
  ...new Set([...found.map(({ item }) => item), ...gaps].flatMap(routeOf)),
]);

function isWhole({ path }: Trace): boolean {
  return path.every((key) => key === AWAITED);
}

function isAmdDefinition(call: Node | undefined): boolean {
  return isCall(call) && calledNameOf(call) === 'define';
}

/** The exits from `owner` among the uses of an object. */
export function exitsAmong(uses: Uses, owner: Owner): Exit[] {
  const isModule = owner.type === 'Program' && isEsModule(sourceOf(owner));
  const given = usesOfKind(uses, 'return', 'pass', 'export').flatMap((use): Exit | [] => {
    const { kind, site, at } = use;
    if (kind === 'export') return isModule && use.path.length <= 1 ? { kind: 'exported', at } : [];
    if (!isWhole(use)) return [];
    if (site === owner) return { kind: 'returned', at };
    // `define(lib)` and `define([], function () { return lib; })`
    return isAmdDefinition(kind === 'pass' ? site : parentOf(site))
      ? { kind: 'published', at }
      : [];
  });
  const assigned = tracesOf(uses).flatMap((trace): Exit | [] => {
    const { at } = trace;
    const isOwn = isWhole(trace) && isAssigned(at) && ownerOf(at) === owner;
    const kind = isOwn ? kindOfTarget(at, owner) : undefined;
    return kind ? { kind, at } : [];
  });
  return [...given, ...assigned];
}

function startOfPath(path: Node): Node {
  const inner = unwrap(path);
  return inner.type === 'MemberExpression' ? startOfPath(inner.object) : inner;
}

/** `exports.lib` and `module.exports[kInternals]` */
function isInExports(path: Node): boolean {
  const name = dottedNameOf(path);
  if (name === 'exports' || name === 'module.exports') return true;
  return path.type === 'MemberExpression' && isInExports(unwrap(path.object));
}

/** A variable that starts as one of these is a name for something that was there before. */
const ALIASES: ReadonlySet<string | undefined> = new Set<`${Node['type']}`>([
  'AssignmentExpression',
  'ConditionalExpression',
  'Identifier',
  'LogicalExpression',
  'ThisExpression',
]);

/** What it means for an object to be in `path`, as seen from `owner`. Nothing for a private place. */
export function kindOfTarget(
  path: Node,
  owner: Owner,
): 'published' | 'exported' | 'prototype' | undefined {
  const target = unwrap(path);
  if (keyOf(target) === 'prototype') return 'prototype';
  if (isInExports(target)) return 'exported';
  const root = startOfPath(target);
  // In a method, `this.handlers = { … }` is the state of an instance.
  if (root.type !== 'Identifier')
    return isModuleWrapper(owner) && root.type !== 'CallExpression' ? 'published' : undefined;
  const variable = variableOf(root);
  if (!variable || !belongsTo(variable, owner)) return 'published';
  if (root === target || !isModuleWrapper(owner)) return undefined;
  // `root.Lib = …`, where `root` is a parameter of the wrapper or its name for something outside.
  const [definition] = variable.defs;
  const init = definition?.node.type === 'VariableDeclarator' ? definition.node.init : undefined;
  // `var lib = module.exports = {}`
  if (init && isInExports(init.type === 'AssignmentExpression' ? init.left : init))
    return 'exported';
  return definition?.type === 'Parameter' || ALIASES.has(init?.type) ? 'published' : undefined;
}
