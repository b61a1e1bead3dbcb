import { guardsOf } from '../../syntax/guards.ts';
import { accessOn } from '../../syntax/keys.ts';
import { groupBy, memo } from '../../syntax/memo.ts';
import { ancestorsOf, contains, enclosingFunction, isFunction, type Node, type TSESTree } from '../../syntax/nodes.ts';
import { isKey, thisOwnerOf } from '../../syntax/receivers.ts';
import { readsOf, variableOf, writesOf, type Variable } from '../../syntax/scopes.ts';
import { sourceOf, type SourceFile } from '../../syntax/source-file.ts';
import { isWriteTarget } from '../../syntax/targets.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { instanceOf } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';
import { matchConstructor, type Constructor } from './constructors.ts';
import { isMadeRepeatedly } from './singletons.ts';

/** `me = this` in a constructor, where `me` lives outside it and its methods take `me` for their own instance. */
export interface SharedAlias {
  readonly constructor: Constructor;
  readonly site: TSESTree.AssignmentExpression;
  readonly name: string;
  /** Absent for a global that nothing declares. */
  readonly variable: Variable | undefined;
  /** Every read in the file. */
  readonly reads: readonly Node[];
  /** The reads in the methods and callbacks of an instance. */
  readonly misreads: readonly Node[];
}

const TRACKER = /instance|singleton|current|active|last|latest|prev|shared|global/i;

const namesByText = memo((source: SourceFile) => groupBy(source.nodes('Identifier'), (name) => (isKey(name) ? undefined : name.name)));

function referencesTo(name: TSESTree.Identifier, variable: Variable | undefined): Record<'reads' | 'writes', readonly Node[]> {
  if (variable) return { reads: readsOf(variable), writes: writesOf(variable) };
  const all = (namesByText(sourceOf(name)).get(name.name) ?? []).filter((each) => !variableOf(each));
  return { reads: all.filter((each) => !isWriteTarget(each)), writes: all.filter(isWriteTarget) };
}

function constructorStoring(write: Node): Constructor | undefined {
  const site = parentOf(write);
  const storesThis = site?.type === 'AssignmentExpression' && site.operator === '=' && unwrap(site.right).type === 'ThisExpression';
  return storesThis ? matchConstructor(enclosingFunction(site)) : undefined;
}

export function matchSharedAlias(site: TSESTree.AssignmentExpression, values: Values): SharedAlias | undefined {
  const constructor = site.left.type === 'Identifier' ? constructorStoring(site.left) : undefined;
  if (!constructor || site.left.type !== 'Identifier') return undefined;
  const { name } = site.left;
  const variable = variableOf(site.left);
  if (variable?.scope.variableScope.block === constructor.fn) return undefined;
  // `if (isRoot) root = this` picks one instance on purpose, and so does a name such as `current`.
  const isConditional =
    guardsOf(site, constructor.fn).some(({ test }) => test.type !== 'BinaryExpression' || test.operator !== 'instanceof') &&
    site.parent.parent !== constructor.fn.body;
  if (isConditional || (TRACKER.test(name) && !isMadeRepeatedly(constructor))) return undefined;

  const { reads, writes } = referencesTo(site.left, variable);
  // Code that moves the variable on, tests it or compares it knows that there are other instances.
  if (writes.some((write) => write.parent?.type !== 'VariableDeclarator' && !constructorStoring(write))) return undefined;
  const isTested = (read: Node): boolean =>
    /^(?:(?:Binary|Unary|Logical|Conditional)Expression|IfStatement)$/.test(parentOf(read)?.type ?? '');
  const isLinked = (read: Node): boolean => enclosingFunction(read) === constructor.fn && read.range[0] < site.range[0];
  if (reads.some((read) => isTested(read) || isLinked(read))) return undefined;

  const misreads = reads.filter((read) => isInMethodOf(read, constructor, values));
  // `newest() { return last; }` offers the other instance knowingly.
  const isTakenForOwn = misreads.some((read) => accessOn(read) ?? !TRACKER.test(name));
  return isTakenForOwn ? { constructor, site, name, variable, reads, misreads } : undefined;
}

function isInMethodOf(read: Node, { fn, value }: Constructor, values: Values): boolean {
  if (contains(fn, read)) return runsAfterConstruction(read, fn);
  const instance = instanceOf(value);
  return [...ancestorsOf(read)].some((around) => isFunction(around) && values.receiverIn(thisOwnerOf(around.body)).includes(instance));
}

/** False in the constructor's own code, and in the callback of a `forEach` there. */
function runsAfterConstruction(node: Node, constructor: Node): boolean {
  const fn = enclosingFunction(node);
  if (!fn || fn === constructor) return false;
  const call = parentOf(fn);
  const isVisitor =
    call?.type === 'CallExpression' &&
    (unwrap(call.callee) === fn || /\b(?:forEach|each|map|filter|some|every|reduce)$/.test(sourceOf(fn).textOf(call.callee)));
  return !isVisitor || runsAfterConstruction(fn, constructor);
}
