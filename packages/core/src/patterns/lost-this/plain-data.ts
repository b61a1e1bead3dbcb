// Nearly every `a.b` that is passed or stored is data. These tests tell so from the file's own syntax, which spares
// working out what `a` is, and reading the files that would take.
import { isBuiltinMethodName } from '../../models/platform.ts';
import { isKnownToCall } from '../../models/lookup.ts';
import { isLibraryMethodName, pickyGlobalOf } from '../../models/receivers.ts';
import {
  isCallbackKey,
  isHandlerSlot,
  isMemberOfFunctions,
  isNameOfConstant,
} from '../../models/vocabulary.ts';
import { isFieldNear, mayImportFunctionNamed } from '../../project/outlines.ts';
import { isTypeScript } from '../../syntax/dialect.ts';
import { markup } from '../../syntax/embedding.ts';
import {
  accessesOfKey,
  carrierOf,
  isAssigned,
  isDiscarded,
  mayTravel,
  readsOfKey,
} from '../../syntax/reads.ts';
import { EXPLICIT_CALLS, targetOf } from '../../syntax/functions.ts';
import { calledNameOf, keyOf } from '../../syntax/keys.ts';
import { memo } from '../../syntax/memo.ts';
import { isCall, isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { readsOf, variableOf } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { keyFilledBy, storesOf } from '../../syntax/stores.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';

/** What one mention shows: it is called, it is given to something that may call it, it is no function, or nothing. */
type Sign = 'called' | 'passed' | 'data' | undefined;

const TESTS = new Set(['==', '!=', '===', '!==', 'instanceof']);
const STORES = new Set(['=', '||=', '??=', '&&=']);
const MOST_ALIASES = 3;

function signOf(mention: Node, depth: number): Sign {
  const site = carrierOf(mention);
  const { parent } = site;
  switch (parent?.type) {
    case 'CallExpression':
    case 'NewExpression':
      if (parent.callee === site || isKnownToCall(calledNameOf(parent) ?? '')) return 'called';
      return isArithmetic(parent) ? 'data' : 'passed';
    case 'MemberExpression': {
      const key = parent.object === site ? (keyOf(parent) ?? '') : '';
      if (EXPLICIT_CALLS.has(key)) return 'called';
      return isMemberOfFunctions(key) ? undefined : 'data';
    }
    case 'BinaryExpression':
      return TESTS.has(parent.operator) ? undefined : 'data';
    case 'TaggedTemplateExpression':
      return 'called';
    case 'UpdateExpression':
    case 'SpreadElement':
    case 'ForOfStatement':
      return 'data';
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression' ? 'passed' : 'data';
    case 'JSXExpressionContainer': {
      const kind = markup.get(parent)?.kind;
      if (kind === 'listener') return 'called';
      if (kind) return kind === 'property' ? 'passed' : undefined;
      return parent.parent.type === 'JSXAttribute' ? 'passed' : 'data';
    }
    case 'VariableDeclarator':
      return signOfTarget(parent.id, depth);
    case 'AssignmentPattern':
      return signOfTarget(parent.left, depth);
    case 'AssignmentExpression':
      if (!STORES.has(parent.operator)) return 'data';
      return parent.right === site ? signOfTarget(unwrap(parent.left), depth) : undefined;
    case 'Property':
    case 'PropertyDefinition':
      return parent.value === site ? signOfTarget(parent, depth) : 'data';
    case 'ArrayExpression':
      return 'passed';
    default:
      return undefined;
  }
}

/** `Math.max(a.b, 0)` */
function isArithmetic(call: TSESTree.CallExpression | TSESTree.NewExpression): boolean {
  const { callee } = call;
  return (
    callee.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    callee.object.name === 'Math'
  );
}

function strongestOf(signs: readonly Sign[]): Sign {
  return signs.includes('called')
    ? 'called'
    : signs.includes('data')
      ? 'data'
      : signs.includes('passed')
        ? 'passed'
        : undefined;
}

/** What becomes of a value that is put into a variable, or under a key. */
function signOfTarget(target: Node, depth: number): Sign {
  if (target.type === 'ObjectPattern' || target.type === 'ArrayPattern') return 'data';
  if (depth >= MOST_ALIASES) return 'passed';
  if (target.type === 'Identifier') {
    const variable = variableOf(target);
    return variable && strongestOf(readsOf(variable).map((read) => signOf(read, depth + 1)));
  }
  const key = keyOf(target);
  if (key === undefined) return undefined;
  if (target.type === 'MemberExpression' ? isHandlerSlot(key) : isCallbackKey(key)) return 'passed';
  return signOfKey(sourceOf(target), key);
}

const signsOfKeys = memo<SourceFile, Map<string, Sign>>(() => new Map());

/** What the file does with `anything.key`, without following it further. */
function signOfKey(source: SourceFile, key: string): Sign {
  const known = signsOfKeys(source);
  if (!known.has(key))
    known.set(key, strongestOf(accessesOfKey(source, key).map((access) => signOfAccess(access))));
  return known.get(key);
}

function signOfAccess(access: Node): Sign {
  const write = isAssigned(access) ? parentOf(access) : undefined;
  if (write?.type !== 'AssignmentExpression') return signOf(access, MOST_ALIASES);
  const content = unwrap(write.right);
  const mayBeMethod =
    isFunction(content) ||
    content.type === 'MemberExpression' ||
    (isCall(content) && calledNameOf(content) === 'bind');
  // Whatever else is written there hides a method of that name, or makes the member unknown.
  return mayBeMethod ? undefined : 'data';
}

/** The keys that the file gives a function, or what may be the name of one. */
const functionKeysIn = memo((source: SourceFile): ReadonlySet<string | undefined> => {
  const keys = new Set<string | undefined>();
  source.nodes('FunctionExpression').forEach(({ id, parent }) => {
    // Babel's `{ key: 'name', value: function name() {} }`
    if (id) keys.add(id.name);
    if (!('kind' in parent) || parent.kind === 'method' || parent.kind === 'init')
      keys.add(keyFilledBy(parent));
  });
  for (const { id } of source.nodes('FunctionDeclaration'))
    for (const site of storesOf(source, id?.name ?? '')) keys.add(keyFilledBy(site));
  return keys;
});

/** True when `object[key]` is called apart from its object. `const item = list[index]` is too common to follow. */
export function isPickedAndCalled(access: TSESTree.MemberExpression): boolean {
  return (
    (access.object.type === 'ThisExpression' || isCall(carrierOf(access).parent)) &&
    signOf(access, 0) === 'called'
  );
}

/** False when the file shows that the member `key`, which `mention` yields or declares, is data or is never called. */
export function mayBeCalledDetached(mention: Node, key: string, source: SourceFile): boolean {
  const isOwn = functionKeysIn(source).has(key);
  const isMethodName =
    isOwn ||
    isBuiltinMethodName(key) ||
    isLibraryMethodName(key) ||
    mayImportFunctionNamed(source, key);
  // Only a call that is sure to come is worth looking for the method further off, or asking a type checker.
  if (!isMethodName && !mayLeadToCall(mention, key, source)) return false;
  if (key === 'constructor' || isNameOfConstant(key)) return false;
  if (!isOwn) return isUsedAsFunction(mention, key, isMethodName, source);
  if (mention.type !== 'MemberExpression') return true;
  if (mention.object.type === 'ThisExpression') return !staysOnThis(mention);
  return signOfKey(source, key) !== 'data' || signOf(mention, 0) !== 'data';
}

/** `this.draw = this.drawFast;`, in a file that calls `draw` only on `this`. */
function staysOnThis(mention: Node): boolean {
  const carrier = carrierOf(mention);
  const target = targetOf(carrier);
  const isOnThis = (access: Node): boolean =>
    access.type === 'MemberExpression' && access.object.type === 'ThisExpression';
  const key = target && isOnThis(target) ? keyOf(target) : undefined;
  if (key === undefined || !carrier.parent || !isDiscarded(carrier.parent)) return false;
  const source = sourceOf(mention);
  const isTakenApart = ({ properties }: TSESTree.ObjectPattern): boolean =>
    properties.some((each) => keyOf(each) === key);
  return (
    readsOfKey(source, key).every((read) => isOnThis(read) && !mayTravel(read)) &&
    !source.embedding &&
    !source.nodes('ObjectPattern').some(isTakenApart)
  );
}

function isUsedAsFunction(
  mention: Node,
  key: string,
  isMethodName: boolean,
  source: SourceFile,
): boolean {
  const isData = signOfKey(source, key) === 'data';
  // A variable takes scopes to follow, so the key's own signs go first. Only a call that is sure to come outweighs them.
  if (isData && mention.type === 'MemberExpression' && !isCall(carrierOf(mention).parent))
    return false;
  const sign = mention.type === 'MemberExpression' ? signOf(mention, 0) : signOfTarget(mention, 0);
  if (sign !== 'passed') return sign === 'called';
  return isMethodName && !isData && !isEverydayData(mention, key) && !isFieldNear(source, key);
}

/** `box.min` and `this.scale`: the platform has a method for nearly every such word. */
function isEverydayData(mention: Node, key: string): boolean {
  if (key === 'length') return true;
  if (mention.type !== 'MemberExpression') return false;
  const source = sourceOf(mention);
  const { object } = mention;
  if (object.type === 'ThisExpression')
    return accessesOfKey(source, key).some(
      (each) =>
        each.object.type === object.type && isAssigned(each) && signOfAccess(each) === 'data',
    );
  const declared = variableOf(object)?.defs[0];
  const isUntyped =
    declared?.type === 'Parameter' &&
    !isTypeScript(source) &&
    declared.name.parent === declared.node;
  return isUntyped && !isLibraryMethodName(key) && !mayImportFunctionNamed(source, key);
}

/** The names that the file calls bare, or hands to something that is known to call them. */
const calledNamesIn = memo((source: SourceFile): ReadonlySet<string> => {
  const names = new Set<string>();
  source.nodes('CallExpression').forEach((call) => {
    const name = calledNameOf(call) ?? '';
    const callee =
      call.callee.type === 'MemberExpression' && (name === 'call' || name === 'apply')
        ? call.callee.object
        : call.callee;
    if (callee.type === 'Identifier') names.add(callee.name);
    if (isKnownToCall(name))
      for (const argument of call.arguments)
        if (argument.type === 'Identifier') names.add(argument.name);
  });
  return names;
});

/** A first look, which needs neither scopes nor an index of the file's keys. */
function mayLeadToCall(mention: Node, key: string, source: SourceFile): boolean {
  if (mention.type === 'Identifier') return calledNamesIn(source).has(mention.name);
  const site = carrierOf(mention);
  const target = targetOf(site);
  if (target?.type === 'Identifier') return calledNamesIn(source).has(target.name);
  const isStored =
    target !== undefined ||
    site.parent?.type === 'Property' ||
    site.parent?.type === 'PropertyDefinition';
  return isStored ? pickyGlobalOf(key) !== undefined : signOf(mention, MOST_ALIASES) === 'called';
}
