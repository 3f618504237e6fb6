// What generated code calls. All are plain functions, so a bundler keeps only those that a validator uses.

export { equal } from '../../spec/json.js';
export { escapeToken } from '../../spec/pointer.js';
export * from './bundles.js';
export * from './checks.js';
export { explain, noteResult, startTrial } from './choices.js';
export * from './compact-reports.js';
export * from './conversion-memory.js';
export * from './conversions.js';
export * from './distinct-errors.js';
export * from './forms.js';
export * from './limits.js';
export * from './memory.js';
export * from './reports.js';
export { mustBeOneOf } from './wording.js';
