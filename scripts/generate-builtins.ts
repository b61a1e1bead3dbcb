// Writes the table of built-ins from TypeScript's lib files, Node's type definitions and `globals`.
// The format is described where it is read, in packages/core/src/models/platform.ts.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import globals from 'globals';
import ts from 'typescript';

const NODE_MODULES =
  `assert async_hooks buffer child_process crypto dgram events fs fs/promises http http2 https net os path perf_hooks
  querystring readline stream string_decoder timers tls url util v8 worker_threads zlib`.split(
    /\s+/,
  );

const root = fileURLToPath(new URL('..', import.meta.url));
const program = ts.createProgram([`${root}node_modules/@types/node/index.d.ts`], {
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();

/** The table's name for each interface or class whose instances it describes. */
const instanceNames = new Map<ts.Symbol, string>();
/** The table's name for each constructor, namespace and module, by its type. */
const paths = new Map<ts.Type, string>();
const table = new Map<string, string>();
/** The exports of Node's modules that are also globals. */
const globalTwins = new Set<ts.Symbol>();

function instanceTypeOf(constructor: ts.Type): ts.Type | undefined {
  const prototype = constructor.getProperty('prototype');
  const candidates = [
    ...(prototype ? [checker.getTypeOfSymbol(prototype)] : []),
    ...constructor.getConstructSignatures().map((signature) => signature.getReturnType()),
  ];
  const symbol = candidates
    .map((type) => type.getSymbol())
    .find((each) => each && each.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface));
  return symbol && checker.getDeclaredTypeOfSymbol(symbol);
}

function nameOfType(declared: ts.Type): string {
  const type = checker.getNonNullableType(declared);
  const parts = type.isUnion() ? type.types : [type];
  const names = new Set(
    parts.map((part) => {
      if (part.flags & ts.TypeFlags.StringLike) return 'string';
      if (part.flags & ts.TypeFlags.NumberLike) return 'number';
      if (part.flags & ts.TypeFlags.BooleanLike) return 'boolean';
      if (part.flags & ts.TypeFlags.ESSymbolLike) return 'symbol';
      if (part.flags & ts.TypeFlags.TypeParameter)
        return checker.typeToString(part) === 'this' ? 'this' : '';
      if (
        checker.isArrayType(part) ||
        part.getBaseTypes()?.some((base) => checker.isArrayType(base))
      )
        return 'Array';
      const symbol = part.getSymbol();
      const name = symbol && instanceNames.get(symbol);
      // `Object` and `Function` as types say nothing about what a value is.
      return name === 'Object' || name === 'Function' ? '' : (name ?? '');
    }),
  );
  return names.size === 1 ? [...names].join() : '';
}

function rowOf(member: ts.Symbol): string {
  if (globalTwins.has(member)) return `${member.name}=${member.name}`;
  const type = checker.getTypeOfSymbol(member);
  const path =
    paths.get(type) ??
    (type.isIntersection() && member.name !== 'prototype'
      ? paths.get(type.types.at(-1) ?? type)
      : undefined);
  if (path !== undefined) return `${member.name}=${path}`;
  const signatures = checker.getNonNullableType(type).getCallSignatures();
  const isMethod =
    member.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function) ||
    (signatures.length > 0 && !member.name.startsWith('on'));
  if (!isMethod) return `${member.name}:${nameOfType(type)}`;
  const results = new Set(signatures.map((signature) => nameOfType(signature.getReturnType())));
  return `${member.name}(${results.size === 1 ? [...results].join() : ''}`;
}

function describe(path: string, members: readonly ts.Symbol[], parent?: string): void {
  const rows = members.filter(
    (member) =>
      /^[\w$]+$/.test(member.name) && !member.name.startsWith('__@') && member.name !== 'prototype',
  );
  table.set(path, [`<${parent ?? ''}`, ...rows.map(rowOf).sort()].join(' '));
}

function describeInstances(name: string, type: ts.Type): void {
  const base = type
    .getBaseTypes()
    ?.find(
      (each) =>
        instanceNames.has(each.getSymbol() ?? type.symbol) && each.getSymbol() !== type.symbol,
    );
  const baseName = base && instanceNames.get(base.symbol);
  const inherited = new Set(base?.getProperties().map((member) => member.name));
  const parent = name === 'Object' ? undefined : `${baseName ?? 'Object'}.prototype`;
  describe(
    `${name}.prototype`,
    type.getProperties().filter((member) => !inherited.has(member.name)),
    parent,
  );
}

function parentOfNamespace(path: string, type: ts.Type): string {
  if (path === 'process') return 'node:events.EventEmitter.prototype';
  return instanceTypeOf(type) ? 'Function.prototype' : 'Object.prototype';
}

