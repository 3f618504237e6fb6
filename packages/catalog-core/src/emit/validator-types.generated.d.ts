/** The declarations of compile/validator.ts, as text. Written by scripts/generate.js. */
export declare const VALIDATOR_TYPES: string;
