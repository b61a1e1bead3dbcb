import { describe } from 'vitest';
import { testsOf } from '../kit.ts';

const { reports, silent } = testsOf('no-discarded-instance');

const cart = (body, rest = '') => `function Cart() {\n  ${body}\n}\n${rest}\n`;
const SIZE = 'Cart.prototype.size = function () { return 0; };';
const at = 'return';

reports(
  'state on `this`',
  cart(
    'this.items = [];\n  return { size() { return this.items.length; } };',
    'new Cart().size();',
  ),
  { at, message: '`this.items` is lost', refuses: 'only the author', before: 'throws TypeError' },
);
reports(
  'a prototype method',
  cart('var cart = { items: [] };\n  return cart;', `${SIZE}\nnew Cart().size();`),
  { at, message: 'has no `size`', before: 'throws TypeError' },
);
reports('a prototype literal', cart('return [];', 'Cart.prototype = { size: function () {} };'), {
  at,
});
reports(
  'state through an alias',
  cart('var self = this;\n  self.items = [];\n  return { clear: function () {} };'),
  { at },
);
reports('a class', 'class Cart { constructor() { return { id: 1 }; } size() {} }', {
  at,
  message: 'has no `size`',
});
reports(
  'behind a guard for `new`',
  cart('if (!(this instanceof Cart)) return new Cart();\n  this.items = [];\n  return {};'),
  { at },
);
reports(
  'state that the constructor also reads',
  cart('this.items = [];\n  this.count = this.items.length;\n  return {};'),
  { at, message: '`this.count`' },
);
reports(
  'a method on the instance',
  cart(
    'var self = this;\n  self.items = [];\n  self.add = function () { self.items.push(1); };\n  return {};',
  ),
  { at },
);
reports(
  'state that the result looks for',
  cart('Object.assign(this, { items: [] });\n  return { size() { return this.items.length; } };'),
  { at },
);
reports(
  'a method that leaves its state behind',
  cart(
    'this.items = [];\n  this.size = function () { return this.items.length; };\n  return { size: this.size };',
  ),
  { at, message: '`this.items`' },
);
reports(
  'a method that a caller counts on',
  cart(
    'this.items = [];\n  return { all: () => this.items };',
    `${SIZE}\nvar c = new Cart();\nc.size();`,
  ),
  { at, before: 'throws TypeError' },
);
reports(
  'beside a borrowed `slice`',
  cart('return { items: Array.prototype.slice.call(arguments) };', SIZE),
  { at },
);

silent(
  'a method that a facade is shown to hide',
  cart('return { count: () => this.size() };', `${SIZE}\ntry { new Cart().size(); } catch {}`),
);
silent(
  'a result that a helper fills',
  cart('var cart = {};\n  decorate(cart);\n  return cart;', SIZE),
);
silent(
  'state that is copied to the result',
  cart('this.items = [];\n  return { all: this.items };'),
);
silent(
  'an `init` that shares the prototype',
  cart(
    'return new Cart.fn.init();',
    'Cart.fn = Cart.prototype = { init: function () {} };\nCart.fn.init.prototype = Cart.fn;',
  ),
);
silent(
  'a guard for `new` alone',
  cart('if (!(this instanceof Cart)) return new Cart();\n  this.items = [];', SIZE),
);
silent('a proxy of `this`', cart('this.items = [];\n  return new Proxy(this, {});', SIZE));
silent(
  'a facade of bound methods',
  cart('this.items = [];\n  return { count: this.size.bind(this) };', SIZE),
);
silent(
  'a facade of arrows',
  cart('this.items = [];\n  return { count: () => this.items.length };'),
);
silent('an object that inherits', cart('return Object.create(Cart.prototype);', SIZE));
silent(
  'a function that is linked',
  cart('const f = () => {};\n  Object.setPrototypeOf(f, new.target.prototype);\n  return f;', SIZE),
);
silent(
  'an instance of a subclass',
  cart(
    'return new Basket();',
    `${SIZE}\nfunction Basket() {}\nBasket.prototype = Object.create(Cart.prototype);`,
  ),
);
silent('a cached instance', cart('if (cache.cart) return cache.cart;\n  this.items = [];', SIZE));
silent('an object that is out of view', cart('return build();', SIZE));
silent('a factory with a capital', cart('return { items: [] };'));
silent('an object with the same members', cart('return { size() {} };', SIZE));
silent('a mixin', cart('this.items = [];\n  return { undo() {} };', 'Cart.call(shop);'));
silent(
  'a method that is named after its class',
  'function Cart$render() { this.node = draw(); this.isDrawn = true; return { node: 1 }; }',
);

for (const link of [
  'bytes.__proto__ = Bytes.prototype',
  'Object.setPrototypeOf(bytes, Bytes.prototype)',
]) {
  silent(
    `a built-in object that a helper links: ${link}`,
    `function make(size) { var bytes = new Uint8Array(size); ${link}; return bytes; }
function Bytes(size) { return make(size); }
Bytes.prototype.write = function () {};
new Bytes(1).write();`,
  );
}

silent(
  'the result of `super()`',
  'class Pair extends Array { constructor(a, b) { return super(a, b); } get first() { return this[0]; } }\nnew Pair(1, 2).first;',
);

silent(
  'a factory of subclasses that a helper derives',
  `function Option(value) { return new Some(value); }
  Option.prototype.or = function () {};
  function Some(value) { this.value = value; }
  derive(Some, Option);`,
);

silent(
  'a private method as TypeScript compiles it',
  'var _Range_refresh;\n_Range_refresh = function _Range_refresh() { this.keys = []; this.min = 0; return this.keys; };',
);

describe('a function with a prototype for plugins', () => {
  const LIB =
    'var root = {};\nfunction selection() { return root; }\nselection.prototype.select = function () {};\n';
  silent('that is only called', `${LIB}selection();`);
  reports('that is constructed', `${LIB}new selection();`, { at: 'return' });
});
