import type { Why } from '../flow/answer.ts';

/**
 * What a safe repair may take for granted, each with the gaps that it covers. An obligation names
 * those that it relies on. docs/repairs.md lists them all, and a test holds the two together.
 */
export const ASSUMPTIONS = {
  plainCallees: {
    text: 'Code that is not in view only calls a function that it is given, or that it gets from an export: it does not construct it, read its `name` or `length`, or look for it among functions that it got elsewhere.',
    gaps: ['callee', 'holder', 'member', 'computed', 'public'],
  },
  gentleCallees: {
    text: 'Code that is not in view reads an object that it is given and calls its methods. It does not clone, freeze, proxy or inherit from it, and neither replaces nor deletes a member.',
    gaps: ['callee', 'holder', 'member', 'computed'],
  },
  usualReceivers: {
    text: 'Code that is not in view does not give a method a receiver that has all the members which the method uses. A function with a well-known name, such as `then` or `on`, gives its callback the usual receiver.',
    gaps: ['callee'],
  },
  renderedComponents: {
    text: 'Code outside the project renders a component that it gets from an export. It does not copy its instances or replace their methods.',
    gaps: ['public'],
  },
  consumersWantInstances: {
    text: 'Code outside the project does not count on the `undefined` that a missing `new` gives, and does not lock an instance before its constructor has returned.',
    gaps: ['public'],
  },
  noOtherLoaders: {
    text: 'A private package is loaded only by its own files, and its globals are shared only with scripts that are in the project.',
    gaps: ['unimported', 'global'],
  },
  standardMembers: {
    text: 'Code that is not in view, such as a package that is not installed or a script from another host, uses only the standard members of built-in objects.',
    gaps: [],
  },
  librariesKeepToThemselves: {
    text: 'A name that more than two large copied libraries have, such as `render`, is their own there. Like installed packages, they reach an object of the project only where it is handed to them.',
    gaps: [],
  },
  plainData: {
    text: 'Data that is not in view, such as parsed JSON, has no key with the name of a method of the object that it is copied onto.',
    gaps: [],
  },
  printedForPeople: {
    text: 'Nothing depends on how the console or `util.inspect` shows an object or a function. A kept listener shows as one more property, and an accessor as `[Getter/Setter]`.',
    gaps: [],
  },
  listensOnce: {
    text: 'A listener that is added to one `EventTarget` again, and is meant to be removed, is not meant to run twice for one event.',
    gaps: [],
  },
} as const satisfies Record<string, { readonly text: string; readonly gaps: readonly Why[] }>;

export type Assumption = keyof typeof ASSUMPTIONS;

export function isTolerated(why: Why, assumptions: readonly Assumption[]): boolean {
  return assumptions.some((name) => ASSUMPTIONS[name].gaps.some((each) => each === why));
}
