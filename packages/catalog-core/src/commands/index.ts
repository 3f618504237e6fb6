// The work of each command, for the command line to call. It is not for users, and may change in any release.

export { checkOptions, PROJECT_RULES, type ProjectOptions } from '../config/options.js';
export { CatalogError, type Diagnostic, formatDiagnostic, isError, messageOf } from '../diagnostics/diagnostic.js';
export type { Generated } from './generate.js';
export { list } from './list.js';
export { resolve } from './resolve.js';

/** The other commands, which `list` and `resolve` should not have to wait for. */
export const loadCommands = () => import('./lazily-loaded.js');
