import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-shared-instance-state');

const TWO = "var a = new Tag('a'), b = new Tag('b');\nconsole.log(a.text(), b.text());\n";
const tag = (body, rest = '') => `function Tag(label) {\n  ${body}\n}\n${rest}${TWO}`;
const METHOD = 'Tag.prototype.text = function () { return label; };';
const APART = { before: 'b b', after: 'a b' };

describe('a prototype method', () => {
  const at = 'Tag.prototype.text';
  reports('over a parameter', tag(METHOD), { at, message: 'closes over the `label`', fixed: tag('this.text = function () { return label; };'), ...APART });
  reports('over `this`', tag('this.label = label;\n  Tag.prototype.text = () => this.label;'), { at, ...APART });
  reports('through a local function', tag('function read() { return label; }\n  Tag.prototype.text = read;'), { at, ...APART });
  reports('through an alias', tag('var proto = Tag.prototype;\n  proto.text = () => label;'), { at: 'proto.text', ...APART });
  reports('in a class', `class Tag { constructor(label) { Object.getPrototypeOf(this).text = () => label; } }\n${TWO}`, {
    at: 'Object.getPrototypeOf(this).text',
    ...APART,
  });
  reports('under a guard', tag(`if (!Tag.ready) { ${METHOD} Tag.ready = true; }`), { at, refuses: 'every instance' });
  reports('that is copied there', tag('Object.assign(Tag.prototype, { text() { return label; } });'), { at: 'text', refuses: 'plain assignment' });
  reports('that a subclass overrides', tag(METHOD, "class Bold extends Tag { text() { return '*'; } }\n"), { at, refuses: 'hide' });
  reports('that is borrowed from the prototype', tag(METHOD, 'function peek() { return Tag.prototype.text(); }\n'), { at, refuses: 'on the prototype' });
  reports('of an exported constructor', tag(METHOD, 'module.exports = Tag;\n'), { at, assumes: 'no subclass elsewhere', ...APART });

  silent('that reads its own `this`', tag('this.label = label;\n  Tag.prototype.text = function () { return this.label; };'));
  silent('over constants and pure helpers', tag("var MARK = '#';\n  function mark(s) { return MARK + s; }\n  Tag.prototype.text = function () { return mark(this.id); };"));
  silent('of another constructor', tag('function Inner() {}\n  Inner.prototype.text = () => label;\n  this.inner = new Inner();'));
  silent('of a guarded singleton', tag(`if (Tag.only) return Tag.only;\n  Tag.only = this;\n  ${METHOD}`));
  silent('of the only instance', `function Tag(label) { ${METHOD} }\nmodule.exports = new Tag('a');`);
});

describe('an outer alias', () => {
  const at = 'me = this';
  const wrapped = (keyword) => `(function () {\nvar me;\n${tag(`${keyword}me = this;\n  this.label = label;\n  this.text = function () { return me.label; };`)}})();\n`;
  reports('in a closure', wrapped(''), { at, fixed: wrapped('var '), ...APART });
  reports('that nothing declares', tag('me = this;\n  me.label = label;\n  me.text = () => me.label;'), { at, assumes: 'no other file', ...APART });
  const METHODS = 'var me;\nTag.prototype.text = function () { return me.label; };\n';
  reports('in a prototype method', tag('me = this;\n  this.label = label;', METHODS), { at, assumes: 'on their instance', ...APART });

  silent('that no method reads', tag('me = this;', 'var me;\nTag.newest = function () { return me.label; };\n'));
  silent('that the methods move on', tag('me = this;', `${METHODS}Tag.prototype.focus = function () { me = this; };\n`));
  silent('that is compared', tag('me = this;', `${METHODS}Tag.prototype.isNewest = function () { return me === this; };\n`));
  silent('of an instance made on demand', 'let me, one;\nexport class Tag { constructor() { me = this; } text() { return me.label; } static get() { if (!one) one = new Tag(); return one; } }');
});
