import type { FastifyTypeProvider } from 'fastify';

declare global {
  /**
   * Each schema's type by its ref: as it is given, with its defaults, and as a response if that is another.
   * `schema-catalog types` and the plugins fill it in.
   */
  interface SchemaCatalogTypes {}
}

type Ways = 0 | 1 | 2;

type Among<Types extends unknown[], Way extends Ways> = `${Way}` extends keyof Types ? Types[Way] : Types[0];

type TypeOfRef<Ref, Way extends Ways> = Ref extends keyof SchemaCatalogTypes
  ? Among<SchemaCatalogTypes[Ref] & unknown[], Way>
  : Ref extends `${infer Id}#`
    ? TypeOfRef<Id, Way>
    : unknown;

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type Names<Schema> = Schema extends { required: readonly (infer Name)[] } ? Name : never;

type ObjectOf<Properties, Required, Way extends Ways> = {
  -readonly [Name in keyof Properties as Name extends Required ? Name : never]: TypeOf<Properties[Name], Way>;
} & { -readonly [Name in keyof Properties as Name extends Required ? never : Name]?: TypeOf<Properties[Name], Way> };

type OfType<Type, Schema, Way extends Ways> = Type extends keyof Scalars
  ? Scalars[Type]
  : Type extends 'array'
    ? (Schema extends { items: infer Item } ? TypeOf<Item, Way> : unknown)[]
    : Schema extends { properties: infer Properties }
      ? ObjectOf<Properties, Names<Schema>, Way>
      : { [key: string]: unknown };

type OwnType<Schema, Way extends Ways> = Schema extends { const: infer Value } | { enum: readonly (infer Value)[] }
  ? Value
  : Schema extends { type: infer Type }
    ?
        | OfType<Type extends readonly (infer Each)[] ? Each : Type, Schema, Way>
        | (Schema extends { nullable: true } ? null : never)
    : Schema extends { properties: unknown }
      ? OfType<'object', Schema, Way>
      : unknown;

type AllOf<Schemas, Way extends Ways> = Schemas extends readonly [infer First, ...infer Rest]
  ? TypeOf<First, Way> & AllOf<Rest, Way>
  : unknown;

/** The type of a ref, and of the simple schemas that routes put around one. */
type TypeOf<Schema, Way extends Ways> = Schema extends unknown
  ? OwnType<Schema, Way> &
      (Schema extends { $ref: infer Ref } ? TypeOfRef<Ref, Way> : unknown) &
      (Schema extends { allOf: infer Schemas } ? AllOf<Schemas, Way> : unknown) &
      (Schema extends { anyOf: readonly (infer Each)[] } | { oneOf: readonly (infer Each)[] }
        ? TypeOf<Each, Way>
        : unknown)
  : never;

type OfPart<Schema, Way extends Ways> = Schema extends { content: Record<string, { schema: infer Each }> }
  ? TypeOf<Each, Way>
  : TypeOf<Schema, Way>;

/** Infers a route's body, query, params, headers and reply from `{ $ref: <id> }`. */
export interface SchemaCatalogTypeProvider extends FastifyTypeProvider {
  validator: OfPart<this['schema'], 1>;
  serializer: OfPart<this['schema'], 2>;
}
