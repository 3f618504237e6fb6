/** The declarations of compile/validator.ts, as text. Written by scripts/derive-sources.js. */
export declare const VALIDATOR_TYPES: string;
