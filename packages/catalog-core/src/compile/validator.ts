/** One reason why data is not valid. */
export interface ValidationError {
  /** The keyword that failed, or `false` for a schema that allows nothing. */
  keyword: string;
  message: string;
  /** A JSON pointer into the data. */
  instanceLocation: string;
  /** A JSON pointer along the way that validation took, through refs. */
  keywordLocation: string;
  /** The keyword's own URI. */
  absoluteKeywordLocation: string;
  /** The keyword's value. */
  parameter: unknown;
  /** The data at `instanceLocation`. */
  value: unknown;
  /** The property or index at fault, where there is one: the missing or extra property, say. */
  cause?: string | number;
}

export type ValidationResult<Data = unknown> =
  { valid: true; value: Data; errors?: undefined } | { valid: false; errors: ValidationError[]; value?: undefined };

/** The properties that Standard Schema v1 asks for. */
export interface StandardProperties<Data> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: Data; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string; readonly path: readonly (string | number)[] }[] };
  readonly types?: { readonly input: Data; readonly output: Data };
}

export interface Validator<Data = unknown> {
  /** Whether the data is valid as it stands, without coercion or defaults. The fast path. */
  is(data: unknown): data is Data;
  validate(data: unknown): ValidationResult<Data>;
  /** The valid value. Throws a `CatalogError` with the code `invalid-data` and the `errors` otherwise. */
  assert(data: unknown): Data;
  readonly '~standard': StandardProperties<Data>;
}
