/** What the command line asks of a command. */
export interface Settings {
  /** The packages, or the rows, to keep to. All of them, when there are none. */
  readonly names: readonly string[];
  readonly lists: boolean;
  /** Bugs are planted before the repairs. */
  readonly plants: boolean;
  readonly seed: string;
  /** The most mutants of one kind. */
  readonly size: number;
  /** How often a timed program is run. */
  readonly rounds: number;
  /** The name of a file in `data/rounds`. */
  readonly round: string;
  /** A folder of git clones. */
  readonly clones: string | undefined;
}
