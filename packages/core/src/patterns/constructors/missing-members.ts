// The reads of a member that no code gives, where the object's maker has a variable of that name.
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { instanceOf, prototypeFor, type Value } from '../../flow/value.ts';
import { isFieldNear, mayHidePrivate, mayImportFunctionNamed } from '../../project/outlines.ts';
import { isClassicScript } from '../../syntax/dialect.ts';
import { functionsIn, returnsOf } from '../../syntax/functions.ts';
import { importedNamesIn } from '../../syntax/imported-names.ts';
import { callOf, keyOf } from '../../syntax/keys.ts';
import { cached } from '../../syntax/memo.ts';
import { isCall, type FunctionNode, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { propertyWritesIn } from '../../syntax/property-writes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { variableOf } from '../../syntax/scopes.ts';
import type { SourceFile } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { matchConstructor } from './constructors.ts';
import { privatesOf } from './private-names.ts';

function mayKeepPrivates(fn: FunctionNode): boolean {
  if (fn.parent.type === 'MethodDefinition') return fn.parent.kind === 'constructor';
  const returnsObject = returnsOf(fn).some(
    ({ argument }) => argument?.type === 'ObjectExpression' || argument?.type === 'Identifier',
  );
  return returnsObject || !!matchConstructor(fn);
}

/** The gate: accesses whose key is a private name of this file, or of the module that their object comes from. */
export function accessesOfPrivateNames(source: SourceFile): Set<TSESTree.MemberExpression> {
  const { byName } = propertyWritesIn(source);
  const names = new Set(
    functionsIn(source)
      .filter(mayKeepPrivates)
      .flatMap((fn) => [...privatesOf(fn).keys()]),
  );
  const isOfBase = (name: string): boolean =>
    isFieldNear(source, name) || mayImportFunctionNamed(source, name);
  const own = [...names].flatMap((name) => {
    const accesses = accessesOfKey(source, name).filter(({ object }) => mayBeMade(object));
    return accesses.length === 0 || byName.has(name) || isOfBase(name) ? [] : accesses;
  });

  const specifiers = specifiersByNameIn(source);
  const mayHide = cached((specifier: string) =>
    cached((key: string) => mayHidePrivate(source, specifier, key)),
  );
  const isShared = isClassicScript(source);
  const foreign = source.nodes('MemberExpression').filter((access) => {
    const { object } = access;
    if (object.type !== 'Identifier' || access.computed) return false;
    const specifier = specifiers.get(object.name);
    if (specifier !== undefined) return mayHide(specifier)(keyOf(access) ?? '');
    return isShared && !!callOf(access) && !variableOf(object);
  });
  return new Set([...own, ...foreign].filter((access) => !isWriteTarget(access)));
}

/** A parameter may be anything. */
function mayBeMade(object: Node): boolean {
  return object.type !== 'Identifier' || variableOf(object)?.defs[0]?.type !== 'Parameter';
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
