// Code in another file that may bind a method before its own object takes it off `this`.
import { wordPattern } from '../../project/package.ts';
import { holdsCode } from '../../project/resolve.ts';
import { accessesOfKey } from '../../syntax/reads.ts';
import { invocationThrough, nameOf } from '../../syntax/functions.ts';
import { contains, enclosingFunction, isClass, type Node } from '../../syntax/nodes.ts';
import { isThisOrAlias, matchParameter } from '../../syntax/origins.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { hasMemberInView } from '../../flow/backward/members.ts';
import { nodeOf, UNKNOWN, type Value } from '../../flow/value.ts';
import type { Values } from '../../flow/backward/values.ts';
import type { Detachment } from './detached-method.ts';

/** `_.bindAll(plugin)` with no names binds all that a loader was given. */
const BINDS_ALL = /\bbindAll\(\s*\w+\s*\)/;

export function mayBeBoundElsewhere(
  holder: Value,
  { owner, name }: Detachment,
  values: Values,
): boolean {
  if (!owner || !isThisOrAlias(owner)) return false;
  const made = nodeOf(holder);
  if (isClass(made) && overridesUnseen(made, name, values)) return true;
  if (!made || !/\bexports?\b/.test(values.entry.text)) return false;
  const othersMatching = (pattern: RegExp): string[] =>
    values.package.pathsMatching(pattern).filter((path) => path !== values.entry.path);
  if (holder.kind === 'object') return othersMatching(BINDS_ALL).length > 0;
  // A mixin and an abstract class have no instances of their own, and the class that completes them may do the binding.
  // So may a base that is lost behind the call of a mixin.
  const isMixedIn =
    isClass(made) &&
    made.superClass?.type === 'CallExpression' &&
    values.chainOf(holder).includes(UNKNOWN);
  if (isPartial(made) || isMixedIn) return othersMatching(bindingOf(name)).length > 0;

  // A class that is only ever extended is abstract too, though JavaScript cannot say so.
  const className = isClass(made) ? nameOf(made) : undefined;
  if (className === undefined) return false;
  const after = (keyword: string): RegExp =>
    new RegExp(`\\b${keyword}\\s+(?:\\w+\\.)?${wordPattern(className).source}`);
  if (after('new').test(values.entry.text)) return false;
  const heirs = othersMatching(after('extends')).filter(holdsCode);
  const binding = bindingOf(name);
  const binds = (path: string): boolean => binding.test(values.package.textOf(path));
  return heirs.length > 0 && heirs.every(binds) && othersMatching(after('new')).length === 0;
}

/** `this.run = this.run.bind(this)`, and `@bound run()` as it is written and as TypeScript compiles it. */
function bindingOf(name: string): RegExp {
  const word = wordPattern(name).source;
  const byHand = `this\\d*\\.${word}\\s*=[^=;\\n]*\\bbind\\(`;
  const decorator = '(?:[bB]ind|[bB]ound)\\w*(?:\\(\\))?';
  const written = `${decorator}\\s+(?:[a-z]+\\s+){0,3}${word}\\s*\\(`;
  const compiled = `${decorator}\\s*\\],\\s*[\\w$]+\\.prototype,\\s*['"]${word}`;
  return new RegExp(`${byHand}|${written}|${compiled}`);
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
