// Written by scripts/derive-sources.js from @hyperjump/json-schema-formats. Beside this table it exports each
// check by itself, as `format_` and its name with underscores.

/** The built-in formats, by name. */
export declare const FORMATS: Record<string, (text: string) => boolean>;
