import { bugsOf } from '../bug.ts';

const extending = (extension, use, symptom) => ({
  setup: `${extension}\nconst subject = { run() { return ${use}; } };`,
  symptom: `[subject.run(), ${symptom}]`,
  cured: [2, false],
});

export const nativePrototypes = bugsOf('no-native-prototype-mutation', {
  'added method': extending(
    'Array.prototype.final = function () { return this[this.length - 1]; };',
    '[1, 2].final()',
    "('fin' + 'al') in []",
  ),
  'added getter': extending(
    "Object.defineProperty(Array.prototype, 'final', { get: function () { return this[this.length - 1]; } });",
    '[1, 2].final',
    "('fin' + 'al') in []",
  ),
  'added method that the using code calls': {
    ...extending(
      "String.prototype.width = function () { 'use strict'; return this.length; };",
      "'ab'.width()",
      '',
    ),
    symptom: "['ab'.width(), ('wid' + 'th') in String.prototype]",
  },
});
