// The shared listener is made once. Each program checks that it is made late enough, and from the right things.
import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports } = testsOf('no-unremovable-listener');

const BOUND = 'this.hit.bind(this)';
const pair = (listener = BOUND) =>
  `start() { bus.addEventListener('x', ${listener}); }\nstop() { bus.removeEventListener('x', ${listener}); }`;
const prototypePair = (listener = BOUND) =>
  pair(listener).replace(/^(\w+)\(\) (.*)$/gm, 'Door.prototype.$1 = function () $2;');
const HIT = "function () { console.log('hit', this.id); }";
const play = (setUp) =>
  `var bus = new EventTarget();\nfunction fire() { bus.dispatchEvent(new Event('x')); }\n${setUp}\ndoor.start(); fire(); door.stop(); fire();\n`;

describe('the function is not there when the constructor starts', () => {
  for (const [title, setUp, at = BOUND] of [
    [
      'it is assigned there',
      `class Door { constructor() { this.id = 1; this.hit = ${HIT}; }\n${pair()} }\nvar door = new Door();`,
    ],
    [
      'it is an option',
      `class Door { constructor(o) { Object.assign(this, o); }\n${pair()} }\nvar door = new Door({ id: 1, hit: ${HIT} });`,
    ],
    [
      'a subclass brings it',
      `class Door { ${pair()} }\nclass Gate extends Door { id = 1; hit = ${HIT}; }\nnew Door();\nvar door = new Gate();`,
    ],
    [
      'it is added later',
      `class Door { id = 1;\n${pair()} }\nvar door = new Door();\nDoor.prototype.hit = ${HIT};`,
    ],
    [
      'it is declared later',
      `class Door { id = 1;\n${pair('hit.bind(this)')} }\nvar door = new Door();\nconst hit = ${HIT};`,
      'hit.bind(this)',
    ],
    [
      'it belongs to a collaborator',
      `function Door(bell) { this.bell = bell; }\n${prototypePair('this.bell.hit.bind(this.bell)')}\nvar door = new Door({ id: 1, hit: ${HIT} });`,
      'this.bell.hit.bind(this.bell)',
    ],
    [
      'an object is made without the constructor',
      `class Door { ${pair()}\nhit() { console.log('hit', this.id); } }\nvar door = Object.create(Door.prototype);\ndoor.id = 1;`,
    ],
    [
      'the constructor runs only for a prototype',
      `function Door() {}\nDoor.prototype.hit = ${HIT};\n${prototypePair()}\nfunction Gate() { this.id = 1; }\nGate.prototype = new Door();\nvar door = new Gate();`,
    ],
  ]) {
    reports(title, play(setUp), { at, before: 'hit 1\nhit 1', after: 'hit 1' });
  }
});

reports(
  'a method that is lent keeps its name unbound',
  play(`class Door { constructor() { this.id = 1; }\nhit() { console.log('hit', this.id); }\nlend() { this.hit.call({ id: 2 }); }\n${pair()} }
var door = new Door();\ndoor.lend();`),
  { at: BOUND, before: 'hit 2\nhit 1\nhit 1', after: 'hit 2\nhit 1' },
);

reports(
  'a function that closes over a parameter is made on each call',
  `const bus = new EventTarget();
const door = {
  id: 1,
  on(n) { bus.addEventListener('x', () => console.log(this.id, n)); return () => bus.removeEventListener('x', () => console.log(this.id, n)); },
};
door.on(1); door.on(2)(); door.on(3); bus.dispatchEvent(new Event('x'));`,
  { at: '() =>', before: '1 1\n1 2\n1 3', after: '1 1\n1 3' },
);

describe('no one copy will do', () => {
  for (const [title, program, at = BOUND] of [
    [
      'a getter gives the function',
      `class Door { get hit() { return this.options.hit; }\n${pair()} }`,
    ],
    [
      'a literal that has started is a prototype too',
      `var door = { hit: ${HIT},\n${pair().replace('\n', ',\n')} };\ndoor.start();\nObject.create(door).start();`,
    ],
    [
      'a constructor that starts makes a prototype',
      `function Door() { this.start(); }\nDoor.prototype.hit = ${HIT};\n${prototypePair()}\nfunction Gate() {}\nGate.prototype = new Door();`,
    ],
    ['a method replaces it', `class Door { use(hit) { this.hit = hit; }\n${pair()} }`],
    [
      'its variable changes',
      `let hit;\nexport function use(f) { hit = f; }\nclass Door { ${pair('hit.bind(this)')} }`,
      'hit.bind(this)',
    ],
    [
      'its owner changes',
      `class Door { use(bell) { this.bell = bell; }\n${pair('this.bell.hit.bind(this.bell)')} }`,
      'this.bell.hit.bind(this.bell)',
    ],
    [
      'a base class freezes the instance',
      `class Part { constructor() { Object.freeze(this); } }\nclass Door extends Part { hit() {}\n${pair()} }`,
    ],
  ]) {
    reports(title, program, { at, refuses: 'no one place' });
  }
});

describe('the instance is copied, listed, filled or wrapped', () => {
  for (const [use, assumes] of [
    ['Object.assign(new Door(), plugin);', 'does not replace the method'],
    ['Object.assign({}, new Door());', 'lists or copies'],
    ['const door = new Door(); ({ ...door });', 'lists or copies'],
    ['structuredClone(new Door());', 'lists or copies'],
    ['for (const key in new Door()) log(key);', 'lists or copies'],
    ['new Proxy(new Door(), spy);', 'proxy'],
  ]) {
    reports(use, `class Door { hit() { this.id; }\n${pair()} }\n${use}`, { at: BOUND, assumes });
  }
});

reports(
  'a collaborator in a parameter property is not there for a field',
  {
    'main.ts': `class Bell { hit() { log(this); } }\nclass Door { constructor(private bell: Bell) {}\n${pair('this.bell.hit.bind(this.bell)')} }`,
  },
  { at: 'this.bell.hit.bind(this.bell)', refuses: 'no one place' },
);

reports(
  'a base and its subclass each keep an arrow for one event',
  `class Base { knock() { console.log('knock'); }\n${pair('() => this.knock()')} }
class Door extends Base { ring() { console.log('ring'); }\n${pair('() => this.ring()').replace(/(\w+)\(\) \{/g, '$1() { super.$1();')} }
${play('var door = new Door();')}`,
  { at: ['() =>', '() =>'], before: 'knock\nring\nknock\nring', after: 'knock\nring' },
);
