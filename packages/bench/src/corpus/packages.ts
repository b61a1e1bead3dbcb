import pinned from '../../data/packages.json' with { type: 'json' };
import tested from '../../data/suites.json' with { type: 'json' };

/** The tests that a package ships. */
export interface Suite {
  /** What to install beside the package's dependencies. */
  readonly needs: readonly string[];
  /** A shell command. */
  readonly run: string;
  /** Finds, in what the command prints, the number of tests that passed. Without a group, each match is one. */
  readonly passed: string;
}

export interface Package {
  /** With its exact version. */
  readonly name: string;
  readonly style: string;
  /** The files and folders that hold its source. */
  readonly scan: readonly string[];
  /** Places within those that hold vendored or generated code, fragments, or syntax that no standard has. */
  readonly skip?: readonly string[];
  readonly suite?: Suite;
}

const PACKAGES: readonly Package[] = pinned;

/** Packages with quick tests, in which bugs are planted and repaired. */
export const TESTED: readonly Package[] = tested;

/** The pinned packages with these names, which need no version; all of them for no name. */
export function packagesNamed(names: readonly string[], among = PACKAGES): readonly Package[] {
  if (names.length === 0) return among;
  return names.map((wanted) => {
    const found = among.find(({ name }) => name === wanted || name.startsWith(`${wanted}@`));
    if (!found) throw new Error(`${wanted} is not pinned in packages/bench/data`);
    return found;
  });
}
