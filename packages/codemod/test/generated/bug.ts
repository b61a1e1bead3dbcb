/** One bug, as a part of a program. Each repair of each rule needs one. */
export interface Bug {
  rule: string;
  /** Statements that declare `subject`, the object that the rest of the program gets. */
  setup: string;
  /** An expression over `subject` that shows the bug. */
  symptom: string;
  /** What the symptom gives once the bug is gone. */
  cured: unknown;
  /** The member of `subject` that the bug is about. It is `run` when left out. */
  member?: string;
  options?: Record<string, boolean>;
}

/** Gives each of some bugs, by name, the same rule. */
export function bugsOf(rule: string, bugs: Record<string, Omit<Bug, 'rule'>>) {
  return Object.fromEntries(Object.entries(bugs).map(([name, bug]) => [name, { rule, ...bug }]));
}
