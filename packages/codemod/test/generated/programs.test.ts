// Runs generated programs before and after their repairs. `SEED` and `PROGRAMS` choose which, and how many.
import { PATTERNS } from '@pattern-hygiene/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../command.ts';
import { anyChoice, BUGS, compose, plainChoice, type Choice } from './compose.ts';
import { KNOWN_BREAKS } from './known-breaks.ts';
import { repair, run, THROWS } from './run.ts';
import { titlesOfRepairs } from './titles.ts';
import { USES } from './uses.ts';

const SAMPLE = {
  seed: Number(process.env.SEED ?? 2024),
  numRuns: Number(process.env.PROGRAMS ?? 300),
  unbiased: true,
};

/** Repairs one program, and says what is wrong with the result. */
function examine(choice: Choice, folder: string, allowsUnsafe = false) {
  const { rule, cured, options = {} } = BUGS[choice.bug];
  const files = compose(choice);
  const repaired = repair(files, folder, { allowsUnsafe, options: { [rule]: options } });
  const repairs = repaired.outcomes
    .filter((each) => each.rule === rule)
    .map((each) => each.repair)
    .filter(({ kind }) => kind === 'safe' || (allowsUnsafe && kind === 'unsafe'));
  if (!repaired.isChanged) return { repairs, faults: [] };

  const [[useBefore, symptomBefore], [useAfter, symptomAfter]] = [files, repaired.files].map(run);
  const mayStay = repairs.length === 0 || USES[choice.use].isDisruptive;
  // A symptom that was kept from working at all may fail in another way.
  const isAsBefore = symptomAfter === symptomBefore || symptomBefore === THROWS;
  const isCured = symptomAfter === JSON.stringify(cured);
  const faults = [
    symptomBefore === undefined && `the program ${useBefore}`,
    useBefore !== THROWS &&
      useAfter !== useBefore &&
      `working code gave ${useBefore}, and now ${useAfter}`,
    !isCured &&
      !(mayStay && isAsBefore) &&
      `the symptom gave ${symptomBefore}, and now ${symptomAfter}`,
  ];
  return {
    repairs,
    faults: faults.filter(Boolean).map((fault) => `${Object.values(choice).join(' | ')}: ${fault}`),
  };
}

test('every repair of every rule has a bug that it cures', () => {
  const folder = layOut({});
  const results = Object.keys(BUGS).map((bug) => ({
    bug,
    ...examine(plainChoice(bug), folder, true),
  }));
  const titles = results.flatMap(({ repairs }) => repairs.map(({ title }) => title));
  const rules = new Set(Object.values(BUGS).map(({ rule }) => rule));
  const showsNothing = ([name, { cured, options }]) =>
    !options && run(compose(plainChoice(name)))[1] === JSON.stringify(cured);
  const shapes = titlesOfRepairs();
  expect(shapes.length).toBeGreaterThan(rules.size);
  expect({
    faults: results.flatMap(({ faults }) => faults),
    bugsWithoutSymptom: Object.entries(BUGS)
      .filter(showsNothing)
      .map(([name]) => name),
    bugsWithoutRepair: results.filter(({ repairs }) => repairs.length === 0).map(({ bug }) => bug),
    rulesWithoutBug: PATTERNS.filter(
      ({ name, offers }) => offers.length > 0 && !rules.has(name),
    ).map(({ name }) => name),
    repairsWithoutBug: shapes.filter((shape) => !titles.some((title) => shape.test(title))),
  }).toEqual({
    faults: [],
    bugsWithoutSymptom: [],
    bugsWithoutRepair: [],
    rulesWithoutBug: [],
    repairsWithoutBug: [],
  });
});

test(
  'a safe repair cures its bug, and changes nothing that worked',
  { timeout: 60_000 + 200 * SAMPLE.numRuns },
  () => {
    const folder = layOut({});
    const isWanted = ({ bug, use }) =>
      Boolean(process.env.BREAKS) || !KNOWN_BREAKS[bug]?.includes(use);
    const results = fc
      .sample(anyChoice.filter(isWanted), SAMPLE)
      .map((choice) => examine(choice, folder));
    expect([...new Set(results.flatMap(({ faults }) => faults))].sort()).toEqual([]);
    const share = results.filter(({ repairs }) => repairs.length > 0).length / results.length;
    expect(share, 'the share of programs that got a safe repair').toBeGreaterThan(0.4);
  },
);
