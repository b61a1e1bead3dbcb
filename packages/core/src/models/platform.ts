import table from './platform.json' with { type: 'json' };

// scripts/generate-builtins.ts writes the table. A key is the path of a built-in object: `Array`, `Array.prototype`,
// `globalThis`, `node:events.EventEmitter`. Its value is `<parent`, then one row for each own member:
// `name(Result` for a method, `name:Type` for data, `name=path` for another entry of the table.
// A type is `string`, `number`, `boolean`, `symbol`, `this`, the path of a constructor, or empty when it varies.

export interface BuiltinMember {
  /** The path of the object that has the member as its own. */
  readonly holder: string;
  readonly kind: 'method' | 'data' | 'alias';
  /** A method's result type, a datum's type, or the path that an alias stands for. */
  readonly type: string;
}

interface Entry {
  readonly parent: string | undefined;
  readonly members: ReadonlyMap<string, BuiltinMember>;
}

const rows: Readonly<Record<string, string>> = table;
const entries = new Map<string, Entry>();

function entryOf(path: string): Entry | undefined {
  const known = entries.get(path);
  if (known || !isDescribed(path)) return known;
  const [head = '', ...rest] = (rows[path] ?? '').split(' ');
  const members = new Map<string, BuiltinMember>();
  for (const row of rest) {
    const at = row.search(/[(:=]/);
    const kind = row[at] === '(' ? 'method' : row[at] === ':' ? 'data' : 'alias';
    members.set(row.slice(0, at), { holder: path, kind, type: row.slice(at + 1) });
  }
  const entry = { parent: head.slice(1) || undefined, members };
  entries.set(path, entry);
  return entry;
}

/** True when the table lists the members of the object at `path`. */
export function isDescribed(path: string): boolean {
  return Object.hasOwn(rows, path);
}

export function isBuiltinConstructor(path: string): boolean {
  return isDescribed(`${path}.prototype`);
}

/** The path of the object that the one at `path` inherits from. */
export function builtinParentOf(path: string): string | undefined {
  return entryOf(path)?.parent;
}

export function ownBuiltinMember(path: string, name: string): BuiltinMember | undefined {
  return entryOf(path)?.members.get(name);
}

/** The standard member `name` of the object at `path`, its own or inherited. */
export function builtinMember(path: string, name: string): BuiltinMember | undefined {
  const parent = builtinParentOf(path);
  return (
    ownBuiltinMember(path, name) ?? (parent === undefined ? undefined : builtinMember(parent, name))
  );
}

/** The row that a path such as `Array.prototype.map` or `setTimeout` names. */
export function builtinAt(path: string): BuiltinMember | undefined {
  const dot = path.lastIndexOf('.');
  return ownBuiltinMember(dot < 0 ? 'globalThis' : path.slice(0, dot), path.slice(dot + 1));
}

let methodNames: ReadonlySet<string> | undefined;

/** True when some built-in prototype, or `Promise`, has a method of this name. */
export function isBuiltinMethodName(name: string): boolean {
  methodNames ??= new Set(
    Object.entries(rows).flatMap(([path, members]) =>
      path.endsWith('.prototype') || path === 'Promise'
        ? (members.match(/(?<= )[\w$]+(?=\()/g) ?? [])
        : [],
    ),
  );
  return methodNames.has(name);
}

/** True when instances of the constructor `type` are also instances of `base`. */
export function isKindOf(type: string, base: string): boolean {
  for (
    let path: string | undefined = `${type}.prototype`;
    path !== undefined;
    path = builtinParentOf(path)
  ) {
    if (path === `${base}.prototype`) return true;
  }
  return false;
}

/** Modules whose export is itself a class. */
const CLASS_MODULES: Readonly<Record<string, string>> = {
  'node:events': 'node:events.EventEmitter',
  'node:stream': 'node:stream.Stream',
  'node:process': 'process',
  'node:console': 'console',
};

/** The path of what `require(specifier)` gives, when that is one of Node's modules. */
export function builtinModuleOf(specifier: string): string | undefined {
  const path = specifier.startsWith('node:') ? specifier : `node:${specifier}`;
  return CLASS_MODULES[path] ?? (isDescribed(path) ? path : undefined);
}
