import { replace, type Edit } from '../../../edits/edit.ts';
import { indentOf, lineEndAt, startsLine, styleOf } from '../../../edits/layout.ts';
import { firstFreeName, isIdentifierName } from '../../../edits/names.ts';
import { insertMemberBefore } from '../../../edits/statements.ts';
import { wordPattern } from '../../../project/package.ts';
import { isTypeScript } from '../../../syntax/dialect.ts';
import { readsOfKey } from '../../../syntax/reads.ts';
import { constructorOf } from '../../../syntax/functions.ts';
import { callOf, dottedNameOf, keyOf } from '../../../syntax/keys.ts';
import {
  contains,
  enclosingFunction,
  isField,
  isFunction,
  type ClassNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { isThisOrAlias } from '../../../syntax/origins.ts';
import { thisOwnerOf } from '../../../syntax/receivers.ts';
import { sourceOf, textOf, type SourceFile } from '../../../syntax/source-file.ts';
import { parentOf, unwrap } from '../../../syntax/wrappers.ts';
import { homeOf, type Value } from '../../../flow/value.ts';
import type { Values } from '../../../flow/backward/values.ts';
import { assuming, noRepair, safe, type Repair } from '../../repair.ts';
import {
  freezersIn,
  hasInstancesItNeverSees,
  isFreezing,
  isLent,
  isReadyFor,
  isWorkingPrototype,
  staysTheSame,
} from './binding-time.ts';
import {
  insertOnceThisExists,
  isRunByField,
  mayRunInBaseConstructor,
} from './constructor-start.ts';
import { assumptionOnKeeping } from './instance-copies.ts';
import { keepInVariable } from './keep-in-variable.ts';
import { isFixed } from './same-function.ts';
import { canMoveTo, isRemovedByCallback, TITLE, type Shared } from './shared-function.ts';

/** Expressions that are all to become one function object. */
interface Sharing {
  /** The function to bind, as it is written at one of the uses. */
  readonly fn: Node;
  readonly receiver: Node | 'this';
  readonly uses: readonly Node[];
}

const NO_PLACE = 'there is no one place for a function that both adding and removing can reach';

/** Binds once, so that adding and removing a listener name the same function. */
export function shareBoundFunction({ fn, receiver, uses }: Sharing, values: Values): Repair {
  const key = fn.type === 'Identifier' ? fn.name : (keyOf(fn) ?? '');
  const plain = key.replace(/^[#_]+/, '');
  if (!isIdentifierName(plain) || (receiver !== 'this' && !isFixed(receiver, values)))
    return noRepair(NO_PLACE);
  const isThis =
    receiver === 'this' || receiver.type === 'Super' || isThisOrAlias(unwrap(receiver));
  const target =
    fn.type === 'MemberExpression' && isThisOrAlias(unwrap(fn.object))
      ? `this.${textOf(fn.property)}`
      : textOf(fn);
  if (fn.type === 'MemberExpression' && fn.computed) return noRepair(NO_PLACE);
  // `log` and `_log` may both be repaired in one pass.
  const hasNamesake = key.startsWith('_') && wordPattern(plain).test(sourceOf(fn).text);
  const name = `${hasNamesake ? '_' : ''}bound${plain.charAt(0).toUpperCase()}${plain.slice(1)}`;
  const code = `${target}.bind(${isThis ? 'this' : textOf(receiver)})`;
  const sample = [...(target.startsWith('this.') ? [] : [fn]), ...(isThis ? [] : [receiver])];
  const parts = isThis ? [fn] : [fn, receiver];
  return share(
    { code, sample, parts, name, uses },
    values,
    target === `this.${keyOf(fn) ?? ''}` && isThis ? keyOf(fn) : undefined,
  );
}

/** The same for a function that is written out in one or more of the places. */
export function shareFunctionLiteral(
  uses: readonly [Node, ...Node[]],
  name: string,
  values: Values,
): Repair {
  const [first = uses[0]] = uses.filter(isFunction).toSorted((a, b) => a.range[0] - b.range[0]);
  // A parameter gets its type from the call that the function stands in.
  if (
    isTypeScript(sourceOf(first)) &&
    isFunction(first) &&
    first.params.some((each) => !('typeAnnotation' in each && each.typeAnnotation))
  ) {
    return noRepair('its parameters would lose their types');
  }
  const code = textOf(first);
  // Several lines keep their indentation only in a variable beside the call.
  const canMove = !/[\r\n]/.test(code) || (isRemovedByCallback(uses) && !/\bthis\b|`/.test(code));
  return canMove
    ? share({ code, sample: uses, parts: [], name, uses }, values, undefined)
    : noRepair(NO_PLACE);
}

function share(shared: Shared, values: Values, method: string | undefined): Repair {
  const { code, uses } = shared;
  const usesThis = /\b(?:this|super)\b/.test(code);
  const owners = new Set(uses.map(thisOwnerOf));
  // A method that adds and removes in turn must find the same function on its next call.
  const edits = usesThis ? keepOnThis(shared, values, method) : undefined;
  if (edits) {
    const holder = uses[0] && receiverAt(uses[0], values)?.holder;
    return assuming(holder && assumptionOnKeeping(holder, method, values), safe(TITLE, edits));
  }
  const fitsVariable = !usesThis || (owners.size === 1 && isRemovedByCallback(uses));
  return (fitsVariable ? keepInVariable(shared, values) : undefined) ?? noRepair(NO_PLACE);
}

function keepOnThis(
  shared: Shared,
  values: Values,
  method: string | undefined,
): Edit[] | undefined {
  const { code, parts, uses } = shared;
  if (!parts.every((part) => staysTheSame(part, values))) return undefined;
  const receivers = uses.map((use) => receiverAt(use, values));
  const [holder] = new Set(receivers.map((receiver) => receiver?.holder));
  if (!holder || receivers.some((receiver) => receiver?.holder !== holder)) return undefined;
  const source = values.entry;
  const made =
    holder.kind === 'instance' && 'node' in holder.of && sourceOf(holder.of.node) === source
      ? holder.of
      : undefined;
  // A base in another file may be given the same name by its own repair.
  const isTakenIn = (home: SourceFile | undefined): boolean =>
    !!home &&
    home !== source &&
    readsOfKey(home, method?.replace(/^_+/, '') ?? '').some((read) => !callOf(read));
  const isRivalled = values.chainOf(holder).map(homeOf).some(isTakenIn);
  const isFree = (wish: string): boolean =>
    !source.text.includes(wish) && values.members(holder, wish).length === 0;
  const name = firstFreeName(
    [shared.name],
    (wish) => isFree(wish) && !(isRivalled && wish === shared.name),
  );
  const refer = (key: string): Edit[] =>
    uses.map((use, index) => replace(use, `${receivers[index]?.text ?? 'this'}.${key}`));

  const freezers = freezersIn(source);
  const isReady =
    made &&
    parts.every((part) => isReadyFor(made.node, part, values)) &&
    freezers.every((freezer) => contains(made.node, freezer));
  if (
    isReady &&
    made.kind === 'class' &&
    !uses.some((use) => mayRunInBaseConstructor(use, made, values))
  )
    return canMoveTo(made.node.body, shared)
      ? keepInClass(made.node, shared, name, method, refer, values)
      : undefined;
  if (isTypeScript(source) || (holder.kind === 'object' && isFreezing(parentOf(holder.node))))
    return undefined;
  // A compiled class may not have its final `this` when its constructor starts.
  if (isReady && made.kind === 'function' && made.node.type !== 'ArrowFunctionExpression') {
    const isOfUse =
      !/\b_this\d* = (?!this\b)/.test(textOf(made.node)) && !hasInstancesItNeverSees(made.node);
    const start =
      isOfUse && canMoveTo(made.node.body, shared)
        ? insertOnceThisExists(made.node, `this.${name} = ${code}`)
        : undefined;
    if (start) return [start, ...refer(name)];
  }
  const maker = holder.kind === 'object' ? holder.node : made?.node;
  if (freezers.length > 0 || (maker && isWorkingPrototype(maker))) return undefined;
  // With no constructor to hold it, whichever use comes first makes it. So it must not close over the names of one call.
  const canMake = (use: Node, index: number): boolean =>
    receivers[index]?.text === 'this' &&
    use.parent?.type === 'CallExpression' &&
    canMoveTo(thisOwnerOf(use), shared);
  if (!uses.every(canMake)) return undefined;
  return uses.map((use) => replace(use, `this.${name} || (this.${name} = ${code})`));
}

/** The object that `this`, or the alias of it which `use` starts with, holds there. */
function receiverAt(use: Node, values: Values): { holder: Value; text: string } | undefined {
  let root = unwrap(use);
  while (root.type === 'MemberExpression' || root.type === 'CallExpression')
    root = unwrap(root.type === 'CallExpression' ? root.callee : root.object);
  const isAlias = root.type === 'Identifier' && isThisOrAlias(root);
  // `meter.onTick`, from outside the class
  if (
    !isAlias &&
    root.type === 'Identifier' &&
    root !== unwrap(use) &&
    use.type === 'MemberExpression'
  )
    return undefined;
  const [holder, ...others] = isAlias ? values.possible(root) : values.receiverIn(thisOwnerOf(use));
  const isOwn = holder?.kind === 'instance' || holder?.kind === 'object';
  return isOwn && others.length === 0
    ? { holder, text: isAlias ? (dottedNameOf(root) ?? 'this') : 'this' }
    : undefined;
}

function keepInClass(
  node: ClassNode,
  { code, uses }: Shared,
  name: string,
  method: string | undefined,
  refer: (key: string) => Edit[],
  values: Values,
): Edit[] | undefined {
  const source = sourceOf(node);
  const { semicolon, indent } = styleOf(source);
  const constructor = constructorOf(node);
  const [first] = node.body.body;
  if (!first) return undefined;

  const isNeededByField = uses.some(
    (use) =>
      (isField(thisOwnerOf(use)) && enclosingFunction(use) === enclosingFunction(node)) ||
      isRunByField(use, node, values),
  );
  const keepsName = method !== undefined && !method.startsWith('#') && !isLent(method, source);
  const hasFields =
    isTypeScript(source) ||
    source.nodes('PropertyDefinition').length > 0 ||
    method?.startsWith('#');
  if (isNeededByField || (hasFields && !(constructor && keepsName))) {
    const key = method?.startsWith('#') ? `#${name}` : name;
    // The declaration of a mixin's class can have no private member.
    const isPrivate = key === name && !enclosingFunction(node);
    const modifiers = isTypeScript(source) ? `${isPrivate ? 'private ' : ''}readonly ` : '';
    return [
      insertMemberBefore(
        first,
        `${modifiers}${key} = ${code}${startsLine(first) ? semicolon : ';'}`,
      ),
      ...refer(key),
    ];
  }
  // Under the method's own name, a removal in a subclass or in another file finds it too.
  const key = keepsName ? method : name;
  const assignment = `this.${key} = ${code}`;
  const references = refer(key).filter((edit) => source.text.slice(...edit.range) !== edit.text);
  if (constructor) {
    const start = insertOnceThisExists(constructor, assignment);
    return start && [start, ...references];
  }
  const statements = [...(node.superClass ? ['super(...args)'] : []), assignment];
  const [outer, inner] = startsLine(first)
    ? [lineEndAt(first) + indentOf(first), lineEndAt(first) + indentOf(first) + indent]
    : [' ', ' '];
  const body = statements
    .map((each) => inner + each + (startsLine(first) ? semicolon : ';'))
    .join('');
  return [
    insertMemberBefore(first, `constructor(${node.superClass ? '...args' : ''}) {${body}${outer}}`),
    ...references,
  ];
}
