// What else a program does with the object that has the bug, and how the object gets there.

interface Use {
  /** An expression over the object `it`, given the name of the member that the bug is about. */
  code: (member: string) => string;
  /** It may keep the symptom from showing the cure. */
  isDisruptive?: boolean;
}

const use = (code) => ({ code });
const disruptive = (code) => ({ code, isDisruptive: true });

export const USES: Record<string, Use> = {
  nothing: use(() => '0'),
  'list the keys': use(() => 'Object.keys(it)'),
  'loop over the keys': use(
    () => '(() => { const keys = []; for (const key in it) keys.push(key); return keys; })()',
  ),
  serialize: use(() => 'JSON.stringify(it)'),
  spread: use(() => 'Object.keys({ ...it })'),
  clone: use(() => 'Object.keys(structuredClone(it))'),
  'copy the descriptors': use(
    () => "Object.values(Object.getOwnPropertyDescriptors(it)).map((each) => 'value' in each)",
  ),
  'test for an own member': use((member) => `Object.hasOwn(it, '${member}')`),
  'compare the member with the inherited one': use(
    (member) => `it.${member} === Object.getPrototypeOf(it).${member}`,
  ),
  "read the member's name": use((member) => `it.${member}.name`),
  'read the member from the prototype': use(
    (member) => `typeof Object.getPrototypeOf(it).${member}`,
  ),
  inherit: use((member) => `typeof Object.create(it).${member}`),
  'wrap it in a proxy': use((member) => `typeof new Proxy(it, {}).${member}`),
  freeze: disruptive(() => 'Object.isFrozen(Object.freeze(it))'),
  seal: disruptive(() => 'Object.isSealed(Object.seal(it))'),
  'delete the member': disruptive((member) => `delete it.${member}`),
  'blank the member': disruptive((member) => `void (it.${member} = null)`),
  'wrap the member': disruptive(
    (member) =>
      `((inner) => { it.${member} = function (...args) { return inner.apply(this, args); }; })(it.${member})`,
  ),
};

/** Each makes a function's body, in which `subject` becomes the `it` of `code`. */
export const ROUTES: Record<string, (code: string) => string> = {
  alias: (code) => `const it = subject; return ${code};`,
  parameter: (code) => `function take(it) { return ${code}; } return take(subject);`,
  result: (code) => `function give() { return subject; } const it = give(); return ${code};`,
  property: (code) => `const box = {}; box.held = subject; const it = box.held; return ${code};`,
  item: (code) => `return [subject].map((it) => ${code})[0];`,
};
