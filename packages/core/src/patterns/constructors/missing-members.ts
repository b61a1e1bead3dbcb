// The reads of a member that no code gives, where the object's maker has a variable of that name.
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { instanceOf, prototypeFor, type Value } from '../../flow/value.ts';
import {
  isFieldNear,
  mayHidePrivate,
  mayImportFunctionNamed,
  mayShareHolderOf,
} from '../../project/outlines.ts';
import { isClassicScript } from '../../syntax/dialect.ts';
import { functionsIn, invocationThrough, resultsOf } from '../../syntax/functions.ts';
import { importedNamesIn } from '../../syntax/imported-names.ts';
import { callOf, dottedNameOf, keyOf, propertyOf } from '../../syntax/keys.ts';
import {
  closest,
  isCall,
  isClass,
  isNamed,
  type FunctionNode,
  type Node,
  type TSESTree,
} from '../../syntax/nodes.ts';
import { isThisOrAlias, originOf, pastConstants } from '../../syntax/origins.ts';
import { accessesOfKey, isAssigned } from '../../syntax/reads.ts';
import { variableOf } from '../../syntax/scopes.ts';
import { nodesWithin, sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { matchConstructor } from './constructors.ts';
import { keeperOf, privatesOf } from './private-names.ts';

function mayKeepPrivates(fn: FunctionNode): boolean {
  if (fn.parent.type === 'MethodDefinition') return fn.parent.kind === 'constructor';
  const returnsObject = resultsOf(fn).some((result) => {
    const literal = pastConstants(result);
    return (
      literal.type === 'ObjectExpression' ||
      (literal.type === 'Identifier' && mayBeMade(literal)) ||
      (isCall(literal) && literal.arguments[0]?.type === 'ObjectExpression')
    );
  });
  return returnsObject || !!invocationThrough(fn) || !!matchConstructor(fn);
}

/** The gate: accesses whose key is a private name of this file, or of the module that their object comes from. */
export function accessesOfPrivateNames(flow: Flow): Set<TSESTree.MemberExpression> {
  const { entry: source } = flow;
  const specifiers = specifiersByNameIn(source);
  const isOfKeeper = (object: Node, name: string): boolean => {
    const values = flow.at('file');
    const keeper = keeperOf(values.of(object), values);
    return !!keeper && privatesOf(keeper).has(name);
  };
  const names = new Set(functionsIn(source).filter(mayKeepPrivates).flatMap(unrevealedNamesOf));
  const own = Array.from(names).flatMap((name) =>
    accessesOfKey(source, name).filter(
      ({ object }) =>
        mayBeMade(object) &&
        !specifiers.has(dottedNameOf(object) ?? '') &&
        isOfKeeper(object, name) &&
        !isOfBase(object, name),
    ),
  );

  // `exports.has = function () { return this.all; }`, where `all` is a variable of the module.
  const ofModule = Array.from(privatesOf(source.program).keys()).flatMap((name) =>
    accessesOfKey(source, name).filter(
      ({ object }) => unwrap(object).type === 'ThisExpression' && isOfKeeper(object, name),
    ),
  );
  const all = own.concat(ofModule, accessesOfForeignNames(source, specifiers));
  return new Set(all.filter((access) => !isWriteTarget(access)));
}

/** The private names that the file reads as members, but for those that are plainly members too. */
function unrevealedNamesOf(keeper: FunctionNode): string[] {
  const source = sourceOf(keeper);
  const { parent } = keeper;
  const isDeclared = (name: string): boolean =>
    parent.type === 'MethodDefinition'
      ? parent.parent.body.some((member) => keyOf(member) === name)
      : resultsOf(keeper).some((result) => propertyOf(pastConstants(result), name));
  return Array.from(privatesOf(keeper).keys()).filter(
    (name) =>
      accessesOfKey(source, name).length > 0 &&
      !accessesOfKey(source, name).some((each) => isAssigned(each) && isThisOrAlias(each.object)) &&
      !isDeclared(name),
  );
}

function accessesOfForeignNames(
  source: SourceFile,
  specifiers: ReadonlyMap<string, string>,
): TSESTree.MemberExpression[] {
  const isShared = isClassicScript(source);
  return (isShared || specifiers.size > 0 ? source.nodes('MemberExpression') : []).filter(
    (access) => {
      const { object } = access;
      if (object.type !== 'Identifier' || access.computed) return false;
      const specifier = specifiers.get(object.name);
      if (specifier !== undefined) return mayHidePrivate(source, specifier, keyOf(access) ?? '');
      return (
        isShared &&
        !!callOf(access) &&
        !variableOf(object) &&
        mayShareHolderOf(source, object.name, keyOf(access) ?? '')
      );
    },
  );
}

/** A base class is given the variable, or one nearby has the member. */
function isOfBase(object: Node, name: string): boolean {
  const home = closest(object, isClass);
  if (!home?.superClass) return false;
  const source = sourceOf(object);
  const given = nodesWithin(home, 'Super').flatMap((each) => callOf(each)?.arguments ?? []);
  return (
    given.some((each) => isNamed(each, name)) ||
    isFieldNear(source, name) ||
    mayImportFunctionNamed(source, name)
  );
}

/** A parameter may be anything, and so may its members. */
function mayBeMade(object: Node): boolean {
  return variableOf(originOf(object).root)?.defs[0]?.type !== 'Parameter';
}

/** The module behind each import, and behind the `tally` of `const tally = new Imported()`. */
function specifiersByNameIn(source: SourceFile): Map<string, string> {
  const imports = importedNamesIn(source);
  const specifiers = new Map([...imports].map(([local, { specifier }]) => [local, specifier]));
  for (const { id, init } of imports.size > 0 ? source.nodes('VariableDeclarator') : []) {
    const maker =
      isCall(init) && init.callee.type === 'Identifier' && imports.get(init.callee.name);
    if (maker && id.type === 'Identifier') specifiers.set(id.name, maker.specifier);
  }
  return specifiers;
}

/** True when no code in the project gives `object`, or an heir of it, a member `name`. */
export function lacksMember(object: Value, name: string, flow: Flow): boolean {
  const near = flow.membersOf(object, name);
  if (near.found.length > 0 || near.gaps.some(({ why }) => why !== 'reach')) return false;
  const { found, gaps } = flow.membersOf(object, name, 'project');
  if (found.length > 0 || gaps.length > 0) return false;

  if (object.kind === 'instance' && mayRunOnOther(object.of, flow)) return false;
  const uses = flow.usesOf(object, 'project');
  // `merge(this, options)` and `Base.call(this)` may give it anything.
  const isHandedOut = uses.gaps.some(({ why, path, invocation }) => {
    const isMissingCall = !!invocation && keyOf(invocation.callee) === name;
    return why === 'budget' || (why === 'callee' && path.length === 0 && !isMissingCall);
  });
  const isFilled = usesOfKind(uses, 'write').some(({ key }) => (key ?? name) === name);
  const isCopied = object.kind !== 'instance' && usesOfKind(uses, 'copy', 'inherit').length > 0;
  const heirs = object.kind === 'instance' ? flow.heirsOf(object.of, 'project').found : [];
  const isOfHeir = heirs.some(
    ({ item }) =>
      flow.values.members(prototypeFor(item).kind === 'unknown' ? item : instanceOf(item), name)
        .length > 0,
  );
  return !isHandedOut && !isFilled && !isCopied && !isOfHeir;
}

/** A factory may run a function that it is given on an object of its own, as in `setUp.apply({ context }, list)`. */
function mayRunOnOther(constructor: Value, flow: Flow): boolean {
  if (constructor.kind !== 'function') return false;
  const uses = flow.usesOf(constructor, 'project');
  return (
    usesOfKind(uses, 'call').some(
      ({ receiver }) => receiver.kind === 'given' && !isThisOrAlias(receiver.node),
    ) || uses.gaps.some(({ why, path }) => why === 'budget' || (why === 'callee' && !path.length))
  );
}
