import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SECTIONS, withSection } from '../../../scripts/sections.ts';
import plugin from '../src/index.ts';
import { examplesIn, FENCE, lint, PAGES, readPage, ROOT } from './manual.ts';
import { run } from './programs.ts';

const RULES = Object.keys(plugin.rules);
const VERDICTS = ['reported', 'silent', 'config'];
const pageOf = (rule) => `docs/rules/${rule}.md`;
const isRulePage = (page) => page.startsWith('docs/rules/');

test('every rule has a page, and every page a rule', () => {
  expect(PAGES.filter(isRulePage).sort()).toEqual(RULES.map(pageOf).sort());
});

test.each(PAGES.filter(isRulePage))('%s shows the bug, its output and correct code', (page) => {
  const examples = examplesIn(page);
  const untagged = examples.filter(({ tags }) => !VERDICTS.includes(tags[0]));
  expect(
    untagged.map(({ place }) => place),
    `tag each fence with one of: ${VERDICTS.join(', ')}`,
  ).toEqual([]);
  expect(
    examples.some(({ tags, output }) => tags[0] === 'reported' && output !== undefined),
    'a reported program with its output',
  ).toBe(true);
  expect(
    examples.some(({ tags }) => tags[0] === 'silent'),
    'a silent program',
  ).toBe(true);
});

test.each(SECTIONS)('$page has the $name of the source', (section) => {
  const page = readPage(section.page);
  expect(page, 'run `pnpm generate:docs`').toBe(withSection(page, section));
});

describe('examples', () => {
  for (const page of PAGES) {
    // A rule's page speaks of that rule, and any other page of all that are recommended.
    const rules = isRulePage(page)
      ? { [`pattern-hygiene/${basename(page, '.md')}`]: 'error' }
      : plugin.configs.recommended.rules;
    for (const { place, code, language, tags, output } of examplesIn(page)) {
      if (tags[0] !== 'reported' && tags[0] !== 'silent') continue;
      test(`${place} is ${tags[0]}`, () => {
        const messages = lint(code, language, { rules });
        expect(messages.filter(({ ruleId, fatal }) => fatal || !(ruleId in rules))).toEqual([]);
        if (tags[0] === 'silent') expect(messages).toEqual([]);
        else expect(messages).not.toEqual([]);
        if (output !== undefined) expect(run({ [`main.${language}`]: code })).toBe(output);
      });
    }
  }
});

const proseOf = (page) => readPage(page).replace(FENCE, '');

/** As GitHub names them. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading.replace(/\]\(.*?\)/g, ''),
  );
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function isBroken(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path === '' ? page : join(dirname(page), path);
  if (!existsSync(join(ROOT, target))) return true;
  // A page that ships in a package can reach only what ships with it.
  if ((isRulePage(page) || page.startsWith('packages/')) && path.startsWith('..')) return true;
  return anchor !== undefined && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
}

test.each(PAGES)('the relative links of %s resolve', (page) => {
  const prose = proseOf(page).replace(/(`+).+?\1/g, '');
  const links = [...prose.matchAll(/\]\(([^)\s]+)|\b(?:src|href)="([^"]+)"|^\[.+\]: (\S+)/gm)].map(
    (match) => match.slice(1).find(Boolean),
  );
  expect(links.filter((link) => !/^[a-z]+:/.test(link) && isBroken(page, link))).toEqual([]);
});
