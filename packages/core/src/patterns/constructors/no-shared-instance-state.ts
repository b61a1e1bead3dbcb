import type { Node } from '../../syntax/nodes.ts';
import { definePattern } from '../pattern.ts';
import { localiseAlias } from './localise-alias.ts';
import { moveToInstance } from './move-to-instance.ts';
import { matchSharedAlias } from './shared-aliases.ts';
import { sharedMethodsIn } from './shared-methods.ts';
import { countInstances, isDeclaredSingle } from './instance-count.ts';

/** A constructor that leaves the state of one instance where the methods of all of them find it. */
export const noSharedInstanceState = definePattern({
  name: 'no-shared-instance-state',
  description: 'Disallow constructors that make every instance see the state of one',
  recommended: 'error',
  offers: ['fix', 'suggestion'],
  mayOccurIn: /[pP]rototype|__proto__|=[\s(]*this\b(?!\.)/,
  messages: {
    sharedMethod:
      'All instances of `{{constructor}}` share {{method}}, but it closes over the `{{state}}` of one of them. Put the method on `this`, or the state on the instance.',
    sharedAlias:
      'Each new `{{constructor}}` overwrites the outer `{{name}}`, so the methods of older instances work on the newest one. Declare `{{name}}` in the constructor, or use `this`.',
  },
  visitors: {
    Program: (_program, { source, values }) =>
      sharedMethodsIn(source, values)
        .filter(({ constructor }) => !isDeclaredSingle(constructor))
        .filter(({ constructor }) => countInstances(constructor.value, values.flow) !== 'one')
        .map((method) => ({
          at: headOf(method.site),
          message: 'sharedMethod',
          data: {
            constructor: method.constructor.name,
            method: method.name === undefined ? 'this method' : `\`${method.name}\``,
            state: method.state,
          },
          repair: () => moveToInstance(method),
        })),

    AssignmentExpression(site, { values }) {
      const alias = matchSharedAlias(site, values);
      if (!alias) return undefined;
      const data = { constructor: alias.constructor.name, name: alias.name };
      return { at: site, message: 'sharedAlias', data, repair: () => localiseAlias(alias, values) };
    },
  },
});

/** The tokens that name the member. */
function headOf(site: Node): Node {
  if (site.type === 'AssignmentExpression') return site.left;
  if (site.type === 'CallExpression') return site.arguments[1] ?? site.callee;
  return site.type === 'Property' ? site.key : site;
}
