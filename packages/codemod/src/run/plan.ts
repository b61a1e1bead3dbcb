import {
  readDecoded,
  type Budget,
  type ScriptNote,
  type Settings,
  type Settlement,
  type Sighting,
} from '@pattern-hygiene/core';
import { settingsFor, type Choices } from '../choices.ts';
import { describe, readFailure, type Failure } from '../failure.ts';
import { nameOf } from '../files/paths.ts';
import type { Selection, Skip, Target } from '../files/selection.ts';
import { evidenceFor } from '../files/standing.ts';
import { Draft } from './draft.ts';
import { settleOrFail, type Examined } from './examine.ts';

/** Each round lets a repair bring to light findings one import further away. */
const MOST_ROUNDS = 25;

/** All that a run would do to the files. Making it writes nothing. */
export class Plan {
  readonly drafts = new Map<string, Draft>();
  readonly failures: Map<string, Failure>;
  readonly skipped: Map<string, Skip>;
  readonly unreadScripts = new Map<string, readonly ScriptNote[]>();
  /** The budgets that ran out for each file. */
  readonly spent = new Map<string, Set<Budget>>();
  /** The findings that the baseline hid, in the files as they were read. */
  readonly hidden = new Map<string, readonly Sighting[]>();
  readonly #selection: Selection;
  readonly #settings: Settings;
  /** For each file, the targets whose findings rest on it. */
  readonly #dependents = new Map<string, Set<string>>();
  readonly #stale = new Set<string>();

  constructor(selection: Selection, choices: Choices) {
    this.#selection = selection;
    this.failures = new Map(selection.failures);
    this.skipped = new Map(selection.skipped);
    this.#settings = {
      ...settingsFor(choices),
      overlay: { get: (path) => this.drafts.get(path)?.text, keys: () => this.drafts.keys() },
      obstacleTo: (others) =>
        others.map((path) => this.#obstacleTo(path)).find((obstacle) => obstacle !== undefined),
    };
  }

  /** How many files were looked into. */
  get checked(): number {
    return [...this.#selection.targets.keys()].filter((path) => !this.skipped.has(path)).length;
  }

  get #isFromStdin(): boolean {
    return this.#selection.targets.values().next().value?.given !== undefined;
  }

  /** The changed files, in the sets that are written together. */
  get groups(): Draft[][] {
    const changed = [...this.drafts.values()].filter(
      (draft) => draft.isChanged && !this.failures.has(draft.path),
    );
    return [...new Set(changed.map((draft) => draft.group))].map((group) =>
      group.filter((draft) => draft.isChanged),
    );
  }

  /** Takes what came of each file by itself. Then settles, one after another, the files that bear on each other. */
  settle(targets: readonly Target[], results: readonly Examined[]): void {
    for (const [index, { path }] of targets.entries()) {
      const result = results[index];
      if (result?.kind === 'skipped') this.skipped.set(path, result.skip);
      else if (result?.kind === 'failed') this.fail(path, result.failure);
      else if (result?.kind === 'clean') {
        this.hidden.set(path, result.hidden);
        this.#depend(path, result.consulted);
        this.#spend(path, result.spent);
      } else if (result) {
        this.hidden.set(path, result.settlement.hidden);
        this.drafts.set(path, new Draft(path, result.original));
        this.#take(path, result.settlement, () => undefined);
        this.unreadScripts.set(path, result.settlement.unreadScripts);
        if (result.spansFiles) this.#stale.add(path);
      }
    }
    // Each of those saw the others as they are on disk, whatever the order.
    for (const { path, isChanged } of this.drafts.values())
      if (isChanged) this.#expireDependentsOf(path);

    for (let round = 0; round < MOST_ROUNDS; round += 1) {
      for (const path of [...this.#stale].sort()) this.#settleAgain(path);
    }
    for (const path of this.#stale)
      this.fail(path, { cause: 'repair', reason: 'its repairs do not settle' });
  }

  /** Leaves a file as it is, and with it every file that shares a repair with it. */
  fail(path: string, failure: Failure): void {
    this.failures.set(path, failure);
    for (const { path: other } of this.drafts.get(path)?.group ?? []) {
      if (this.failures.has(other)) continue;
      this.failures.set(other, {
        cause: failure.cause,
        reason: `it shares a repair with ${nameOf(path)}, which could not be changed`,
      });
    }
  }

  #settleAgain(path: string): void {
    if (this.#selection.targets.has(path) && !this.failures.has(path) && !this.skipped.has(path)) {
      const settlement = this.#settleDraft(path);
      if ('cause' in settlement) this.fail(path, settlement);
      else {
        this.#take(path, settlement, (other) => this.drafts.get(other));
        for (const changed of settlement.changed.keys()) {
          this.#stale.add(changed);
          this.#expireDependentsOf(changed);
        }
      }
      // Most files come through this clean, and need not be kept.
      const draft = this.drafts.get(path);
      if (
        draft &&
        !draft.isChanged &&
        draft.group.length === 1 &&
        draft.left.length + draft.gone.length === 0
      )
        this.drafts.delete(path);
    }
    this.#stale.delete(path);
  }

  #settleDraft(path: string): Settlement | Failure {
    try {
      return settleOrFail(path, this.#draftOf(path).text, this.#settings);
    } catch (error) {
      return readFailure(error);
    }
  }

  /** `draftSeen` gives the draft of another file, where the analysis saw that and not the disk. */
  #take(
    path: string,
    { passes, consulted, spent }: Settlement,
    draftSeen: (path: string) => Draft | undefined,
  ): void {
    const draft = this.#draftOf(path);
    for (const { outcomes, edits } of passes) {
      draft.see(outcomes, draftSeen);
      for (const [file, each] of edits) {
        const edited = this.#draftOf(file);
        edited.edit(each);
        draft.tieTo(edited);
      }
    }
    this.#depend(path, consulted);
    this.#spend(path, spent);
  }

  #spend(path: string, budgets: ReadonlySet<Budget>): void {
    if (budgets.size > 0)
      this.spent.set(path, new Set([...(this.spent.get(path) ?? []), ...budgets]));
  }

  #depend(path: string, consulted: ReadonlySet<string>): void {
    for (const other of consulted) {
      if (other !== path)
        this.#dependents.set(other, (this.#dependents.get(other) ?? new Set<string>()).add(path));
    }
  }

  #expireDependentsOf(path: string): void {
    for (const dependent of this.#dependents.get(path) ?? []) this.#stale.add(dependent);
  }

  #draftOf(path: string): Draft {
    const draft =
      this.drafts.get(path) ??
      new Draft(path, this.#selection.targets.get(path)?.given ?? readDecoded(path));
    this.drafts.set(path, draft);
    return draft;
  }

  /** A repair may reach outside the named paths, but not into what the user wants left alone. */
  #obstacleTo(path: string): string | undefined {
    const because = (what: string): string =>
      `it would have to change ${nameOf(path)}, which ${what}`;
    if (this.#selection.isIgnored(path)) return because('is ignored');
    if (this.failures.has(path)) return because('could not be handled');
    if (this.#selection.isInstalled(path)) return because('is installed code');
    try {
      const { text } = this.#draftOf(path).original;
      const evidence = evidenceFor(path, this.#selection.standingOf(path), text);
      if (evidence) return because(`is ${evidence.kind} (${evidence.sign})`);
      return this.#isFromStdin ? because('is not the text from stdin') : undefined;
    } catch (error) {
      return because(`cannot be read (${describe(error)})`);
    }
  }
}
