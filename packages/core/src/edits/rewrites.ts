import type { Range } from '../syntax/nodes.ts';
import { applyEdits, type Edit } from './edit.ts';

/** The text of a range, with the rewrites inside it done. `extra` ones hold for this one text, and come first. */
export type Render = (range: Range, extra?: readonly Rewrite[]) => string;

/** An edit that may hold others: `a.f().f()` becomes `f(f(a))`. Its range must not be empty. */
export interface Rewrite {
  readonly range: Range;
  readonly text: string | ((render: Render) => string);
}

/** The edits that do all of `rewrites`, which may nest but not otherwise overlap. Of two with one range, the first is the outer. */
export function flatten(text: string, rewrites: readonly Rewrite[]): Edit[] {
  const sorted = rewrites.toSorted((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
  const edits: Edit[] = [];
  for (let index = 0, outer = sorted[0]; outer; outer = sorted[index]) {
    const first = index + 1;
    index = first;
    while ((sorted[index]?.range[0] ?? Infinity) < outer.range[1]) index += 1;
    const inner = sorted.slice(first, index);
    const render: Render = ([start, end], extra = []) => {
      const within = [...extra, ...inner].filter(
        ({ range }) => start <= range[0] && range[1] <= end,
      );
      const shifted = flatten(text, within).map((edit): Edit => ({
        range: [edit.range[0] - start, edit.range[1] - start],
        text: edit.text,
      }));
      return applyEdits(text.slice(start, end), shifted);
    };
    edits.push({
      range: outer.range,
      text: typeof outer.text === 'string' ? outer.text : outer.text(render),
    });
  }
  return edits;
}
