import { PLAIN_DECORATORS } from '../packages/core/src/models/decorators.ts';
import { LIBRARIES } from '../packages/core/src/models/libraries.ts';
import { namesIn, type Library, type Row } from '../packages/core/src/models/row.ts';

/** More would not be read. */
const MOST_NAMES = 8;

function cellOf(paths: readonly string[], library: string): string {
  const lastNames = paths.map((path) => (path === '.' ? library : (path.split('.').at(-1) ?? '')));
  const names = [...new Set(lastNames)];
  const shown = names.slice(0, MOST_NAMES).map((name) => `\`${name}\``);
  const rest = names.length - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and ${String(rest)} more` : '');
}

function pathsOf({ callee, helper, method, named }: Row): string[] {
  return [callee, helper, method, named].flatMap((names) =>
    typeof names === 'string' ? namesIn(names) : [],
  );
}

function cellsOf({ name, rows, needReceiver = '' }: Library): string[] {
  const callers = rows.filter(({ calls, wraps }) => calls ?? wraps);
  const binders = rows.filter(({ binds, bindsIf }) => binds ?? bindsIf);
  return [callers.flatMap(pathsOf), binders.flatMap(pathsOf), namesIn(needReceiver)].map((paths) =>
    cellOf(paths, name),
  );
}

/** What the models know of each library, in Markdown. */
export function libraryTable(): string {
  const rows = LIBRARIES.map((library) => [library.title, ...cellsOf(library)]).filter((cells) =>
    cells.slice(1).some(Boolean),
  );
  const head = ['Library', 'Calls or wraps a function', 'Binds', 'Needs its receiver'];
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  const plain = PLAIN_DECORATORS.map((name) => `\`${name}\``).join(', ');
  lines.push('', `The decorators of ${plain} bind nothing. Those of any other package may.`);
  return lines.join('\n');
}
