import type { FastifyTypeProvider } from 'fastify';

declare global {
  /** The type of each schema by its ref. `schema-catalog types` and the plugins fill it in. */
  interface SchemaCatalogTypes {}
}

type TypeOfRef<Ref> = Ref extends keyof SchemaCatalogTypes
  ? SchemaCatalogTypes[Ref]
  : Ref extends `${infer Id}#`
    ? TypeOfRef<Id>
    : unknown;

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type Names<Schema> = Schema extends { required: readonly (infer Name)[] } ? Name : never;

type ObjectOf<Properties, Required> = {
  -readonly [Name in keyof Properties as Name extends Required ? Name : never]: TypeOf<Properties[Name]>;
} & { -readonly [Name in keyof Properties as Name extends Required ? never : Name]?: TypeOf<Properties[Name]> };

type OfType<Type, Schema> = Type extends keyof Scalars
  ? Scalars[Type]
  : Type extends 'array'
    ? (Schema extends { items: infer Item } ? TypeOf<Item> : unknown)[]
    : Schema extends { properties: infer Properties }
      ? ObjectOf<Properties, Names<Schema>>
      : { [key: string]: unknown };

type OwnType<Schema> = Schema extends { const: infer Value } | { enum: readonly (infer Value)[] }
  ? Value
  : Schema extends { type: infer Type }
    ?
        | OfType<Type extends readonly (infer Each)[] ? Each : Type, Schema>
        | (Schema extends { nullable: true } ? null : never)
    : Schema extends { properties: unknown }
      ? OfType<'object', Schema>
      : unknown;

type AllOf<Schemas> = Schemas extends readonly [infer First, ...infer Rest] ? TypeOf<First> & AllOf<Rest> : unknown;

/** The type of a ref, and of the simple schemas that routes put around one. */
type TypeOf<Schema> = Schema extends unknown
  ? OwnType<Schema> &
      (Schema extends { $ref: infer Ref } ? TypeOfRef<Ref> : unknown) &
      (Schema extends { allOf: infer Schemas } ? AllOf<Schemas> : unknown) &
      (Schema extends { anyOf: readonly (infer Each)[] } | { oneOf: readonly (infer Each)[] } ? TypeOf<Each> : unknown)
  : never;

type OfPart<Schema> = Schema extends { content: Record<string, { schema: infer Each }> }
  ? TypeOf<Each>
  : TypeOf<Schema>;

/** Infers a route's body, query, params, headers and reply from `{ $ref: <id> }`. */
export interface SchemaCatalogTypeProvider extends FastifyTypeProvider {
  validator: OfPart<this['schema']>;
  serializer: OfPart<this['schema']>;
}
