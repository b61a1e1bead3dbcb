import { bugsOf } from '../bug.ts';

const module = (body) => `var subject = (function () {\n${body}\n})();`;
const stale = (reveal) => ({
  setup: module(`var count = 0;\nfunction run() { count += 1; }\n${reveal}`),
  symptom: '(subject.run(), subject.count)',
  cured: 1,
});
const RULER = "function unit() { return 'm'; }\nfunction show() { return 3 + unit(); }";
const patched = (setup) => ({
  setup,
  member: 'unit',
  symptom: "(subject.unit = function () { return 'ft'; }, subject.show())",
  cured: '3ft',
});

export const revealingModules = {
  ...bugsOf('no-stale-reveal', {
    'stale in a literal': stale('return { count: count, run: run };'),
    'stale by assignment': stale('var api = {};\napi.count = count;\napi.run = run;\nreturn api;'),
  }),
  ...bugsOf('no-ineffective-patch', {
    'patch that a direct call misses': {
      setup: `${module(`${RULER}\nvar api = { unit: unit, show: show };\nreturn api;`)}\nsubject.unit = function () { return 'ft'; };`,
      member: 'unit',
      symptom: 'subject.show()',
      cured: '3ft',
    },
  }),
  ...bugsOf('no-unpatchable-module', {
    'direct call in a literal': patched(module(`${RULER}\nreturn { unit: unit, show: show };`)),
    'direct call in a named object': patched(
      module(`${RULER}\nvar api = { unit: unit, show: show };\nreturn api;`),
    ),
  }),
};
