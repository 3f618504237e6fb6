declare module 'virtual:schema-catalog' {
  /** The project's schemas and all that they reach. */
  const catalog: import('@schema-catalog/core/runtime').Catalog;
  export default catalog;
}

// An import that the generated declaration file does not know yet.
declare module 'schema:*' {
  import type { ValidationResult, Validator } from '@schema-catalog/core/runtime';
  export type Data = unknown;
  export function is(data: unknown): data is Data;
  export function validate(data: unknown): ValidationResult<Data>;
  export function assert(data: unknown): Data;
  export type Output = unknown;
  export const form: Validator<Output, Data>;
  export const schema: { [keyword: string]: unknown };
  const validator: Validator<Data>;
  export default validator;
}
