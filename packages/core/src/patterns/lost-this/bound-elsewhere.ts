// Code in another file that may bind a method before its own object takes it off `this`.
import { hasMemberInView } from '../../flow/backward/members.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Flow } from '../../flow/flow.ts';
import { usesOfKind } from '../../flow/use.ts';
import { classValue, nodeOf, UNKNOWN, type Possible, type Value } from '../../flow/value.ts';
import { models } from '../../models/lookup.ts';
import { bindsClass, bindsMethods } from '../../models/vocabulary.ts';
import { matchClassHelper } from '../../syntax/class-helpers.ts';
import { isClassicScript } from '../../syntax/dialect.ts';
import { invocationThrough } from '../../syntax/functions.ts';
import { calledNameOf, dottedNameOf, helperNameOf, keyOf } from '../../syntax/keys.ts';
import {
  contains,
  decoratorsOf,
  enclosingFunction,
  isCall,
  isClass,
  type CallNode,
  type ClassNode,
  type Node,
} from '../../syntax/nodes.ts';
import { isThisOrAlias, matchParameter } from '../../syntax/origins.ts';
import { propertyWritesIn, type PropertyWrite } from '../../syntax/property-writes.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { isSameCode } from '../../syntax/same-code.ts';
import { nodesWithin, sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { bindsByHand, nameOfDecorator } from './auto-binding.ts';
import { namesListedIn } from './bound-already.ts';
import type { Detachment } from './methods.ts';

export function mayBeBoundElsewhere(
  holder: Value,
  { owner, name }: Detachment,
  flow: Flow,
): boolean {
  const { entry, project, values } = flow;
  const made = nodeOf(holder);
  if (!made || !owner || !isThisOrAlias(owner)) return false;
  if (isClass(made) && overridesUnseen(made, name, values)) return true;
  const othersWith = (word: string): SourceFile[] =>
    project.filesMentioning(word).sources.filter((source) => source !== entry);
  if (holder.kind === 'object')
    return !isClassicScript(entry) && othersWith('bindAll').some(bindsWhatItLoads);

  const base = baseOf(made);
  // A loader passes in `Backbone` too.
  const isOfLibrary = !!base && models().isLibrary(dottedNameOf(base) ?? '');
  const hasUnseenBase = !isOfLibrary && mayEndInProject(values.chainOf(holder));
  const mayRelyOnBase = hasUnseenBase && !(isClass(made) && bindsByHand(made));
  if (mayRelyOnBase && project.filesMatching(MAY_BIND_ALL).sources.some(bindsOwnMethods))
    return true;

  // A mixin and an abstract class have no instances of their own, and the class that completes them may do the binding.
  const mayBeCompleted = isPartial(made) || hasLostBase(made, holder, values);
  if (!mayBeCompleted && !isClass(made)) return false;
  const binders = othersWith(name).filter((source) => bindsName(source, name));
  return (
    binders.length > 0 &&
    (mayBeCompleted || (isClass(made) && isBoundByEachHeir(made, binders, flow)))
  );
}

const MAY_BIND_ALL = /\]\s*=[^;=]{0,80}(?:bind|proxy|hitch)\w*\(|bindAll\(\s*(?:this|self)\s*\)/;

/** The chain is lost behind a namespace or a loader, and not in a package or a known library. */
function mayEndInProject(chain: Possible): boolean {
  const isForeign = (link: Value): boolean =>
    link.kind === 'prototype' &&
    link.of.kind === 'external' &&
    (link.of.path.startsWith('module:') || models().isLibrary(link.of.path));
  return chain.includes(UNKNOWN) && !chain.some(isForeign);
}

/** `for (key in this) this[key] = this[key].bind(this)`, and `_.bindAll(this)` with no names. */
function bindsOwnMethods(source: SourceFile): boolean {
  const isCopy = ({ site, object, content }: PropertyWrite): boolean =>
    isThisOrAlias(object) &&
    site.type === 'AssignmentExpression' &&
    isCall(content.node) &&
    nodesWithin(content.node, 'MemberExpression').some((each) => isSameCode(each, site.left));
  const bindsAll = (call: CallNode): boolean =>
    calledNameOf(call) === 'bindAll' &&
    call.arguments.length === 1 &&
    call.arguments.every(isThisOrAlias);
  return (
    propertyWritesIn(source).computed.some(isCopy) || source.nodes('CallExpression').some(bindsAll)
  );
}

/** `_.bindAll(plugin)` with no names binds all that a loader was given. */
function bindsWhatItLoads(source: SourceFile): boolean {
  return source.nodes('CallExpression').some((call) => {
    const [object, ...names] = call.arguments;
    return calledNameOf(call) === 'bindAll' && object?.type === 'Identifier' && names.length === 0;
  });
}

/** `this.run = this.run.bind(this)`, `_.bindAll(this, 'run')`, and `@bound run()` as it is written and compiled. */
function bindsName(source: SourceFile, name: string): boolean {
  const byHand = (propertyWritesIn(source).byName.get(name) ?? []).some(
    ({ content: { node } }) => isCall(node) && calledNameOf(node) === 'bind',
  );
  const byDecorator = source
    .nodes('MethodDefinition')
    .some(
      (each) => keyOf(each) === name && decoratorsOf(each).map(nameOfDecorator).some(bindsClass),
    );
  const byHelper = source.nodes('CallExpression').some((call) => {
    const helper = helperNameOf(call);
    if (helper !== 'decorate' && !bindsMethods(helper)) return false;
    const isBinder = nodesWithin(call, 'Identifier').some((each) => bindsClass(each.name));
    return (
      isBinder && !call.arguments.some(isHandler) && namesListedIn(call.arguments).includes(name)
    );
  });
  return byHand || byDecorator || byHelper;
}

/** jQuery's `bind('click', f)` names an event. */
function isHandler({ type }: Node): boolean {
  return type === 'FunctionExpression' || type === 'ArrowFunctionExpression';
}

/** A class that is only ever extended is abstract too, though JavaScript cannot say so. */
function isBoundByEachHeir(made: ClassNode, binders: readonly SourceFile[], flow: Flow): boolean {
  const uses = flow.usesOf(classValue(made), 'project');
  const heirs = usesOfKind(uses, 'inherit').map(({ site }) => sourceOf(site));
  const isMade = usesOfKind(uses, 'construct').length > 0;
  return (
    !isMade &&
    heirs.length > 0 &&
    heirs.every((heir) => binders.includes(heir) || heir.path.endsWith('.d.ts'))
  );
}

/** `run() { super.run(); }`, where the base that has `run` cannot be read. Its constructor would bind the override. */
function overridesUnseen(made: Node, name: string, values: Values): boolean {
  return accessesOfKey(values.entry, name).some(
    ({ object }) =>
      object.type === 'Super' &&
      contains(made, object) &&
      !values.possible(object).some((base) => hasMemberInView(base, name, values)),
  );
}

function isPartial(made: Node): boolean {
  if (isClass(made) && made.abstract) return true;
  // A compiled class stands in a function that is called with its base.
  const base = isClass(made)
    ? made.superClass
    : invocationThrough(enclosingFunction(made) ?? made)?.args[0];
  return !!base && matchParameter(unwrap(base)) !== undefined;
}

/** Its base is lost behind the call of a mixin, or is what a module loader passes in. */
function hasLostBase(made: Node, holder: Value, values: Values): boolean {
  const base = baseOf(made);
  const isLost = isCall(base) || (!!base && matchParameter(base) !== undefined);
  return isLost && values.chainOf(holder).includes(UNKNOWN);
}

function baseOf(made: Node): Node | null | undefined {
  return isClass(made) ? made.superClass : matchClassHelper(made)?.base;
}
