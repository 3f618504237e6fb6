import type { FastifyInstance } from 'fastify';
import { failure } from '../../diagnostics/diagnostic.js';
import type { AjvFunction, AjvOptions } from './ajv-setup.js';

/** One part of a route, as Fastify hands it to a compiler. */
export interface RoutePart {
  schema: unknown;
  httpPart?: string | null;
}

export type Compiler<Compiled> = (part: RoutePart) => Compiled;

/** Fastify calls a factory with the shared schemas of a context, and the server's `ajv` or `serializerOpts`. */
export type Factory<Compiled, Options> = (shared: Record<string, unknown>, options: Options) => Compiler<Compiled>;

export type Serialize = (data: unknown) => string;

export interface Factories {
  buildValidator: Factory<AjvFunction, AjvOptions>;
  buildSerializer: Factory<Serialize, object | undefined>;
}

/** A store of shared schemas, as the `bucket` option wants it. */
export function bucketOf(getSchemas: () => Record<string, unknown>): object {
  return { add() {}, getSchema: (id: string) => getSchemas()[id], getSchemas };
}

/**
 * The factories that an instance has. There is no getter for them, but a `bucket` is called on the options that hold
 * them. It replaces the instance's own, so the instance has to be one that nothing else uses.
 */
export function factoriesOf(spare: FastifyInstance): Partial<Factories> {
  let found: Partial<Factories> | undefined;
  function bucket(this: { compilersFactory?: Partial<Factories> } | undefined): object {
    found = this?.compilersFactory;
    return bucketOf(() => ({}));
  }
  spare.setSchemaController({ bucket } as never);
  if (found) return found;
  throw failure('invalid-config', `The plugin cannot find the compilers of Fastify ${spare.version}`, {
    hint: 'Update schema-catalog.',
  });
}
