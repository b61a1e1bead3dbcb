// The names that a script seems to define, by its text. It chooses which files to parse, so it errs towards too many.
import { functionHeadsIn } from './function-heads.ts';

/**
 * - `value`: a variable or a member that is given one.
 * - `default`: one that is only given `App = App || {}`, as it may be in each of a thousand scripts.
 * - `function`: one whose function is spelt out.
 */
export type Defined = 'value' | 'default' | 'function';

// Each starts at a sign and looks back for the name, which is quicker than trying every word.
const EQUALS = String.raw`=(?![=>])(?<=(?<![\w$])([\w$]+)['"\]]{0,2}\s{0,80}[|?&]{0,2}=)`;
const ITSELF_OR_EMPTY = String.raw`\s*(?:[\w$]+\.){0,8}\1\s*\|\|\s*\{\s*\}`;
const ASSIGNED = new RegExp(`${EQUALS}(?!${ITSELF_OR_EMPTY})`, 'g');
const DEFAULTED = new RegExp(`${EQUALS}(?=${ITSELF_OR_EMPTY})`, 'g');
const DECLARED = /\b(?:function|class)[\s*]+([\w$]+)/g;
const KEYS = /[:,](?<=(?<![\w$])([\w$]+)(?:['"]?\s{0,80}:|['"],))/g;
/** Only such a call makes the key of a literal a member of another object. */
const COPIES = /assign|extend|mixin|merge|definePropert/;

/** One word for a name and its kind, so that one index of words holds all. */
export function markOf(kind: Defined, name: string): string {
  return `${kind}$${name}`;
}

export function definitionMarksIn(text: string): string {
  const namesBy = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), (match) => match[1] ?? '');
  const declared = namesBy(DECLARED);
  const functions = [...declared, ...functionHeadsIn(text).keys()];
  const copied = COPIES.test(text) ? [...namesBy(KEYS), ...functions] : [];
  const values = new Set([...declared, ...namesBy(ASSIGNED), ...copied]);
  return [
    ...Array.from(values, (name) => markOf('value', name)),
    ...(text.includes('||') ? namesBy(DEFAULTED) : []).map((name) => markOf('default', name)),
    ...functions.map((name) => markOf('function', name)),
  ].join(' ');
}
