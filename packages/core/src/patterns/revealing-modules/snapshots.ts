// Signs that a revealed copy is meant to keep the value which its variable starts with.
import { areNamedAlike, isNormaliserName, isSnapshotName } from '../../models/module-idioms.ts';
import { accessOn, calledNameOf, keyOf } from '../../syntax/keys.ts';
import { contains, isFunction, type Node } from '../../syntax/nodes.ts';
import { reachingWritesOf } from '../../syntax/reaching-writes.ts';
import { isDiscarded } from '../../syntax/reads.ts';
import { readsOf, variableOf, writesOf } from '../../syntax/scopes.ts';
import { nodesWithin } from '../../syntax/source-file.ts';
import { valueWrittenBy } from '../../syntax/targets.ts';
import { parentOf, unwrap } from '../../syntax/wrappers.ts';
import { ownerOf } from './owners.ts';
import type { Reveal } from './reveals.ts';
import { accessesInModule } from './rewrites.ts';

/** True when the names, or the module's own code, show that the two are meant to differ. */
export function isSnapshot(reveal: Reveal): boolean {
  const { at, key, variable, isNested } = reveal;
  // `{ initialSize: size }` says that it is a copy.
  if (isSnapshotName(key) && !variable.name.toLowerCase().includes(key.toLowerCase())) return true;
  if (isNested && isSnapshotName(keyOf(at.parent?.parent ?? at))) return true;
  // `{ duration: seconds }` records what the factory was given.
  if (isParameter(reveal) && isRenamed(reveal)) return true;
  return isSetAgainstVariable(reveal) || isReusedAsLocal(reveal);
}

/** A place that suggests, without showing it, that the variable is only a working copy. */
export function signOfSnapshot(reveal: Reveal): Node | undefined {
  const { at, site, variable, object } = reveal;
  if (isRenamed(reveal)) return at;
  const start = valueWrittenBy(variable.defs[0]?.name ?? at);
  const isGiven = isParameter(reveal) || (!!start && keyOf(unwrap(start)) === 'length');
  const isWorking = (write: Node): boolean =>
    ownerOf(write) === object.owner
      ? write.range[0] > site.range[1]
      : isStepOfCursor(write, reveal) || (isGiven && isWorkedOn(write, reveal));
  // What the module reads from the property so far is the first value.
  return writesOf(variable).find(isWorking) ?? accessesInModule(reveal, 'read')[0];
}

function isParameter({ variable }: Reveal): boolean {
  return variable.defs[0]?.type === 'Parameter';
}

/** In `{ balance: initial }` the key is the live one. */
function isRenamed({ key, variable }: Reveal): boolean {
  return !areNamedAlike(key, variable.name) && !isSnapshotName(variable.name);
}

/** `node = node.next`, and `node.next = added; node = added` */
function isStepOfCursor(write: Node, { variable }: Reveal): boolean {
  const value = valueWrittenBy(write);
  if (!value) return false;
  return readsOf(variable).some((read) => {
    const access = ownerOf(read) === ownerOf(write) ? accessOn(read) : undefined;
    const linked = access && valueWrittenBy(access);
    if (linked) return linked.type === 'Identifier' || contains(value, linked);
    return access === unwrap(value);
  });
}

/** `retries-- > 0` uses it up, `name = name.trim()` gives it another form, and `seed = next(seed)` steps on. */
function isWorkedOn(write: Node, reveal: Reveal): boolean {
  const { parent } = write;
  if (parent?.type === 'UpdateExpression')
    return !isDiscarded(parent) && parentOf(parent)?.type !== 'ReturnStatement';
  const value = valueWrittenBy(write);
  const isDerived = readsOf(reveal.variable).some((read) => value && contains(value, read));
  const call = value && unwrap(value);
  if (isDerived && call?.type === 'CallExpression' && isNormaliserName(calledNameOf(call)))
    return true;
  if (reveal.variable.name === 'seed') return true;
  return isOverwrittenBeforeUse(reveal) && !!value && !takesArgument(value);
}

function takesArgument(value: Node): boolean {
  const fn = ownerOf(value);
  const names = value.type === 'Identifier' ? [value] : nodesWithin(value, 'Identifier');
  return isFunction(fn) && names.some((name) => variableOf(name)?.defs[0]?.node === fn);
}

/** True when functions read the variable, and each only after it has written it. */
function isOverwrittenBeforeUse({ variable, object }: Reveal): boolean {
  const writers = new Set(writesOf(variable).map(ownerOf));
  writers.delete(object.owner);
  const reads = readsOf(variable).filter((read) => writers.has(ownerOf(read)));
  return (
    reads.length > 0 &&
    reads.every((read) => reachingWritesOf(variable, read, Infinity)?.isOverwritten)
  );
}

/** A method builds a value of its own in a parameter, step by step or while the module goes on using the property. */
function isReusedAsLocal(reveal: Reveal): boolean {
  if (!isParameter(reveal) || !isOverwrittenBeforeUse(reveal)) return false;
  const values = writesOf(reveal.variable).flatMap((write) => valueWrittenBy(write) ?? []);
  const isStepwise = values.some((value) =>
    readsOf(reveal.variable).some((read) => contains(value, read)),
  );
  return (
    !values.some(takesArgumentAsIs) && (isStepwise || accessesInModule(reveal, 'read').length > 0)
  );
}

function takesArgumentAsIs(value: Node): boolean {
  return value.type === 'Identifier' && takesArgument(value);
}

/** `this.fuel - fuel`, `value !== this.value` and `tokens = this.limit` */
function isSetAgainstVariable(reveal: Reveal): boolean {
  const mentions: readonly Node[] = [...readsOf(reveal.variable), ...writesOf(reveal.variable)];
  return accessesInModule(reveal, 'read')
    .map(parentOf)
    .some((pair) => {
      if (pair?.type === 'AssignmentExpression') return mentions.includes(pair.left);
      const sides = pair?.type === 'BinaryExpression' ? [pair.left, pair.right] : [];
      return sides.some((side) => mentions.includes(side));
    });
}
