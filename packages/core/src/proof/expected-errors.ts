import type { Node } from '../syntax/nodes.ts';
import { expectsTypeError } from '../syntax/type-directives.ts';
import { nothingAt, type Obligation } from './obligation.ts';

/** A `@ts-expect-error` whose error is repaired away is an error itself. */
export function curesNoExpectedError(...nodes: readonly Node[]): Obligation {
  return nothingAt(() => nodes.find(expectsTypeError), {
    claim: 'its `@ts-expect-error` is still needed',
  });
}
