import { bugsOf } from '../bug.ts';

/** A class with the method `add`, whose `run` should give 3. */
const adding = (run, add = 'add(n) { return this.base + n; }') => ({
  setup: `class Sum { constructor() { this.base = 1; } ${add} run() { ${run} } }
    const subject = new Sum();`,
  member: 'add',
  symptom: 'subject.run()',
  cured: 3,
});

/** An object whose listener should be gone after `close`. */
const listening = (setup) => ({
  setup: `const door = new EventTarget(); const visits = [];
    const knock = () => { door.dispatchEvent(new Event('knock')); return visits.length; };
    ${setup}
    subject.open();`,
  member: 'count',
  symptom: '(subject.close(), subject.knock())',
  cured: 0,
});
const methodsFor = (added, removed = added) => [
  'count() { visits.push(this.name); }',
  `open() { door.addEventListener('knock', ${added}); }`,
  `close() { door.removeEventListener('knock', ${removed}); }`,
  'knock() { return knock(); }',
];
const inClass = (...listeners) =>
  listening(`class Guard { constructor() { this.name = 'a'; }\n${methodsFor(...listeners).join('\n')} }
    const subject = new Guard();`);

export const lostThis = {
  ...bugsOf('no-lost-this', {
    'method as a callback': adding('return [2].map(this.add)[0];'),
    'destructured method': adding('const { add } = this; return add(2);'),
    'method in a variable': adding('const add = this.add; return add(2);'),
    'method called on nothing': adding('return this.add.call(null, 2);'),
    'method behind a comma': adding('return (0, this.add)(2);'),
    'function expression': adding('return [2].map(function (n) { return this.add(n); })[0];'),
    'function that uses arguments': adding(
      'return [2].map(function () { return this.add(arguments[0]); })[0];',
    ),
    'declared function': adding('function step(n) { return this.add(n); } return step(2);'),
    'declared function in a variable': adding(
      'const step = function (n) { return this.add(n); }; return step(2);',
    ),
    'function that is called at once': adding('return (function (n) { return this.add(n); })(2);'),
    'method that takes more arguments': adding(
      'const all = []; [1, 2, 3].forEach(all.push); return all.length;',
    ),
    'method that is added again': adding(
      'const all = new Set(); for (const n of [1, 2]) all.add(this.add); all.add(this.add); return [...all].reduce((sum, add) => add(sum), 2);',
    ),
    'function outside the class': {
      ...adding('return step(2);'),
      setup: `function step(n) { return this.add(n); }\n${adding('return step(2);').setup}`,
    },
    'method of a literal': {
      setup: `const subject = { base: 1, add(n) { return this.base + n; } };
        subject.run = () => [2].map(subject.add)[0];`,
      member: 'add',
      symptom: 'subject.run()',
      cured: 3,
    },
    'arrow on a prototype': {
      setup: `function Sum() { this.base = 1; }
        Sum.prototype.run = () => this.base + 2;
        var subject = new Sum();`,
      symptom: 'subject.run()',
      cured: 3,
    },
    'method of a prototype': {
      setup: `function Sum() { this.base = 1; }
        Sum.prototype.add = function (n) { return this.base + n; };
        Sum.prototype.run = function () { return [2].map(this.add)[0]; };
        var subject = new Sum();`,
      member: 'add',
      symptom: 'subject.run()',
      cured: 3,
    },
  }),
  ...bugsOf('no-unremovable-listener', {
    'bound twice in a class': inClass('this.count.bind(this)'),
    'wrapped twice in a class': inClass('() => this.count()'),
    'kept copy that is not removed':
      listening(`class Guard { constructor() { this.bound = this.count.bind(this); }\n${methodsFor('this.bound', 'this.count.bind(this)').join('\n')} }
    const subject = new Guard();`),
    'removed without the capture flag': listening(
      `const subject = { count() { visits.push(1); },\n${methodsFor('this.count, { capture: true }', 'this.count').slice(1).join(',\n')} };`,
    ),
    'added again in the clean-up':
      listening(`const subject = { count() { visits.push(1); }, knock() { return knock(); },
  open() { door.addEventListener('knock', this.count); },
  destroy() { door.addEventListener('knock', this.count); },
  close() { this.destroy(); } };`),
    'bound again':
      listening(`class Guard { constructor() { this.count = this.count.bind(this); }\n${methodsFor('this.count.bind(this)').join('\n')} }
    const subject = new Guard();`),
    'bound twice in a literal': listening(
      `const subject = { name: 'a',\n${methodsFor('this.count.bind(this)').join(',\n')} };`,
    ),
    'bound twice to a variable':
      listening(`const guard = { name: 'a', count() { visits.push(this.name); } };
      const subject = { ${methodsFor('guard.count.bind(guard)').join(',\n')} };`),
  }),
};
