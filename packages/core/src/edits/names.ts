import { memo } from '../syntax/memo.ts';
import type { Node } from '../syntax/nodes.ts';
import { isKey } from '../syntax/receivers.ts';
import { variableNamed } from '../syntax/scopes.ts';
import { nodesWithin } from '../syntax/source-file.ts';

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield NaN Infinity`.split(
    /\s+/,
  ),
);

/** True when `name` may follow a dot. */
export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** True when a variable may have this name, in strict code too. */
export function isVariableName(name: string): boolean {
  return isIdentifierName(name) && !RESERVED.has(name);
}

const namesUsedIn = memo((region: Node): ReadonlySet<string> => {
  const identifiers = nodesWithin(region, 'Identifier').filter((each) => !isKey(each));
  return new Set(
    [...identifiers, ...nodesWithin(region, 'JSXIdentifier')].map((each) => each.name),
  );
});

/** The first of `wishes` that `isFree`, or else the first one with a number behind it. */
export function firstFreeName(
  wishes: readonly [string, ...string[]],
  isFree: (name: string) => boolean,
): string {
  let name = wishes.find(isFree);
  for (let count = 2; name === undefined; count += 1)
    name = [wishes[0] + String(count)].find(isFree);
  return name;
}

/**
 * A name to declare in `region` (a function or the program): nothing in there uses it, so it captures
 * nothing and nothing captures it, and it shadows no variable from outside. The first wish must be an identifier.
 */
export function freshName(region: Node, ...wishes: [string, ...string[]]): string {
  const used = namesUsedIn(region);
  return firstFreeName(
    wishes,
    (name) => !RESERVED.has(name) && !used.has(name) && !variableNamed(name, region),
  );
}

/** `arrayLast` for `Array` and `last`; `htmlElementShow` for `HTMLElement` and `show`. */
export function prefixedName(type: string, name: string): string {
  const prefix = type
    .replace(/^.*\./, '')
    .replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
  return prefix + name.charAt(0).toUpperCase() + name.slice(1);
}
