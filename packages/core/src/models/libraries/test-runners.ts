import { namesIn, type Library } from '../row.ts';

const BLOCKS =
  'describe context it test suite specify before after beforeEach afterEach beforeAll afterAll';

/** Mocha, Jasmine and QUnit give each test a context of its own. */
export const testRunners: Library = {
  name: '',
  title: 'Mocha, Jasmine and QUnit',
  rows: [{ named: BLOCKS, calls: [{ at: ['last'], this: 'chosen', when: 'later' }] }],
};

const BLOCK_NAMES = new Set(namesIn(BLOCKS));
const TOOLS = new Set(
  namesIn(`assert expect should is chai sinon sandbox jest vi jasmine td t tap test it describe
    QUnit cy casper console log logger debug`),
);

export function isTestBlock(name: string): boolean {
  return BLOCK_NAMES.has(name);
}

/** True for the name of an object whose methods only look at what they are given. */
export function isInspectingObject(name: string): boolean {
  return TOOLS.has(name);
}

/** True for a method of the context that Mocha gives a test. */
export function isTestContextMember(name: string): boolean {
  return ['timeout', 'slow', 'skip', 'retries', 'currentTest'].includes(name);
}
