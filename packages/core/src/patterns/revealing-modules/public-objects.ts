import { callersOf, isExported } from '../../syntax/callers.ts';
import { parametersOf } from '../../syntax/functions.ts';
import { dottedNameOf, keyOf } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { isFunction, type FunctionNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import {
  definitionsOf,
  readsOf,
  variableOf,
  writesOf,
  type Variable,
} from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import {
  kindOfTarget,
  outletsOf,
  passageOf,
  passedOnBy,
  variableGiven,
  type Outlet,
} from './outlets.ts';
import { belongsTo, isWrapper, ownerOf, type Owner } from './owners.ts';

/** The object through which a module offers its members. */
export interface PublicObject {
  readonly owner: Owner;
  readonly kind: 'module' | 'exports' | 'prototype';
  readonly outlets: readonly Outlet[];
  /** A variable that holds it and nothing else. */
  readonly variable?: Variable;
  /** The expression or declaration that makes it, where that is in view. */
  readonly origin?: Node | undefined;
  /** It comes from code that we do not see, which may hand the same object to every caller. */
  readonly isBorrowed?: boolean;
}

function kindOf(outlets: readonly Outlet[]): PublicObject['kind'] | undefined {
  const has = (kind: Outlet['kind']): boolean => outlets.some((outlet) => outlet.kind === kind);
  if (has('prototype')) return 'prototype';
  if (has('returned') || has('published')) return 'module';
  return has('exported') ? 'exports' : undefined;
}

/** The public object that `origin` makes, if it ever leaves its owner. */
export const objectMadeBy = memo((origin: Node): PublicObject | undefined => {
  const owner = ownerOf(origin);
  const variable = passageOf(origin)
    .map(variableGiven)
    .find((each) => each && belongsTo(each, owner) && originOf(each));
  if (variable) return objectInLocal(variable);
  const outlets = outletsOf([origin], owner);
  const kind = kindOf(outlets);
  return kind && { owner, kind, outlets, origin };
});

/** The public object that the set-up of `owner` means by `holder`, a name or a path. */
export function objectNamedBy(holder: Node, owner: Owner): PublicObject | undefined {
  const variable = holder.type === 'Identifier' ? variableOf(holder) : undefined;
  if (variable && belongsTo(variable, owner)) return objectInLocal(variable);
  const path = pathOf(holder);
  if (path === undefined) return undefined;
  const known = objectsByPathOf(owner);
  if (!known.has(path)) known.set(path, objectAtPath(holder, path, variable, owner));
  return known.get(path);
}

const objectsByPathOf = memo<Owner, Map<string, PublicObject | undefined>>(() => new Map());

/** The one thing that a variable is ever given, past the assignments and calls that pass it on. */
export function originOf(variable: Variable): Node | undefined {
  const declared = definitionsOf(variable).filter(
    ({ node }) => node.type !== 'VariableDeclarator' && node.type !== 'TSDeclareFunction',
  );
  const [write, ...more] = writesOf(variable);
  if (declared.length + more.length + (write ? 1 : 0) !== 1) return undefined;
  if (!write) return declared[0]?.type === 'FunctionName' ? declared[0].node : undefined;
  const { parent } = write;
  const given =
    parent.type === 'VariableDeclarator'
      ? parent.init
      : parent.type === 'AssignmentExpression' && parent.operator === '='
        ? parent.right
        : null;
  return given && ownerOf(write) === variable.scope.variableScope.block
    ? innermostOf(given)
    : undefined;
}

function innermostOf(node: Node): Node {
  const outer = unwrap(node);
  const inner =
    outer.type === 'AssignmentExpression'
      ? outer.right
      : outer.type === 'CallExpression'
        ? outer.arguments[0]
        : undefined;
  return inner && passedOnBy(inner) === outer ? innermostOf(inner) : outer;
}

/** True for `{}`, a function and `Object.create(…)`, also as in `App || (App = {})`. */
function mayMakeObject(node: Node): boolean {
  const inner = innermostOf(node);
  if (inner.type === 'LogicalExpression') return mayMakeObject(inner.right);
  if (inner.type === 'ConditionalExpression')
    return mayMakeObject(inner.consequent) || mayMakeObject(inner.alternate);
  return (
    inner.type === 'ObjectExpression' ||
    isFunction(inner) ||
    (inner.type === 'CallExpression' && dottedNameOf(inner.callee) === 'Object.create')
  );
}

const objectInLocal = memo((variable: Variable): PublicObject | undefined => {
  const owner = variable.scope.variableScope.block;
  if (!isFunction(owner) && owner.type !== 'Program') return undefined;
  if (variable.defs[0]?.type === 'Parameter') {
    const kind = isFunction(owner) ? kindOfParameter(variable, owner) : undefined;
    return kind && { owner, kind, variable, outlets: outletsOf(readsOf(variable), owner) };
  }
  const origin = originOf(variable);
  if (!origin) return undefined;
  const isMade = mayMakeObject(origin) || origin.type === 'NewExpression';
  const inherited = kindOfAlias(origin, owner);
  // `var self = this` is an instance, and `var list = options.list` someone else's object.
  if (!isMade && !inherited && origin.type !== 'CallExpression') return undefined;
  const outlets = outletsOf([origin, ...readsOf(variable)], owner);
  const kind = inherited === 'prototype' ? inherited : (kindOf(outlets) ?? inherited);
  const isBorrowed =
    origin.type === 'LogicalExpression' ||
    origin.type === 'ConditionalExpression' ||
    (!isMade && !inherited);
  return kind && { owner, kind, outlets, variable, origin, isBorrowed };
});

/** What a variable is that starts as `Boat.prototype`, as `module.exports` or as `window.App || {}`. */
function kindOfAlias(origin: Node, owner: Owner): PublicObject['kind'] | undefined {
  const isDefaulted = origin.type === 'LogicalExpression' && mayMakeObject(origin);
  const kind = kindOfTarget(isDefaulted ? origin.left : origin, owner);
  if (kind === 'published') return isDefaulted && isWrapper(owner) ? 'module' : undefined;
  return kind === 'exported' ? 'exports' : kind;
}

/** `(function (App) { … })(window.App = {})` fills the object that it is given. */
function kindOfParameter(
  variable: Variable,
  owner: FunctionNode,
): PublicObject['kind'] | undefined {
  if (!isWrapper(owner) || writesOf(variable).length > 0) return undefined;
  const index = parametersOf(owner).findIndex((parameter) => parameter === variable.defs[0]?.name);
  const given = callersOf(owner).invocations.flatMap(({ args }) => args[index] ?? []);
  // A bundler's `exports` is CommonJS, whichever object stands in for it.
  const isOnlyPublished =
    given.length === 1 &&
    given.every((each) => unwrap(each).type !== 'ObjectExpression' && mayMakeObject(each));
  if (variable.name === 'exports' && !isOnlyPublished) return 'exports';
  if (given.some((each) => keyOf(unwrap(each)) === 'prototype')) return 'prototype';
  const others = given.filter(
    (each) => kindOfTarget(each, ownerOf(each)) !== 'exported' && !isExportedNamespace(each),
  );
  if (others.some((each) => mayMakeObject(each) || isGivenAnObject(each))) return 'module';
  return others.length < given.length ? 'exports' : undefined;
}

/** `Tree || (exports.Tree = Tree = {})` and its like, which TypeScript writes for `export namespace Tree`. */
function isExportedNamespace(given: Node): boolean {
  if (given.type !== 'AssignmentExpression' && given.type !== 'LogicalExpression') return false;
  const { left, right } = given;
  if (left.type !== 'MemberExpression') return isExportedName(left) || isExportedNamespace(right);
  const outer =
    left.object.type === 'Identifier' ? objectNamedBy(left.object, ownerOf(left)) : undefined;
  return outer?.kind === 'exports' || isExportedNamespace(right);
}

/** The `Tree` of `export var Tree`, `export { Tree }` and `exports.Tree = Tree`. */
function isExportedName(name: Node): boolean {
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  return (
    !!variable &&
    (isExported(variable) || kindOf(outletsOf(readsOf(variable), ownerOf(name))) === 'exports')
  );
}

/** `App.util` for that, `window.App.util` and `root.App.util` alike. */
export function pathOf(node: Node): string | undefined {
  return dottedNameOf(node)?.replace(/^(?:window|global|globalThis|self|root)\./, '');
}

export const assignmentsByPath = memo(
  (source: SourceFile): ReadonlyMap<string, readonly TSESTree.AssignmentExpression[]> =>
    groupBy(source.nodes('AssignmentExpression'), ({ left }) => pathOf(left)),
);

/** True when the file makes the object that `holder` names. */
function isGivenAnObject(holder: Node): boolean {
  const name = unwrap(holder);
  const variable = name.type === 'Identifier' ? variableOf(name) : undefined;
  const origin = variable && originOf(variable);
  if (origin) return mayMakeObject(origin);
  const assignments = assignmentsByPath(sourceOf(holder)).get(pathOf(holder) ?? '') ?? [];
  return assignments.some(({ right }) => mayMakeObject(right));
}

function objectAtPath(
  holder: Node,
  path: string,
  variable: Variable | undefined,
  owner: Owner,
): PublicObject | undefined {
  const target = kindOfTarget(holder, owner);
  if (target === 'prototype' || target === 'exported')
    return { owner, kind: target === 'exported' ? 'exports' : target, outlets: [] };
  const isMadeHere = assignmentsByPath(sourceOf(owner))
    .get(path)
    ?.some((each) => ownerOf(each) === owner);
  if (!target || !(isWrapper(owner) || isMadeHere) || !isGivenAnObject(holder)) return undefined;
  const origin = variable && originOf(variable);
  const outlets = variable ? outletsOf(readsOf(variable), owner) : [];
  return { owner, kind: 'module', outlets, ...(origin && { variable, origin }) };
}
