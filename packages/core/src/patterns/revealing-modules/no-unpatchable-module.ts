import { withoutDisabled } from '../../syntax/disabled.ts';
import { groupBy } from '../../syntax/memo.ts';
import { definePattern } from '../pattern.ts';
import { bypassesIn } from './bypasses.ts';
import { callerNameOf } from './caller-names.ts';
import { servesAsPrototype } from './roles.ts';
import { routeCalls } from './route-calls.ts';

const NAME = 'no-unpatchable-module';

/** `return { label, render }`, where `render` calls the closure's `label` whatever is put on the object. */
export const noUnpatchableModule = definePattern({
  name: NAME,
  description:
    'Disallow direct calls of a revealed function, which a patch on the public object cannot reach',
  recommended: 'warn',
  offers: ['fix', 'suggestion'],
  messages: {
    bypassed:
      'Replacing `{{key}}` on the public object changes nothing for {{caller}}, which calls the private `{{name}}` directly. Call it through the object.',
    bypassedMethod:
      'Overriding `{{key}}` on an instance or a subclass changes nothing for {{caller}}, which calls the private `{{name}}` directly. Call it through `this`.',
  },
  options: {
    exports: {
      description: 'Also check CommonJS exports, and objects that an ES module exports.',
      default: false,
      strict: true,
    },
  },
  visitors: {
    Program(_program, { source, flow }, options: { exports: boolean }) {
      const found = bypassesIn(source, flow, options.exports).map((bypass) => ({
        bypass,
        range: bypass.reveal.at.range,
      }));
      // Findings share their repair, which must leave out those that a comment has switched off.
      const wanted = new Set(
        withoutDisabled(
          found.toSorted((a, b) => a.range[0] - b.range[0]),
          NAME,
          source,
        ).map(({ bypass }) => bypass),
      );
      const byOwner = groupBy(
        found.map(({ bypass }) => bypass),
        ({ reveal }) => reveal.object.owner,
      );
      return [...byOwner.values()].flatMap((bypasses) => {
        const repairOf = routeCalls(bypasses.filter((bypass) => wanted.has(bypass)));
        return bypasses.map((bypass) => {
          const { at, key, variable, object } = bypass.reveal;
          return {
            at,
            message: servesAsPrototype(object)
              ? ('bypassedMethod' as const)
              : ('bypassed' as const),
            data: { key, name: variable.name, caller: callerNameOf(bypass.calls[0].name) },
            related: [
              { at: bypass.calls[0].name, label: `\`${variable.name}\` is called directly here` },
            ],
            repair: () => repairOf(bypass),
          };
        });
      });
    },
  },
});
