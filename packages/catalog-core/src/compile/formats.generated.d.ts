// Written by scripts/derive-formats.js from @hyperjump/json-schema-formats. Beside this table it exports each
// check by itself, as `format_` and its name with underscores.

/** The built-in formats, by name. */
export declare const FORMATS: Record<string, (text: string) => boolean>;

/** For each of those exports, the file under prebuilt/formats that has it with few others. */
export declare const FORMAT_FILES: Record<string, string>;
