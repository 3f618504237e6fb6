export { CatalogError, type Diagnostic, formatDiagnostic, isError, messageOf } from '../diagnostics/diagnostic.js';
export { checkOptions, PROJECT_RULES } from '../project/options.js';
