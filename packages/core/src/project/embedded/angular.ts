// What an Angular template gives to the inputs of its elements, by name alone: `[compareWith]="same"`.
import { createRequire } from 'node:module';
import type * as Angular from '@angular/compiler';
import { LIMITS } from '../limits.ts';
import { isStackOverflow } from '../script.ts';

export interface BoundInput {
  /** `ngForTrackBy` for the `trackBy` of `*ngFor`. */
  readonly input: string;
  /** The members that lead from the component to the value. */
  readonly path: readonly string[];
  readonly offset: number;
}

const NAMED_ALONE =
  /(?:\]\s*=\s*["']|\bbind-[\w-]+=["']|trackBy[\s:])\s*([\w$]+(?:[?!]?\.[\w$]+)*)\s*["';,]/g;

/** The paths that seem to be given to inputs. Angular's compiler is slow to load, so these choose when it is. */
export function pathsNamedIn(template: string): string[][] {
  return Array.from(template.matchAll(NAMED_ALONE), ({ 1: path = '' }) =>
    path.replace(/^this\./, '').split(/[?!]?\./),
  );
}

function findInputs(template: string): BoundInput[] {
  const angular = createRequire(import.meta.url)('@angular/compiler') as typeof Angular;
  const { nodes } = angular.parseTemplate(template, '', { preserveWhitespaces: true });
  const bound = new angular.R3TargetBinder(null).bind({ template: nodes });
  const pathOf = (ast: Angular.AST): string[] | undefined => {
    if (ast instanceof angular.ImplicitReceiver) return [];
    if (ast instanceof angular.NonNullAssert) return pathOf(ast.expression);
    const isRead = ast instanceof angular.PropertyRead || ast instanceof angular.SafePropertyRead;
    // `let row` and `#field` are the template's own.
    const outer = isRead && !bound.getExpressionTarget(ast) ? pathOf(ast.receiver) : undefined;
    return isRead && outer ? [...outer, ast.name] : undefined;
  };
  const found = new Map<number, BoundInput>();
  class Inputs extends angular.TmplAstRecursiveVisitor {
    override visitTemplate(node: Angular.TmplAstTemplate): void {
      angular.tmplAstVisitAll(this, node.templateAttrs);
      super.visitTemplate(node);
    }

    override visitBoundAttribute({ name, value, sourceSpan }: Angular.TmplAstBoundAttribute): void {
      const path = pathOf(
        value instanceof angular.ASTWithSource ? (value.ast as Angular.AST) : value,
      );
      const { offset } = sourceSpan.start;
      if (path?.length) found.set(offset, { input: name, path, offset });
    }
  }
  angular.tmplAstVisitAll(new Inputs(), nodes);
  return [...found.values()];
}

/** None for a template that is too large, or that nests too deeply. */
export function inputsBoundIn(template: string): BoundInput[] {
  try {
    return template.length > LIMITS.bytes ? [] : findInputs(template);
  } catch (error) {
    if (isStackOverflow(error)) return [];
    throw error;
  }
}
