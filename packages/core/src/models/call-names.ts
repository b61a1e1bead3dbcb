// What the name of a function says of it, where its code is not in view.

/** `fail`, `panic`, `throwError` */
export function isThrowingName(name: string): boolean {
  return /^_*(?:throw|fail|die|panic|abort|raise|unreachable|fatal|bail|assertNever)(?![a-z])/.test(
    name,
  );
}

/** It throws when its first argument is falsy. */
export function isAssertingName(name: string): boolean {
  return name === 'assert' || name === 'invariant' || name === 'ok';
}

/** `console.info`, `this.logger.write` */
export function isLoggingName(dotted: string): boolean {
  return /(?:^|\.)(?:console|log|logger|warn|error|debug)(?:\.|$)/.test(dotted);
}

/** It takes something out of a list, an iterator or a stream. */
export function isConsumingName(name: string): boolean {
  return /^(?:shift|pop|splice|next|read)$/.test(name);
}

/** True for the path of a built-in that gives `undefined`. */
export function givesNothing(path: string): boolean {
  return /^console\.|\.(?:setItem|removeItem|forEach|setAttribute|removeAttribute|setProperty)$/.test(
    path,
  );
}

/** What compilers turn `this.#x` into. */
export function isPrivateHelper(name: string): boolean {
  return /^(?:classPrivate\w+|private(?:Get|Set|Add|Method|Wrapper)|assertClassBrand)$/.test(name);
}

/** It resolves a promise with its argument, or with each item of it. */
export function isResolvingName(name: string): boolean {
  return /^(?:resolve|all|allSettled|race|any)$/.test(name);
}

/** It may stand for `Proxy` or `Proxy.revocable`. */
export function isProxyName(name: string): boolean {
  return /proxy|revocable/i.test(name);
}
