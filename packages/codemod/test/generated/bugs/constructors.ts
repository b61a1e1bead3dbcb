import { bugsOf } from '../bug.ts';

const tags = (constructor) => ({
  setup: `${constructor}\nvar subject = new Tag('a');\nvar other = new Tag('b');`,
  symptom: 'subject.run()',
  cured: 'a',
});

const PURSE =
  'function Purse(coins) { this.coins = coins; }\nPurse.prototype.run = function () { return this.coins; };';
const BIRD = "function Bird() {}\nBird.prototype.run = function () { return 'tweet'; };";
const CAW = "Crow.prototype.run = function () { return 'caw'; };";

/** The `code` of a constructor's family, with an object whose `run` should give `cured`. */
const giving = (cured, code, subject, symptom = 'subject.run()') => ({
  setup: `${code}\nvar subject = ${subject};`,
  symptom,
  cured,
});

export const constructors = {
  ...bugsOf('no-missing-new', {
    'call without new': giving(4, PURSE, '{ run() { return Purse(4).run(); } }'),
    'constructor as a callback': giving(4, PURSE, '{ run() { return [4].map(Purse)[0].run(); } }'),
    'parent without this': giving(
      4,
      `${PURSE}\nfunction Bag(coins) { Purse(coins); }\nBag.prototype = Object.create(Purse.prototype);`,
      '{ run() { return new Bag(4).run(); } }',
    ),
  }),
  ...bugsOf('no-broken-prototype', {
    'shared prototype': giving(
      'tweet',
      `${BIRD}\nfunction Crow() {}\nCrow.prototype = Bird.prototype;\n${CAW}`,
      'new Bird()',
    ),
    'constructor in the place of its prototype': giving(
      'tweet',
      `${BIRD}\nfunction Crow() {}\nCrow.prototype = Object.create(Bird);`,
      'new Crow()',
    ),
    'prototype in the place of its constructor': giving(
      2,
      'function Bird() { this.wings = 2; }\nfunction Crow() { Bird.prototype.call(this); }',
      '{ run() { return new Crow().wings; } }',
    ),
    'prototype that is replaced late': giving(
      'caw',
      `${BIRD}\nfunction Crow() {}\n${CAW}\nCrow.prototype = Object.create(Bird.prototype);`,
      'new Crow()',
    ),
  }),
  ...bugsOf('no-unreachable-private', {
    'private that a prototype reads': giving(
      12,
      'function Safe() { var secret = 12; }\nSafe.prototype.run = function () { return this.secret; };',
      'new Safe()',
    ),
    'alias of this that a prototype reads': giving(
      12,
      'function Safe() { var me = this; me.code = 12; }\nSafe.prototype.run = function () { return me.code; };',
      'new Safe()',
    ),
    'private as a member': giving(
      12,
      'function Safe() { var secret = 12; this.run = function () { return this.secret; }; }',
      'new Safe()',
    ),
    'private of a module': giving(
      12,
      'var safe = (function () { var secret = 12; return { open: function () { return secret; } }; })();',
      '{ run() { return safe.secret + 0; } }',
    ),
  }),
  ...bugsOf('no-shared-instance-state', {
    'list on the prototype': giving(
      0,
      'function Bag() {}\nBag.prototype.items = [];\nBag.prototype.add = function (item) { this.items.push(item); };\nnew Bag().add(1);',
      'new Bag()',
      'subject.items.length',
    ),
    'parent that runs once': giving(
      0,
      'function Bag() { this.items = []; }\nBag.prototype.add = function (item) { this.items.push(item); };\nfunction Sack() {}\nSack.prototype = new Bag();\nnew Sack().add(1);',
      'new Sack()',
      'subject.items.length',
    ),
    'alias that the prototype reads': tags(
      'var me;\nfunction Tag(label) { me = this; this.label = label; }\nTag.prototype.run = function () { return me.label; };',
    ),
    'closure on the prototype': tags(
      'function Tag(label) { Tag.prototype.run = function () { return label; }; }',
    ),
    'outer alias of this': tags(
      'var me;\nfunction Tag(label) { me = this; this.label = label; this.run = function () { return me.label; }; }',
    ),
  }),
  ...bugsOf('no-broken-chain', {
    'method that ends a chain': {
      setup:
        'class Pen { down() { this.isDown = true; } run() { return 1; } }\nconst subject = new Pen();',
      symptom: 'subject.down().run()',
      cured: 1,
    },
  }),
};
