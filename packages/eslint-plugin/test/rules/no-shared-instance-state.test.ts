import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-shared-instance-state');

const TWO = "var a = new Tag('a'), b = new Tag('b');\nconsole.log(a.text(), b.text());\n";
const tag = (body, rest = '') => `function Tag(label) {\n  ${body}\n}\n${rest}${TWO}`;
const METHOD = 'Tag.prototype.text = function () { return label; };';
const APART = { before: 'b b', after: 'a b' };

describe('a prototype method', () => {
  const at = 'Tag.prototype.text';
  reports('over a parameter', tag(METHOD), {
    at,
    message: 'closes over the `label`',
    fixed: tag('this.text = function () { return label; };'),
    ...APART,
  });
  reports('over `this`', tag('this.label = label;\n  Tag.prototype.text = () => this.label;'), {
    at,
    ...APART,
  });
  reports(
    'through a local function',
    tag('function read() { return label; }\n  Tag.prototype.text = read;'),
    { at, ...APART },
  );
  reports('through an alias', tag('var proto = Tag.prototype;\n  proto.text = () => label;'), {
    at: 'proto.text',
    ...APART,
  });
  reports(
    'in a class',
    `class Tag { constructor(label) { Object.getPrototypeOf(this).text = () => label; } }\n${TWO}`,
    { at: 'Object.getPrototypeOf(this).text', ...APART },
  );
  reports('under a guard', tag(`if (!Tag.ready) { ${METHOD} Tag.ready = true; }`), {
    at,
    refuses: 'every instance',
  });
  reports(
    'that is copied there',
    tag('Object.assign(Tag.prototype, { text() { return label; } });'),
    { at: 'text', refuses: 'plain assignment' },
  );
  reports(
    'that a subclass overrides',
    tag(METHOD, "class Bold extends Tag { text() { return '*'; } }\n"),
    { at, refuses: 'hide' },
  );
  reports(
    'that is borrowed from the prototype',
    tag(METHOD, 'function peek() { return Tag.prototype.text(); }\n'),
    { at, refuses: 'on the prototype' },
  );
  const exported = tag(METHOD, 'module.exports = Tag;\n');
  const assumes = 'no subclass elsewhere';
  reports('of a constructor that stays in a private package', exported, { at, ...APART });
  reports(
    'of a published constructor',
    { 'package.json': '{}', 'main.js': exported },
    { at, assumes, ...APART },
  );
  reports(
    'that another file may override',
    { 'bold.js': "class Bold extends require('./main') { text() {} }", 'main.js': exported },
    { at, assumes },
  );
  reports('that is wrapped', tag('Tag.prototype.text = _.debounce(() => label);'), { at });
  reports(
    'in a method that the constructor calls',
    tag('this.setUp(label);', `Tag.prototype.setUp = function (label) { ${METHOD} };\n`),
    { at, assumes: 'is set up before', ...APART },
  );
  reports(
    'with one instance and a subclass',
    `class Tag { constructor(label) { ${METHOD} } }\nclass Bold extends Tag {}\nnew Tag();`,
    { at },
  );

  silent(
    'that reads its own `this`',
    tag('this.label = label;\n  Tag.prototype.text = function () { return this.label; };'),
  );
  silent(
    'over constants and pure helpers',
    tag(
      "var MARK = '#';\n  function mark(s) { return MARK + s; }\n  Tag.prototype.text = function () { return mark(this.id); };",
    ),
  );
  const stateless = {
    'a pattern': "var word = new RegExp('a');\n  Tag.prototype.text = (s) => word.test(s);",
    'an import': "const { join } = require('path');\n  Tag.prototype.text = () => join('a');",
    'a key from a fixed list': "for (const key of ['a', 'b']) Tag.prototype[key] = () => key;",
    'a counter that is made once':
      'if (!Tag.ready) { Tag.ready = true; var id = 0; Tag.prototype.next = () => id++; }',
  };
  for (const [title, body] of Object.entries(stateless)) silent(`over ${title}`, tag(body));
  silent(
    'of another constructor',
    tag('function Inner() {}\n  Inner.prototype.text = () => label;\n  this.inner = new Inner();'),
  );
  silent(
    'of a guarded singleton',
    tag(`if (Tag.only) return Tag.only;\n  Tag.only = this;\n  ${METHOD}`),
  );
  silent(
    'of the only instance',
    `function Tag(label) { ${METHOD} }\nmodule.exports = new Tag('a');`,
  );
});

