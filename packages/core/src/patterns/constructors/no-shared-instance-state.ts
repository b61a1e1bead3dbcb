import { headOfMember } from './prototype-members.ts';
import { definePattern, type Report } from '../pattern.ts';
import { matchSharedBase, matchSharedParent } from './inherited-state.ts';
import { sharedContainersIn, sharedContainersOfComponent } from './shared-containers.ts';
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
  mayOccurIn:
    /[pP]rototype|__proto__|\.create\(|\.(?:extend|sub[cC]lass|inherit)\(|[cCkK]lass\(|Class\.create|declare\(|\.(?:widget|c|registerComponent)\(|Polymer\(|=[\s(]*this\b(?!\.)/,
  messages: {
    sharedMethod:
      'All instances of `{{constructor}}` share {{method}}, but it closes over the `{{state}}` of one of them. Put the method on `this`, or the state on the instance.',
    sharedAlias:
      'Each new `{{constructor}}` overwrites the outer `{{name}}`, so the methods of older instances work on the newest one. Declare `{{name}}` in the constructor, or use `this`.',
    sharedContainer:
      'All instances of `{{constructor}}` share one `{{name}}`, since it is on the prototype, and each sees what the others put into it. Create it for each instance.',
    sharedParent:
      '`{{parent}}` runs once, for the prototype, so all instances of `{{constructor}}` share its `{{state}}`. Call `{{parent}}.call(this)` in `{{constructor}}`.',
    sharedBase:
      'All objects that inherit from `{{base}}` share its `{{state}}`, and each sees what the others do to it. Give each object its own.',
  },
  visitors: {
    Program: (_program, { source, values }) => [
      ...sharedContainersIn(source, values),
      ...sharedMethodsIn(source, values)
        .filter(({ constructor }) => !isDeclaredSingle(constructor))
        .filter(({ constructor }) => countInstances(constructor.value, values.flow) !== 'one')
        .map((method): Report<'sharedMethod'> => ({
          at: headOfMember(method.site),
          message: 'sharedMethod',
          data: {
            constructor: method.constructor.name,
            method: method.name === undefined ? 'this method' : `\`${method.name}\``,
            state: method.state,
          },
          repair: () => moveToInstance(method),
        })),
    ],

    NewExpression: matchSharedParent,
    CallExpression: (call, file) =>
      matchSharedBase(call, file) ?? sharedContainersOfComponent(call, file.flow),

    AssignmentExpression(site, { values }) {
      const alias = matchSharedAlias(site, values);
      if (!alias) return undefined;
      const data = { constructor: alias.constructor.name, name: alias.name };
      return { at: site, message: 'sharedAlias', data, repair: () => localiseAlias(alias, values) };
    },
  },
});
