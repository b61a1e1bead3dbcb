/** True for a string that is commonly shown in the place of a secret. */
export function isMask(shown: string): boolean {
  return /^\W{3,}$|^x{3,}$|redacted|hidden|masked|denied/i.test(shown);
}
