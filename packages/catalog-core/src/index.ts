export { type CompareOptions, compare, type SchemaVersion } from './compare/compare.js';
export type { Comparison, Finding } from './compare/finding.js';
export type { Config } from './config/options.js';
export { type GenerateOptions, type GenerateResult, generateCatalog } from './output/generate-catalog.js';
export { type LoadOptions, loadCatalog } from './project/load-catalog.js';
export * from './runtime.js';
