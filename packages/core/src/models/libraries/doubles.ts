import { within, type Library, type Row } from '../row.ts';

/** `spyOn(object, 'key')` and its like put a function of their own in the place of a member. */
const REPLACES: Row['uses'] = [{ kind: 'write', at: [0], key: 1 }];

export const doubles: Library = {
  name: '',
  title: 'Test doubles: Jest, Vitest, Sinon, Jasmine and node:test',
  rows: [
    {
      callee: [
        within('jest vi module:@jest/globals.jest module:vitest.vi jasmine', 'spyOn'),
        within('sinon module:sinon', 'stub spy replace'),
        within('node:test module:node:test', 'mock.method'),
        'spyOn',
      ].join(' '),
      uses: REPLACES,
    },
    // A sandbox, a test's own `t.mock`, or a global that the set-up has made.
    { named: 'spyOn stub spy', method: 'method', uses: REPLACES },
  ],
};

export function isDoubleName(name = ''): boolean {
  return ['spyOn', 'stub', 'spy', 'replace', 'method'].includes(name);
}

/** True for a function that makes a double to be assigned. */
export function isDoubleMaker(name = ''): boolean {
  return ['fn', 'stub', 'spy', 'fake', 'createSpy'].includes(name);
}

export function isDouble(row: Row | undefined): boolean {
  return row?.uses === REPLACES;
}

/** True for a function that puts another module in the place of the one that it names. */
export function isModuleMocker(path = ''): boolean {
  return /^(?:jest|vi)\.(?:mock|doMock|unstable_mockModule)$|(?:^|\.)mock\.module$/.test(path);
}

/** True for a function that looks at what a double has recorded, and does not call it. */
export function isInspector(path = ''): boolean {
  return /^(?:expect|(?:sinon\.)?assert(?:\.\w+)*|(?:jest|vi)\.mocked)$/.test(path);
}

/** True for a function that declares one test, whose patches are undone after it. */
export function isTestCase(path = ''): boolean {
  return /^(?:it|test|specify|t\.test|QUnit\.test)(?:\.|$)/.test(path);
}
