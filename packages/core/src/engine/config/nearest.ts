import { closestMatch } from 'leven';

/** The end of a complaint about a mistyped name. A name that holds all of what was typed comes before one that is merely near. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const wider = known.filter((name) => name.includes(typed));
  const nearest = closestMatch(typed, wider.length > 0 ? wider : known);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
