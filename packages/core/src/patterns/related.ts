import { nodeOf, type Value } from '../flow/value.ts';
import type { Related } from './pattern.ts';

/** Where `value` is defined, if that is in view. */
export function definitionOf(value: Value, name: string): Related[] {
  const at = nodeOf(value);
  return at ? [{ at, label: `\`${name}\` is defined here` }] : [];
}
