// Makes a program of a bug, another use of its object, a route, a place and a module system.
import fc from 'fast-check';
import type { Bug } from './bug.ts';
import { constructors } from './bugs/constructors.ts';
import { lostThis } from './bugs/lost-this.ts';
import { nativePrototypes } from './bugs/native-prototypes.ts';
import { proxyTraps } from './bugs/proxy-traps.ts';
import { revealingModules } from './bugs/revealing-modules.ts';
import { ROUTES, USES } from './uses.ts';

export const BUGS: Record<string, Bug> = {
  ...lostThis,
  ...proxyTraps,
  ...nativePrototypes,
  ...revealingModules,
  ...constructors,
};

/** The using code stands beside the bug, in a file that loads it, or behind a file that passes it on. */
const PLACES = { 'same file': 1, 'second file': 2, 'third file': 3 };

const SYSTEMS = {
  commonjs: {
    ending: 'cjs',
    gives: 'exports.subject = subject;',
    takes: (from) => `const { subject } = require('./${from}');`,
  },
  module: {
    ending: 'mjs',
    gives: 'export { subject };',
    takes: (from) => `import { subject } from './${from}';`,
  },
  script: { ending: 'js', gives: '', takes: () => '' },
};

export type Choice = Record<'bug' | 'use' | 'route' | 'place' | 'system', string>;

const nameIn = (parts) => fc.constantFrom(...Object.keys(parts));

export const anyChoice = fc.record({
  bug: nameIn(BUGS),
  use: nameIn(USES),
  route: nameIn(ROUTES),
  place: nameIn(PLACES),
  system: nameIn(SYSTEMS),
});

/** The bug alone. */
export function plainChoice(bug: string): Choice {
  return { bug, use: 'nothing', route: 'alias', place: 'same file', system: 'commonjs' };
}

/** The files of a program, in the order in which they load. It ends with the two things that it shows. */
export function compose({ bug, use, route, place, system }: Choice) {
  const { setup, symptom, member = 'run' } = BUGS[bug];
  const { ending, gives, takes } = SYSTEMS[system];
  const using = [
    `function use() { ${ROUTES[route](USES[use].code(member))} }`,
    'try { console.log(use()); } catch (error) { console.error(error); }',
    `try { console.log(${symptom}); } catch (error) { console.error(error); }`,
  ].join('\n');
  const names = ['bug', 'between', 'main']
    .slice(0, PLACES[place])
    .map((name) => `${name}.${ending}`);
  const files = Object.fromEntries(
    names.map((name, index) => [
      name,
      `${index === 0 ? setup : takes(names[index - 1])}\n${index === names.length - 1 ? using : gives}\n`,
    ]),
  );
  const page = names.map((name) => `<script src="${name}"></script>\n`).join('');
  return system === 'script' ? { 'index.html': page, ...files } : files;
}
