import { Models } from '../models/lookup.ts';
import type { Row } from '../models/row.ts';
import type { Project } from '../project/project.ts';
import type { Invocation } from '../syntax/functions.ts';
import { cached } from '../syntax/memo.ts';
import type { FunctionNode, Node } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/source-file.ts';
import { findAccesses, findChanges, type Access } from './accesses.ts';
import type { Answer, Gap, Reach } from './answer.ts';
import { EvidenceLog } from './backward/evidence.ts';
import type { Member } from './backward/members.ts';
import type { TypeOracle } from './backward/type-oracle.ts';
import { Values } from './backward/values.ts';
import { calleesOf, mayBeFunction, type Callees } from './callees.ts';
import { findCallers, type CallSite } from './callers.ts';
import { follow } from './forward/follow.ts';
import { startFrom } from './forward/starts.ts';
import { startAt, Walk } from './forward/walk.ts';
import { findHeirs } from './heirs.ts';
import { findMembersOf } from './members.ts';
import { findOverrides } from './overrides.ts';
import type { Escape, Uses } from './use.ts';
import { nodeOf, UNKNOWN, type Value } from './value.ts';

/** Another flow, with the user's own rows on top. */
interface Variant {
  readonly base: Flow;
  readonly rows: readonly Row[];
}

/**
 * All that one analysis knows of how values move. Every answer lists what it found, what each item
 * rests on, and the gaps where it lost sight. Nothing is worked out before it is asked for.
 */
