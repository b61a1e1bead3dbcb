import {
  applyEdits,
  groupBy,
  type Decoded,
  type Edit,
  type Outcome,
  type RelatedPlace,
} from '@pattern-hygiene/core';
import { History, type Position } from './history.ts';

export interface Span extends Position {
  readonly end: Position;
}

/** One finding, followed through the passes. */
export interface Tracked {
  /** Its place in the file as it was read. */
  readonly origin: Span;
  /** As the first pass that had it saw it, but with its related places in the files as they were read. */
  readonly first: Outcome;
  /** As the last pass that had it saw it. */
  readonly outcome: Outcome;
}

const placeOf = ({ origin, outcome }: Tracked): string =>
  [outcome.rule, origin.line, origin.column].join();
const wordsOf = ({ outcome }: Tracked): string => `${outcome.rule} ${outcome.message}`;

/** A file that has findings or edits, as the run holds it in memory until the end. */
export class Draft {
  readonly path: string;
  readonly original: Decoded;
  text: string;
  /** The findings that the current text still has, and those that a repair took away. */
  left: Tracked[] = [];
  readonly gone: Tracked[] = [];
  /** This file and all that share a repair with it, directly or not. They are written together or not at all. */
  group: Draft[] = [this];
  readonly #history: History;

  constructor(path: string, original: Decoded) {
    this.path = path;
    this.original = original;
    this.text = original.text;
    this.#history = new History(original.text);
  }

  get isChanged(): boolean {
    return this.text !== this.original.text;
  }

  edit(edits: readonly Edit[]): void {
    this.text = applyEdits(this.text, edits);
    this.#history.add(edits);
  }

  tieTo(other: Draft): void {
    if (other.group === this.group) return;
    for (const draft of other.group) {
      this.group.push(draft);
      draft.group = this.group;
    }
  }

  /** Takes the findings of the current text. Each is an earlier one at the same place, or one that a repair moved, or new. */
  see(outcomes: readonly Outcome[], draftSeen?: (path: string) => Draft | undefined): void {
    const asRead = (place: RelatedPlace): RelatedPlace => {
      const draft = place.path === this.path ? this : draftSeen?.(place.path);
      return draft ? { ...place, ...draft.#history.originOf(place.range[0]) } : place;
    };
    const earlier = new Set(this.left);
    let fresh = outcomes.map((outcome): Tracked => ({
      origin: {
        ...this.#history.originOf(outcome.offset),
        end: this.#history.originOf(outcome.range[1]),
      },
      first: { ...outcome, related: outcome.related.map(asRead) },
      outcome,
    }));
    this.left = [];
    for (const keyOf of [placeOf, wordsOf]) {
      const byKey = groupBy(earlier, keyOf);
      fresh = fresh.filter((seen) => {
        const known = byKey.get(keyOf(seen))?.shift();
        if (!known) return true;
        earlier.delete(known);
        this.left.push({ ...known, outcome: seen.outcome });
        return false;
      });
    }
    this.left = this.left.concat(fresh);
    for (const tracked of earlier) this.gone.push(tracked);
  }
}
