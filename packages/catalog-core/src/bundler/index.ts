// What the plugins share. It is not for users, and may change in any release.

export type { ProjectOptions as PluginOptions } from '../config/options.js';
export { CatalogError, type Diagnostic, formatDiagnostic, isError, messageOf } from '../diagnostics/diagnostic.js';
export { isOurSpecifier, leavesExternal } from './externals.js';
export { BuildSession, type StaleModule } from './session.js';
export { unbuiltPackages } from './unbuilt-packages.js';
