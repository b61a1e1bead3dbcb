import type { Package } from './corpus/packages.ts';

/** What the command line asks of a command. */
export interface Settings {
  readonly packages: readonly Package[];
  readonly lists: boolean;
  readonly seed: string;
  /** The most mutants of one kind. */
  readonly size: number;
}
