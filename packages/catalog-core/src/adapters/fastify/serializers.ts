import { attempt } from '../../diagnostics/diagnostic.js';
import { type SchemaObject, setMember } from '../../spec/json.js';
import type { Setup } from './catalog-ajv.js';
import { ExactSerializer, needsExactSerializer } from './exact-serializer.js';
import type { Compiler, RoutePart, Serialize } from './factories.js';
import type { HostSchemas } from './host-schemas.js';
import { SharedCopies } from './shared-copies.js';

/** Makes a copy say to Fastify's serialiser what its draft says. */
function finishOutline(output: SchemaObject): void {
  if (Array.isArray(output.items)) output.additionalItems ??= true;
  // It tells alternatives apart with Ajv, to which 19.99 is no multiple of 0.01.
  if (!Number.isInteger(output.multipleOf)) delete output.multipleOf;
}

/** The serialisers of one context for the schemas that reach the catalog. */
export class Serializers {
  private readonly shared: Record<string, unknown> = {};
  private readonly copies: SharedCopies;

  constructor(
    private readonly host: HostSchemas,
    private readonly build: (shared: Record<string, unknown>) => Compiler<Serialize>,
    { validator: { payload }, warn }: Setup,
  ) {
    const add = (id: string, schema: SchemaObject) => setMember(this.shared, id, schema);
    this.copies = new SharedCopies(host, {
      lossy: true,
      payload: payload && 'response',
      add,
      warn,
      finish: finishOutline,
    });
  }

  compile(part: RoutePart): Serialize {
    // What is faulty is reported by Fastify, or when it is copied.
    const root = attempt([], () => this.copies.separate.link(this.host.placeFor(part.schema)));
    if (root && needsExactSerializer(root)) {
      const exact = new ExactSerializer((schema) => this.build({})({ ...part, schema }));
      return (data) => exact.serialize(root, data);
    }
    const schema = this.copies.adapt(part.schema);
    return this.build({ ...this.shared })({ ...part, schema });
  }
}
