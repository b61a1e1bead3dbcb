import { firstVariableOf } from '../../syntax/origins.ts';
import { itemsOf } from '../../flow/answer.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind, type Uses } from '../../flow/use.ts';
import { parametersOf } from '../../syntax/functions.ts';
import { accessOn, keyOf } from '../../syntax/keys.ts';
import { cached, memo } from '../../syntax/memo.ts';
import { isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { readsOf, variableOf, writesOf, type Variable } from '../../syntax/scopes.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { exitsAmong, kindOfTarget, type Exit } from './exits.ts';
import { assignmentsTo, mayMakeObject, soleValueOf, pathOf, variablesGiven } from './origins.ts';
import { belongsTo, isModuleWrapper, ownerOf, type Owner } from './owners.ts';

type Kind = 'module' | 'exports' | 'prototype';

/** The object through which a module offers its members. */
export interface PublicObject {
  readonly flow: Flow;
  readonly owner: Owner;
  readonly kind: Kind;
  /** What its own file does with it. */
  readonly uses: Uses;
  readonly exits: readonly Exit[];
  /** A variable that holds it and nothing else. */
  readonly variable?: Variable;
  /** The expression or declaration that makes it, where that is in view. */
  readonly origin?: Node | undefined;
  /** It comes from code that we do not see, which may hand the same object to every caller. */
  readonly isBorrowed?: boolean;
}

/** Each object is worked out once in an analysis, so that its reveals share it. */
const objectsOf = memo((flow: Flow) => ({
  byOrigin: cached((origin: Node) => objectFrom(origin, flow)),
  byVariable: cached((variable: Variable) => objectInLocal(variable, flow)),
  byPath: cached<Owner, Map<string, PublicObject | undefined>>(() => new Map()),
}));

/** The public object that `origin` makes, if it ever leaves its owner. */
export function objectMadeBy(origin: Node, flow: Flow): PublicObject | undefined {
  return objectsOf(flow).byOrigin(origin);
}

/** The public object that the set-up of `owner` means by `holder`, a name or a path. */
export function objectNamedBy(holder: Node, owner: Owner, flow: Flow): PublicObject | undefined {
  const variable = variableOf(holder);
  if (variable && belongsTo(variable, owner)) return objectsOf(flow).byVariable(variable);
  const path = pathOf(holder);
  if (path === undefined) return undefined;
  const known = objectsOf(flow).byPath(owner);
  if (!known.has(path)) known.set(path, objectAtPath(holder, variable, owner, flow));
  return known.get(path);
}

function kindOfExits(exits: readonly Exit[]): Kind | undefined {
  const has = (kind: Exit['kind']): boolean => exits.some((exit) => exit.kind === kind);
  if (has('prototype')) return 'prototype';
  if (has('returned') || has('published')) return 'module';
  return has('exported') ? 'exports' : undefined;
}

function usedAs(uses: Uses, owner: Owner, flow: Flow): Omit<PublicObject, 'kind'> {
  return { flow, owner, uses, exits: exitsAmong(uses, owner) };
}

function objectFrom(origin: Node, flow: Flow): PublicObject | undefined {
  const owner = ownerOf(origin);
  const variable = variablesGiven(origin).find(
    (each) => belongsTo(each, owner) && soleValueOf(each),
  );
  if (variable) return objectsOf(flow).byVariable(variable);
  const object = usedAs(flow.usesOf(origin, 'file'), owner, flow);
  const kind = kindOfExits(object.exits);
  return kind && { ...object, kind, origin };
}

function objectInLocal(variable: Variable, flow: Flow): PublicObject | undefined {
  const owner = variable.scope.variableScope.block;
  if (!isFunction(owner) && owner.type !== 'Program') return undefined;
  const [definition] = variable.defs;
  if (definition?.type === 'Parameter') {
    const kind = isFunction(owner) ? kindOfParameter(variable, owner, flow) : undefined;
    return (
      kind && { ...usedAs(flow.usesOfTarget(definition.name, 'file'), owner, flow), kind, variable }
    );
  }
  const origin = soleValueOf(variable);
  if (!origin) return undefined;
  const first = definition && firstVariableOf(definition.name);
  const isAlias = first && first !== variable && belongsTo(first, owner);
  if (isAlias) return objectsOf(flow).byVariable(first);
  const isMade = mayMakeObject(origin) || origin.type === 'NewExpression';
  const inherited = kindOfAlias(origin, owner);
  // `var self = this` is an instance, and `var list = options.list` someone else's object.
  if (!isMade && !inherited && origin.type !== 'CallExpression') return undefined;
  const object = usedAs(usesOfLocal(variable, origin, flow), owner, flow);
  const kind = inherited === 'prototype' ? inherited : (kindOfExits(object.exits) ?? inherited);
  const isChosen = origin.type === 'LogicalExpression' || origin.type === 'ConditionalExpression';
  const isBorrowed = isChosen || (!isMade && !inherited);
  return kind && { ...object, kind, variable, origin, isBorrowed };
}

/** A large library names its object so often that one question runs out before the `return`. */
function usesOfLocal(variable: Variable, origin: Node, flow: Flow): Uses {
  const uses = flow.usesOf(origin, 'file');
  if (!uses.gaps.some(({ why }) => why === 'budget')) return uses;
  const given = readsOf(variable).filter(
    (read) => belongsTo(variable, ownerOf(read)) && !accessOn(read),
  );
  const all = [uses, ...given.map((read) => flow.usesOf(read, 'file'))];
  return { found: all.flatMap(({ found }) => found), gaps: all.flatMap(({ gaps }) => gaps) };
}

/** What a variable is that starts as `Boat.prototype`, as `module.exports` or as `window.App || {}`. */
function kindOfAlias(origin: Node, owner: Owner): Kind | undefined {
  const isDefaulted = origin.type === 'LogicalExpression' && mayMakeObject(origin);
  const kind = kindOfTarget(isDefaulted ? origin.left : origin, owner);
  if (kind === 'published') return isDefaulted && isModuleWrapper(owner) ? 'module' : undefined;
  return kind === 'exported' ? 'exports' : kind;
}

/** `(function (App) { … })(window.App = {})` fills the object that it is given. */
function kindOfParameter(variable: Variable, owner: FunctionNode, flow: Flow): Kind | undefined {
  if (!isModuleWrapper(owner) || writesOf(variable).length > 0) return undefined;
  const index = parametersOf(owner).findIndex((parameter) => parameter === variable.defs[0]?.name);
  const given = itemsOf(flow.callersOf(owner, 'file')).flatMap(
    ({ invocation }) => invocation?.args[index] ?? [],
  );
  // A bundler's `exports` is CommonJS, whichever object stands in for it.
  const isOnlyPublished =
    given.length === 1 &&
    given.every((each) => unwrap(each).type !== 'ObjectExpression' && mayMakeObject(each));
  if (variable.name === 'exports' && !isOnlyPublished) return 'exports';
  if (given.some((each) => keyOf(unwrap(each)) === 'prototype')) return 'prototype';
  const others = given.filter((each) => !isAmongExports(each, flow));
  if (others.some((each) => mayMakeObject(each) || isGivenAnObject(each))) return 'module';
  return others.length < given.length ? 'exports' : undefined;
}

/** `exports`; also `Tree || (Tree = {})` and its like, which TypeScript writes for `export namespace Tree`. */
function isAmongExports(given: Node, flow: Flow): boolean {
  if (given.type === 'AssignmentExpression' || given.type === 'LogicalExpression')
    return isAmongExports(given.left, flow) || isAmongExports(given.right, flow);
  if (kindOfTarget(given, ownerOf(given)) === 'exported') return true;
  if (given.type === 'MemberExpression')
    return objectNamedBy(given.object, ownerOf(given), flow)?.kind === 'exports';
  const name = variableOf(given)?.defs[0]?.name;
  const uses = name ? flow.usesOfTarget(name, 'file') : flow.usesOf(given, 'file');
  return usesOfKind(uses, 'export').some(({ path }) => path.length === 1);
}

/** True when the file makes the object that `holder` names. */
function isGivenAnObject(holder: Node): boolean {
  const variable = firstVariableOf(unwrap(holder));
  const origin = variable && soleValueOf(variable);
  if (origin) return mayMakeObject(origin);
  return assignmentsTo(holder).some(({ right }) => mayMakeObject(right));
}

function objectAtPath(
  holder: Node,
  variable: Variable | undefined,
  owner: Owner,
  flow: Flow,
): PublicObject | undefined {
  const target = kindOfTarget(holder, owner);
  if (!target) return undefined;
  const assignments = assignmentsTo(holder);
  const isSetUpHere = isModuleWrapper(owner) || assignments.some((each) => ownerOf(each) === owner);
  if (target === 'published' && !(isSetUpHere && isGivenAnObject(holder))) return undefined;
  const origin = variable && soleValueOf(variable);
  const start = origin ?? assignments[0]?.right ?? holder;
  return {
    ...usedAs(flow.usesOf(start, 'file'), owner, flow),
    kind: target === 'published' ? 'module' : target === 'exported' ? 'exports' : target,
    ...(origin && { variable, origin }),
  };
}
