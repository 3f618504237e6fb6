// Each limit is far above real use; docs/limits.md lists them.

/** The size of a schema file, in bytes. */
export const MAX_FILE_BYTES = 16_777_216;
/** The size of a data file, or of one line of JSON Lines, in bytes. */
export const MAX_DATA_BYTES = 134_217_728;
/** The tokens of a YAML file, whose parser needs far more memory for each than JSON's. */
export const MAX_YAML_TOKENS = 1_500_000;
/** Objects and arrays inside one another in a schema. */
export const MAX_NESTING = 512;
/** The objects and arrays in a schema. */
export const MAX_CONTAINERS = 1_000_000;
/** The values that YAML aliases may add to a document. */
export const MAX_ALIAS_VALUES = 1_000_000;
/** Refs, or `$schema`s, that lead straight to another. */
export const MAX_CHAIN = 1024;
/** The documents that loaders may supply to one catalog. */
export const MAX_LOADED = 20_000;
/** The subschemas in one validator or bundle, counting each once per dynamic scope. */
export const MAX_SUBSCHEMAS = 400_000;
/** The approximate size of a dereferenced schema as compact JSON, in characters. */
export const MAX_EXPANSION = 33_554_432;
/** The default for how deep a recursive schema follows data. */
export const DEFAULT_MAX_DEPTH = 1000;