export class Flow {
  /** The file under analysis. */
  readonly entry: SourceFile;
  readonly project: Project;
  readonly types: TypeOracle | undefined;
  readonly evidence: EvidenceLog;
  /** Backward flow at one reach, as plain lists. */
  readonly at: (reach: Reach) => Values;
  /** The source of installed packages is in view. */
  readsInstalled = false;
  #installed: Flow | undefined;
  readonly #variant: Variant | undefined;
  readonly #rows: Models | undefined;
  readonly #variants = cached(
    (rows: readonly Row[]) => new Flow(this.entry, this.project, this.types, { base: this, rows }),
  );
  readonly #uses = cached((reach: Reach) =>
    cached((start: Node | Value) => this.#follow(start, reach)),
  );
  readonly #usesInSight = cached((start: Value) =>
    this.#follow(start, 'project', { endsAtEscape: true }),
  );
  readonly #steps = new Map<Reach, number>();
  readonly #heirs = cached((reach: Reach) => cached((base: Value) => findHeirs(base, reach, this)));
  readonly #usesOfTargets = cached((reach: Reach) =>
    cached((target: Node) => this.#follow(target, reach, { isTarget: true })),
  );

  constructor(entry: SourceFile, project: Project, types?: TypeOracle, variant?: Variant) {
    this.entry = entry;
    this.project = project;
    this.types = types;
    this.evidence = variant?.base.evidence ?? new EvidenceLog();
    this.at = variant?.base.at ?? cached((reach) => new Values(this, reach));
    this.#variant = variant;
    this.#rows = variant && new Models([{ name: '', rows: variant.rows }]);
  }

  /** Backward flow at `imports` reach, which is what most reports need. */
  get values(): Values {
    return this.at('imports');
  }

  /** The same, where the user's `named` rows come before any code or model. */
  withRows(rows: readonly Row[]): Flow {
    return rows.length > 0 ? this.#variants(rows) : this;
  }

  /** The same, where a package that has no rows is read. It parses more, so it is for a candidate finding. */
  withInstalled(): Flow {
    if (this.values.flow.readsInstalled) return this;
    if (this.#variant) return this.#variant.base.withInstalled().withRows(this.#variant.rows);
    if (!this.#installed) {
      this.#installed = new Flow(this.entry, this.project, this.types);
      this.#installed.readsInstalled = true;
    }
    return this.#installed;
  }

  /** What an expression may hold. For a method, that takes in its overrides. */
  valuesOf(node: Node, reach: Reach = 'imports'): Answer<Value> {
    const values = this.at(reach);
    const { possible, basis, gaps } = values.explained(() => values.possible(node));
    const own = possible.flatMap((item) => (item === UNKNOWN ? [] : { item, basis }));
    const isOpen = own.length < possible.length;
    const lost: readonly Gap[] = isOpen && gaps.length === 0 ? [{ at: node, why: 'budget' }] : gaps;
    if (!possible.some(({ kind }) => kind === 'function')) return { found: own, gaps: lost };
    const overrides = findOverrides(node, reach, this);
    return {
      found: [...own, ...overrides.found.filter(({ item }) => !possible.includes(item))],
      gaps: [...lost, ...overrides.gaps],
    };
  }

  /** What is done with the value of one expression; or with a value, wherever it turns up. */
  usesOf(start: Node | Value, reach: Reach = 'imports'): Uses {
    return this.#uses(reach)(start);
  }

  /**
   * `usesOf` in the project, but not on from a `public`, `member` or `holder` gap. It is for
   * a proof that such a gap leaves open, whatever lies behind it.
   */
  usesInSight(start: Value): Uses {
    return this.#usesInSight(start);
  }

  /** What is done with the value that a name, a parameter or a pattern is given. */
  usesOfTarget(target: Node, reach: Reach = 'imports'): Uses {
    return this.#usesOfTargets(reach)(target);
  }

  /** The places that give `holder[key]` its value: its own, and the nearest that it inherits. */
  membersOf(holder: Value, key: string, reach: Reach = 'imports'): Answer<Member> {
    return findMembersOf(holder, key, reach, this);
  }

  /** The places that read, write or delete `holder[key]` by its name, also through an heir. */
  accessesOf(holder: Value, key: string, reach: Reach = 'imports'): Answer<Access> {
    return findAccesses(
      holder,
      key,
      nodeOf(holder) ?? this.entry.program,
      reach,
      this.#near(reach),
    );
  }

  /** Those in the project that write or delete it. Far fewer files have to be read for them. */
  changesTo(holder: Value, key: string): Answer<Access> {
    return findChanges(holder, key, nodeOf(holder) ?? this.entry.program, this.values);
  }

  /** The places that run a function, or a bound copy of it. */
  callersOf(fn: FunctionNode, reach: Reach = 'imports'): Answer<CallSite, Escape> {
    return findCallers(fn, reach, this);
  }

  /** What inherits from a class, a constructor or an object. */
  heirsOf(base: Value, reach: Reach = 'imports'): Answer<Value, Escape> {
    return this.#heirs(reach)(base);
  }

  /** The bodies and the rows that say what a call does. */
  calleesOf(invocation: Invocation, reach: Reach = 'imports'): Callees {
    return calleesOf(invocation, invocation.callee, this.#near(reach), this.#rows);
  }

  /** How many places the forward walks of one reach have visited so far. */
  stepsAt(reach: Reach): number {
    return this.#steps.get(reach) ?? 0;
  }

  #near(reach: Reach): Values {
    return this.at(reach === 'file' ? reach : 'imports');
  }

  #follow(
    start: Node | Value,
    reach: Reach,
    { isTarget = false, endsAtEscape = false } = {},
  ): Uses {
    const values = this.#near(reach);
    // What the walk looks up is no evidence for a backward question that may be waiting for it.
    return this.evidence.explained(() => {
      const walk = new Walk(values, reach, this.#rows);
      walk.endsAtEscape = endsAtEscape;
      if (!('range' in start)) {
        walk.mayBeFunction = mayBeFunction(start);
        startFrom(walk, start, reach);
      } else if (isTarget) {
        walk.receives(start, startAt(start));
      } else {
        walk.mayBeFunction = values.possible(start).some(mayBeFunction);
        walk.yields(start, startAt(start));
      }
      const uses = follow(walk);
      values.flow.#steps.set(reach, values.flow.stepsAt(reach) + walk.steps);
      return uses;
    }).result;
  }
}
