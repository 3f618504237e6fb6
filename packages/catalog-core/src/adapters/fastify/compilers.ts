import type { Registry } from '../../catalog/registry.js';
import { cached } from '../../spec/collections.js';
import { pointerBundle } from '../../transform/pointer-bundle.js';
import type { AjvFunction, AjvOptions } from './ajv-setup.js';
import type { Setup } from './catalog-ajv.js';
import type { Compiler, Factories } from './factories.js';
import { HostSchemas, withHints } from './host-schemas.js';
import { Serializers } from './serializers.js';
import { Validators } from './validators.js';

type Shared = Record<string, unknown>;

/** Decides, schema by schema, between Fastify's compilers as they are and those that know the catalog. */
export class Compilers {
  /** Further ids for some refs of the catalog. */
  readonly aliases = new Map<string, string>();
  private readonly numbers = new Map<unknown, number>();
  private readonly hosts = new Map<string, HostSchemas>();
  private readonly validators = new Map<HostSchemas, Validators>();
  private readonly besideOwn = new Map<HostSchemas, Validators>();
  private readonly serializers = new Map<HostSchemas, Serializers>();

  constructor(
    private readonly catalog: Registry,
    private readonly setup: Setup,
  ) {}

  /** Fastify calls a factory for nearly every route, and most contexts have the same shared schemas. */
  hostOf(shared: Shared): HostSchemas {
    const key = Object.values(shared).map((schema) => cached(this.numbers, schema, () => this.numbers.size));
    return cached(this.hosts, key.join(), () => new HostSchemas(this.catalog, shared, this.aliases));
  }

  private either<Compiled>(
    shared: Shared,
    usual: () => Compiler<Compiled>,
    ours: (host: HostSchemas) => { compile: Compiler<Compiled> },
  ): Compiler<Compiled> {
    const host = this.hostOf(shared);
    let compile: Compiler<Compiled> | undefined;
    return (part) => {
      const uses = host.uses(part.schema);
      if (!uses.reachesCatalog) compile ??= usual();
      return withHints(uses, () => (uses.reachesCatalog ? ours(host).compile(part) : compile!(part)));
    };
  }

  /** For a context in which a compiler has been set. */
  validatorBeside(shared: Shared, own: Compiler<AjvFunction>): Compiler<AjvFunction> {
    const setup = { ...this.setup, factories: { ...this.setup.factories, buildValidator: () => own } };
    return this.either(
      shared,
      () => own,
      (host) => cached(this.besideOwn, host, () => new Validators(host, {}, setup)),
    );
  }

  private validator(shared: Shared, options: AjvOptions, usual: () => Compiler<AjvFunction>): Compiler<AjvFunction> {
    return this.either(shared, usual, (host) =>
      cached(this.validators, host, () => new Validators(host, options, this.setup)),
    );
  }

  /** A schema as a compiler of the server's own can take it: alone, and in draft-07. */
  standalone(shared: Shared, schema: unknown): unknown {
    const host = this.hostOf(shared);
    if (!host.uses(schema).reachesCatalog) return schema;
    return pointerBundle(
      { registry: host.registry, place: host.placeFor(schema) },
      { draft: 7, lossy: true, knowsApiFormats: true },
    );
  }

  factories(): Factories {
    const { buildValidator, buildSerializer } = this.setup.factories;
    return {
      buildValidator: (shared, options) => this.validator(shared, options, () => buildValidator(shared, options)),
      buildSerializer: (shared, options) =>
        this.either(
          shared,
          () => buildSerializer(shared, options),
          (host) =>
            cached(
              this.serializers,
              host,
              () => new Serializers(host, (schemas) => buildSerializer(schemas, options), this.setup),
            ),
        ),
    };
  }
}