const isValue = (symbol: ts.Symbol): boolean => (symbol.flags & ts.SymbolFlags.Value) !== 0;
const resolved = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** Names a constructor or namespace, unless an earlier path names it already. */
function register(path: string, symbol: ts.Symbol, isNamespace: boolean): void {
  const type = checker.getTypeOfSymbol(resolved(symbol));
  const instance = instanceTypeOf(type);
  if (paths.has(type) || (!instance && !isNamespace)) return;
  paths.set(type, path);
  if (instance && !instanceNames.has(instance.symbol)) instanceNames.set(instance.symbol, path);
}

const globalNames = Object.keys({
  ...globals.builtin,
  ...globals.browser,
  ...globals.nodeBuiltin,
}).sort();
const globalSymbols = globalNames.flatMap(
  (name) => checker.resolveName(name, undefined, ts.SymbolFlags.Value, false) ?? [],
);
// `Image` and `webkitURL` make the instances of another constructor, which must get its name first.
const isOwnConstructor = (symbol: ts.Symbol): boolean =>
  instanceTypeOf(checker.getTypeOfSymbol(symbol))?.symbol.name === symbol.name;
for (const symbol of [...globalSymbols.filter(isOwnConstructor), ...globalSymbols]) {
  register(
    symbol.name,
    symbol,
    /^[A-Z][a-zA-Z]+$|^(?:console|process|globalThis)$/.test(symbol.name) &&
      !/^(?:NaN|Infinity)$/.test(symbol.name),
  );
}
for (const [path, name] of [
  ['Intl', 'Intl'],
  ['WebAssembly', 'WebAssembly'],
] as const) {
  const namespace = globalSymbols.find((symbol) => symbol.name === name);
  for (const member of namespace ? checker.getExportsOfModule(namespace).filter(isValue) : [])
    register(`${path}.${member.name}`, member, false);
}

const modules = NODE_MODULES.flatMap((name) =>
  checker
    .getAmbientModules()
    .filter((each) => each.name === `"${name}"`)
    .map((symbol) => ({ name, symbol })),
);
const exportsOf = (symbol: ts.Symbol): ts.Symbol[] => {
  const whole = symbol.exports?.get(ts.InternalSymbolName.ExportEquals);
  return whole
    ? checker.getTypeOfSymbol(resolved(whole)).getProperties()
    : checker.getExportsOfModule(symbol).filter((each) => isValue(resolved(each)));
};
for (const { name, symbol } of modules) {
  for (const member of exportsOf(symbol).filter((each) => /^[A-Z]/.test(each.name))) {
    // `url.URL` and `util.TextDecoder` are the globals of those names.
    const isGlobalToo =
      /^(?:url|util|buffer|worker_threads|perf_hooks)$/.test(name) &&
      member.name !== 'Worker' &&
      globalNames.includes(member.name);
    if (isGlobalToo) globalTwins.add(member);
    else register(`node:${name}.${member.name}`, member, false);
  }
}

for (const [type, path] of paths)
  describe(
    path,
    path === 'globalThis' ? globalSymbols : type.getProperties(),
    parentOfNamespace(path, type),
  );
for (const { name, symbol } of modules) describe(`node:${name}`, exportsOf(symbol));
for (const [symbol, name] of instanceNames)
  describeInstances(name, checker.getDeclaredTypeOfSymbol(symbol));
// Interfaces that only `globals` knows: their names are certain, their members are not.
const undescribed = globalNames.filter(
  (name) => /^[A-Z]/.test(name) && !globalSymbols.some((symbol) => symbol.name === name),
);
for (const name of undescribed) table.set(name, '<').set(`${name}.prototype`, '<Object.prototype');
table.set(
  'globalThis',
  [table.get('globalThis'), ...undescribed.map((name) => `${name}=${name}`)].join(' '),
);

// The language's Annex B, which TypeScript leaves out, and Node's objects whose types have no name here. A later row wins.
const ADDITIONS = {
  process: 'stdin:node:net.Socket stdout:node:net.Socket stderr:node:net.Socket',
  'node:crypto': 'webcrypto:Crypto subtle:SubtleCrypto',
  'Object.prototype':
    '__defineGetter__( __defineSetter__( __lookupGetter__( __lookupSetter__( __proto__:',
  'Date.prototype': 'getYear(number setYear(number toGMTString(string',
};
for (const [path, rows] of Object.entries(ADDITIONS))
  table.set(path, [table.get(path), rows].join(' '));

const sorted = Object.fromEntries([...table].sort(([a], [b]) => (a < b ? -1 : 1)));
writeFileSync(
  `${root}packages/core/src/models/platform.json`,
  `${JSON.stringify(sorted, null, 1)}\n`,
);
