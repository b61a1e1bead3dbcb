/** Methods that return nothing, although their like in libraries can be chained, by the objects that have them. */
const VOID_METHODS: readonly (readonly [holder: RegExp, names: readonly string[]])[] = [
  [/^(?:\w*Array|Map|Set|NodeList)\.prototype$/, ['forEach', 'clear']],
  [/^(?:URLSearchParams|Headers|FormData)\.prototype$/, ['append', 'set', 'delete']],
  [/^EventTarget\.prototype$/, ['addEventListener', 'removeEventListener']],
  [
    /^(?:HTML)?Element\.prototype$/,
    ['setAttribute', 'removeAttribute', 'append', 'prepend', 'focus', 'click'],
  ],
  [/^[cC]onsole(?:\.prototype)?$/, ['log', 'info', 'warn', 'error', 'debug']],
];

/** True when the built-in at `path`, such as `Array.prototype.forEach`, is known to return nothing. */
export function isVoidMethod(path: string): boolean {
  const dot = path.lastIndexOf('.');
  return VOID_METHODS.some(
    ([holder, names]) => names.includes(path.slice(dot + 1)) && holder.test(path.slice(0, dot)),
  );
}

export function isVoidMethodName(name: string): boolean {
  return VOID_METHODS.some(([, names]) => names.includes(name));
}
