// The ways in which a table says which names it means.
import { namesIn } from './row.ts';

type NameTest = (name: string | undefined) => boolean;

export function setOf(names: string): ReadonlySet<string | undefined> {
  return new Set(namesIn(names));
}

export function oneOf(names: string): NameTest {
  const known = setOf(names);
  return (name) => known.has(name);
}

export function matching(...patterns: RegExp[]): NameTest {
  return (name) => name !== undefined && patterns.some((pattern) => pattern.test(name));
}
