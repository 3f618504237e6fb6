import { createRequire } from 'node:module';

/** A library that is loaded on first use. Most commands need none, and loading one takes longer than they do. */
export function onDemand<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => {
    library ??= createRequire(import.meta.url)(name) as Library;
    return library;
  };
}
