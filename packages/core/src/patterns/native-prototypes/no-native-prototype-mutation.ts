import { isStandard } from '../../models/natives.ts';
import { noRepair } from '../../proof/repair.ts';
import { tagsIn } from '../../syntax/jsdoc.ts';
import { groupBy } from '../../syntax/memo.ts';
import { definePattern } from '../pattern.ts';
import { moveOut } from './move-out.ts';
import { mutationsIn, type Mutation } from './mutations.ts';
import { isPolyfill } from './polyfills.ts';
import { isRedeclared } from './redeclared.ts';
import { isPreludeToWrite, isSentToBrowser, isStubOfTest, restoredAmong } from './stubs.ts';
import { isEnumerable } from './writes.ts';

const OR_ALLOW = ', or list it in the `allow` option if it is deliberate.';

const messages = {
  adds:
    'Adding `{{name}}` to `{{prototype}}` gives it to every such object in the program, where it can clash with a library ' +
    `or a later standard. Use a plain function${OR_ALLOW}`,
  addsEnumerable:
    'Adding `{{name}}` to `{{prototype}}` gives it to every such object in the program: it leaks into `for…in`, and can clash ' +
    `with a library or a later standard. Use a plain function${OR_ALLOW}`,
  overrides:
    'Overriding the standard `{{name}}` of `{{prototype}}` changes it for every library in the program too. ' +
    `Use a function of your own${OR_ALLOW}`,
  polyfills:
    'This polyfill puts `{{name}}` on `{{prototype}}`, where other code will take it for the real one. Use a function of your own.',
  deletes:
    'Deleting `{{name}}` from `{{prototype}}` breaks all code in the program that uses it. Leave it in place.',
  relinks:
    'Giving `{{prototype}}` another prototype changes what every such object in the program inherits. Use a subclass.',
  writes:
    'Writing computed names to `{{prototype}}` changes every such object in the program, and may replace standard members. ' +
    `Use plain functions${OR_ALLOW}`,
};

const MOST_NAMES_SHOWN = 3;

/** `Array.prototype.last = …`, by any kind of write and any way to the prototype. */
export const noNativePrototypeMutation = definePattern({
  name: 'no-native-prototype-mutation',
  description: 'Disallow changing the prototypes of built-in objects',
  recommended: 'error',
  offers: ['suggestion'],
  // `extend(Array, …)` may reach a prototype from a file that does not name one.
  mayOccurIn: /[pP]roto|PROTO|\w\((?:Array|String|Number|Date|Function|Object|Map|Set|Promise)[,)]/,
  messages,
  options: {
    allow: {
      description:
        'Members (`last`, `Array.prototype.last`) and whole prototypes (`Array.prototype`) that may be changed.',
      default: [],
    },
    reportPolyfills: {
      description: 'Also report guarded polyfills of standard members.',
      default: false,
      strict: true,
    },
  },
  visitors: {
    Program(
      _program,
      file,
      { allow, reportPolyfills }: { allow: readonly string[]; reportPolyfills: boolean },
    ) {
      // The Closure Compiler reads such a file for its types. It never runs.
      if (tagsIn(file.source, 'externs').length > 0) return [];
      const all = mutationsIn(file);
      const restored = restoredAmong(all, file.values);
      const faults = all.flatMap((mutation) => {
        if (
          restored.has(mutation) ||
          isPreludeToWrite(mutation, all) ||
          isStubOfTest(mutation, file.project) ||
          isSentToBrowser(mutation) ||
          isRedeclared(mutation, file.project)
        )
          return [];
        const forbidden = mutation.names.filter(
          (name) => !isAllowed(mutation.type, name, allow) && !removesAddition(mutation, name),
        );
        const unguarded = forbidden.filter((name) => !isPolyfill(mutation, name, all));
        const names = unguarded.length > 0 || !reportPolyfills ? unguarded : forbidden;
        return names.length > 0 ? { ...mutation, names, isPolyfill: unguarded.length === 0 } : [];
      });

      // One place may reach several prototypes: `[Map, Set].forEach(…)`.
      return [...groupBy(faults, ({ at }) => at)].flatMap(([at, here]) =>
        here
          .slice(0, 1)
          .map((fault) => ({
            at,
            message:
              fault.isPolyfill && fault.names.some(Boolean)
                ? ('polyfills' as const)
                : messageFor(fault),
            data: {
              name: listOf(namesToShow(fault)),
              prototype: listOf(here.map(({ type }) => `${type}.prototype`)),
            },
            repair: () =>
              here.length > 1
                ? noRepair('the one write changes several prototypes')
                : moveOut(fault, file),
          })),
      );
    },
  },
});

function isAllowed(type: string, name: string | undefined, allow: readonly string[]): boolean {
  const spellings = name === undefined ? [] : [name, `${type}.prototype.${name}`];
  return [type, `${type}.prototype`, ...spellings].some((each) => allow.includes(each));
}

/** Deleting what is no standard member only brings the prototype back to how it was made. */
function removesAddition({ type, write }: Mutation, name: string | undefined): boolean {
  return write.action === 'delete' && name !== undefined && !isStandard(type, name);
}

function messageFor(mutation: Mutation): keyof typeof messages {
  const { type, write } = mutation;
  const [name] = namesToShow(mutation);
  if (write.action === 'relink') return 'relinks';
  if (name === undefined) return 'writes';
  if (write.action === 'delete') return 'deletes';
  if (isStandard(type, name)) return 'overrides';
  return isEnumerable(write) && name !== 'Symbol()' ? 'addsEnumerable' : 'adds';
}

/** Where one write both overrides and adds, the overriding is the worse. */
function namesToShow({ type, names }: Mutation): string[] {
  const known = names.filter((name) => name !== undefined);
  const standard = known.filter((name) => isStandard(type, name));
  return standard.length > 0 ? standard : known;
}

/** To stand between a pair of backticks. */
function listOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  return [
    ...distinct.slice(0, MOST_NAMES_SHOWN),
    ...(distinct.length > MOST_NAMES_SHOWN ? ['…'] : []),
  ].join('`, `');
}
