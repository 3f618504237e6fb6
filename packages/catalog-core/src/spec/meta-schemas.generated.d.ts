/**
 * The five drafts' meta-schemas as JSON text, by their path on json-schema.org. Written by scripts/derive-sources.js.
 */
export declare const META_SCHEMAS: Record<string, string>;