describe('an outer alias', () => {
  const at = 'me = this';
  const wrapped = (keyword) =>
    `(function () {\nvar me;\n${tag(`${keyword}me = this;\n  this.label = label;\n  this.text = function () { return me.label; };`)}})();\n`;
  reports('in a closure', wrapped(''), { at, fixed: wrapped('var '), ...APART });
  reports(
    'that nothing declares',
    tag('me = this;\n  me.label = label;\n  me.text = () => me.label;'),
    { at, ...APART },
  );
  reports(
    'that another script mentions',
    { 'other.js': 'show(me);', 'main.js': tag('me = this;\n  this.text = () => me.label;') },
    { at, assumes: 'no other file' },
  );
  const METHODS = 'var me;\nTag.prototype.text = function () { return me.label; };\n';
  reports('in a prototype method', tag('me = this;\n  this.label = label;', METHODS), {
    at,
    assumes: 'on their instance',
    ...APART,
  });

  reports(
    'in an `init` method',
    tag(
      'this.init(label);',
      `${METHODS}Tag.prototype.init = function (label) { me = this; me.label = label; };\n`,
    ),
    { at, assumes: 'on their instance', ...APART },
  );
  reports(
    'in a class that a helper makes',
    'var me;\nexports.Tag = View.extend({ initialize() { me = this; }, text() { return me.label; } });',
    { at },
  );
  reports(
    'in a private helper',
    tag(
      'me = this;\n  this.text = () => read();',
      'var me;\nfunction read() { return me.label; }\n',
    ),
    { at, refuses: 'no `this`' },
  );
  reports(
    'that a method clears',
    tag('me = this;', `${METHODS}Tag.prototype.destroy = function () { me = null; };\n`),
    { at },
  );
  const own = (name) =>
    `function ${name}(label) { me = this; this.label = label; this.text = () => me.label; }\n`;
  reports(
    'that two constructors share',
    `${own('Tag')}${own('Pin')}${TWO.replace("Tag('b')", "Pin('b')")}`,
    { at: [at, at], ...APART },
  );

  const APP = 'let me;\nclass App { constructor() { me = this; } run() { me.go(); } }\n';
  for (const once of [
    '$(function () { new App(); });',
    'window.onload = () => new App();',
    'function main() { new App(); }\nmain();',
    'export { App };\nexport default new App();',
  ]) {
    silent(`of the only instance: ${once}`, APP + once);
  }
  silent('of an injected service', {
    'main.ts':
      'let me: App;\n@Injectable() export class App { constructor() { me = this; } run() { me.run(); } }',
  });
  silent(
    'that is named for the newest',
    tag('latest = this;\n  this.text = () => latest.label;', 'var latest;\n'),
  );
  silent(
    'that no method reads',
    tag('me = this;', 'var me;\nTag.newest = function () { return me.label; };\n'),
  );
  silent(
    'that the methods move on',
    tag('me = this;', `${METHODS}Tag.prototype.focus = function () { me = this; };\n`),
  );
  silent(
    'that is compared',
    tag('me = this;', `${METHODS}Tag.prototype.isNewest = function () { return me === this; };\n`),
  );
  silent(
    'of an instance made on demand',
    'let me, one;\nexport class Tag { constructor() { me = this; } text() { return me.label; } static get() { if (!one) one = new Tag(); return one; } }',
  );
});

silent(
  'a hoisted loop index',
  tag('var i; Tag.prototype.text = function () { for (i = 0; i < 2; i++) log(i); };'),
);
silent(
  'defaults that are only copied',
  tag(
    'var base = { a: 1 }; Tag.prototype.text = function () { return [Object.assign({}, base), { ...base }]; };',
  ),
);
reports(
  'an index that outlives its loop',
  tag('var i; Tag.prototype.text = function () { log(i); for (i = 0; i < 2; i++); };'),
  { at: 'Tag.prototype.text' },
);
