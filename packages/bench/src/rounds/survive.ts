/** The results of `work`. Where it throws, that is printed and fails the command, and the rest goes on. */
export function surviving<Item extends { readonly repo: string }, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Result[] {
  return items.flatMap((item) => {
    try {
      return [work(item)];
    } catch (error) {
      console.log(
        `FAILED ${item.repo}: ${error instanceof Error ? error.message : String(error)}\n`,
      );
      process.exitCode = 1;
      return [];
    }
  });
}
