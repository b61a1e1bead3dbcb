// Code in another file of the package that may bind a method before its own object takes it off `this`.
import { wordPattern } from '../../project/package.ts';
import { invocationThrough } from '../../syntax/functions.ts';
import { enclosingFunction, isClass, type Node } from '../../syntax/nodes.ts';
import { isThisOrAlias, matchParameter } from '../../syntax/origins.ts';
import { unwrap } from '../../syntax/wrappers.ts';
import { nodeOf, type Value } from '../../values/value.ts';
import type { Values } from '../../values/values.ts';
import type { Detachment } from './detached-method.ts';

/** `_.bindAll(plugin)` with no names binds all that a loader was given. */
const BINDS_ALL = /\bbindAll\(\s*\w+\s*\)/;

export function mayBeBoundElsewhere(holder: Value, { owner, name }: Detachment, values: Values): boolean {
  if (!owner || !isThisOrAlias(owner) || !/\bexports?\b/.test(values.entry.text)) return false;
  const isElsewhere = (pattern: RegExp): boolean => values.package.pathsMatching(pattern).some((path) => path !== values.entry.path);
  if (holder.kind === 'object') return isElsewhere(BINDS_ALL);
  // A mixin and an abstract class have no instances of their own, and the class that completes them may do the binding.
  const made = nodeOf(holder);
  return !!made && isPartial(made) && isElsewhere(new RegExp(`this\\d*\\.${wordPattern(name).source}\\s*=[^=;\\n]*\\bbind\\(`));
}

function isPartial(made: Node): boolean {
  if (isClass(made) && made.abstract) return true;
  // A compiled class stands in a function that is called with its base.
  const base = isClass(made) ? made.superClass : invocationThrough(enclosingFunction(made) ?? made)?.args[0];
  return !!base && matchParameter(unwrap(base)) !== undefined;
}
