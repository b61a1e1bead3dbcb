/**
 * For each bug, the uses that its safe repair is known to break. Each is a fault of that rule, and
 * goes from here when it is mended. `BREAKS=1` generates them all the same.
 */
export const KNOWN_BREAKS: Record<string, string[]> = {};
