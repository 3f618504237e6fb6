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
export interface StandardProperties<Data, Input = Data> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: Data; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string; readonly path: readonly (string | number)[] }[] };
  readonly types?: { readonly input: Input; readonly output: Data };
}

/** `Input` is the type of valid data as it is given, where defaults make that another than the result's. */
export interface Validator<Data = unknown, Input = Data> {
  /** Whether the data is valid as it stands, without coercion or defaults. The fast path. */
  is(data: unknown): data is Input;
  validate(data: unknown): ValidationResult<Data>;
  /** The valid value. Throws a `CatalogError` with the code `invalid-data` and the `errors` otherwise. */
  assert(data: unknown): Data;
  readonly '~standard': StandardProperties<Data, Input>;
}
