import { createHash } from 'node:crypto';
import type { Sighting } from '@pattern-hygiene/core';

/** The fingerprints to hide in each file, by absolute path, each as often as it may occur. */
export type Known = ReadonlyMap<string, readonly string[]> | 'all';

/**
 * The same for a finding wherever its line moves in its file, and however it is spaced. Baselines and code-scanning
 * services keep these, so a change here needs a new version of the baseline and of the SARIF key.
 */
export function fingerprintOf({ rule, messageId, identity: { within, code } }: Sighting): string {
  const parts = [rule, messageId, within, code.replaceAll(' ', '')];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

/** The test for one pass over a file. Each known fingerprint hides one finding. */
export function hiderOf(known: Known, path: string): (found: Sighting) => boolean {
  if (known === 'all') return () => true;
  const unused = [...(known.get(path) ?? [])];
  return (found) => {
    const index = unused.length === 0 ? -1 : unused.indexOf(fingerprintOf(found));
    if (index >= 0) unused.splice(index, 1);
    return index >= 0;
  };
}
