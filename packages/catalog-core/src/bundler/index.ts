// What the plugins share. It is not for users, and may change in any release.

export type { ProjectOptions as PluginOptions } from '../config/options.js';
export {
  CatalogError,
  type Diagnostic,
  describeAll,
  formatDiagnostic,
  isError,
  messageOf,
} from '../diagnostics/diagnostic.js';
export { relativeTo } from '../disk/paths.js';
export { writeAtomically } from '../disk/write-file.js';
export { isOurSpecifier, leavesExternal } from './our-specifiers.js';
export { replaceImports } from './replace-imports.js';
export { BuildSession, type StaleModule } from './session.js';
export { unbuiltPackages } from './unbuilt-packages.js';
