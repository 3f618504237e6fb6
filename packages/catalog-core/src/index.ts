export { type GenerateOptions, type GenerateResult, generateCatalog } from './project/generate.js';
export { type LoadOptions, loadCatalog } from './project/load.js';
export type { Config } from './project/options.js';
export * from './runtime.js';
