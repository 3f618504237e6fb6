// The work of each command, for the command line to call. It is not for users, and may change in any release.

export { checkOptions, PROJECT_RULES, type ProjectOptions } from '../config/options.js';
export { CatalogError, type Diagnostic, formatDiagnostic, isError, messageOf } from '../diagnostics/diagnostic.js';
export { fileError } from '../disk/file-errors.js';
export type { Listener } from '../watch/keep-running.js';
export type { Checked } from './check.js';
export type { Generated } from './generate.js';
export { list } from './list.js';
export { resolve } from './resolve.js';
export type { Typed } from './types.js';

/** The other commands, which `list` and `resolve` should not have to wait for. */
export const loadCommands = () => import('./lazily-loaded.js');
export type { Diffed } from './diff.js';
export type { Compiled } from './modules.js';
/** It has libraries that no other command needs. */
export const loadDiff = () => import('./diff.js');
