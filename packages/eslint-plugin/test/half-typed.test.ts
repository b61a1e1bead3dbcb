// An editor lints on every key. Whatever the parser lets through, no rule may throw, and no repair either.
import { expect, test } from 'vitest';
import plugin from '../src/index.ts';
import { lint, RULE_EXAMPLES } from './manual.ts';

const CLOSERS = { '(': ')', '[': ']', '{': '}' };

/** `code` as an editor that closes brackets holds it. */
function closed(code) {
  const open = [];
  for (const character of code) {
    if (character in CLOSERS) open.push(CLOSERS[character]);
    else if (character === open.at(-1)) open.pop();
  }
  return `${code}\n${open.reverse().join('')}`;
}

/** The program as it is while being typed, and with a word, an argument list, a body or a line still missing. */
function draftsOf(code) {
  const without = (pattern, filler) =>
    [...code.matchAll(pattern)].map(
      ({ 0: found, index }) => code.slice(0, index) + filler + code.slice(index + found.length),
    );
  return new Set([
    ...[...code.matchAll(/[\w$]+|[({[]/g)].map(({ 0: token, index }) =>
      closed(code.slice(0, index + token.length)),
    ),
    ...without(/\.[\w$]+|, [\w$]+|\b(?:new|return|async|static|get|set) /g, ''),
    ...without(/\([^()]+\)/g, '()'),
    ...without(/\{[^{}]+\}/g, '{}'),
    ...without(/^.*[;,]$/gm, ''),
  ]);
}

test.each(RULE_EXAMPLES.filter(({ tags }) => tags[0] === 'reported'))(
  'no rule throws on a draft of $place',
  ({ code, language }) => {
    let parsed = 0;
    for (const [index, draft] of [...draftsOf(code)].entries()) {
      // TypeScript's parser lets more through, and is slower, so it gets a share of the JavaScript.
      const parser = index % 4 === 0 ? language.replace('js', 'ts') : language;
      const check = () =>
        (parsed += Number(
          !lint(draft, parser, { rules: plugin.configs.strict.rules }).some(({ fatal }) => fatal),
        ));
      expect(check, draft).not.toThrow();
    }
    expect(parsed, 'drafts that reached the rules').toBeGreaterThan(0);
  },
);
