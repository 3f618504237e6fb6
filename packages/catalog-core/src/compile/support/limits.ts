/** An error in the shape of `CatalogError`, which costs a validator far fewer bytes than the class. */
export function codedError(code: string, message: string, more?: object): Error {
  const diagnostics = [{ severity: 'error', code, message }];
  return Object.assign(new Error(message), { name: 'CatalogError', code, diagnostics }, more);
}

export function tooDeep(maxDepth: number): never {
  throw codedError(
    'limit-exceeded',
    `The data nests too deeply (maxDepth is ${maxDepth}) or contains itself, or refs go round in a circle`,
  );
}

/** Runs a recursive check. A schema can need so many calls per level that the stack ends before `maxDepth`. */
export function guarded<Result>(maxDepth: number, run: () => Result): Result {
  try {
    return run();
  } catch (thrown) {
    // Firefox throws an InternalError.
    if (/call stack|too much recursion/.test(`${thrown}`)) tooDeep(maxDepth);
    throw thrown;
  }
}

/** Stands in for an export that could not be made, and throws when it is used. */
export function unavailable(code: string, message: string): object {
  const refuse = (): never => {
    throw codedError(code, message);
  };
  return new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse });
}
