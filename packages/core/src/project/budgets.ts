/**
 * What can run out in one analysis.
 * - `steps`: the places that a value is followed through.
 * - `files`: the files that one question may parse, by number or by size.
 * - `depth`: the length of a chain of aliases, calls or re-exports.
 */
export type Budget = 'steps' | 'files' | 'depth';

/** What one analysis may read of installed packages. A larger file is a bundle, which tells little. */
export const MOST_INSTALLED_FILES = 60;
export const LARGEST_INSTALLED_FILE = 300_000;
/** A larger file is a bundle that has nearly every word, and each search would take seconds over it. */
export const LARGEST_SEARCHED_FILE = 1_000_000;
/** A name that more code than this seems to define is as common as `x`, and mostly a local in bundles. */
export const MOST_DEFINING_BYTES = 1_000_000;
/** In a larger file, such as a copy of a library, each parameter leads to hundreds of others. Only its own analysis follows them. */
export const LARGEST_FILE_FOR_CALLERS = 12_000;
