/** What kind of fault a diagnostic reports. Codes are stable; docs/diagnostics.md gives the fix for each. */
export type DiagnosticCode =
  | 'additive-change'
  | 'breaking-change'
  | 'changed-default'
  | 'circular-ref'
  | 'conflicting-catalogs'
  | 'duplicate-id'
  | 'duplicate-key'
  | 'duplicate-module'
  | 'eval-forbidden'
  | 'file-error'
  | 'id-mismatch'
  | 'ignored-keyword'
  | 'invalid-catalog'
  | 'invalid-config'
  | 'invalid-data'
  | 'invalid-example'
  | 'invalid-schema'
  | 'invalid-syntax'
  | 'left-out'
  | 'limit-exceeded'
  | 'load-failed'
  | 'mapping-cycle'
  | 'missing-file'
  | 'missing-folder'
  | 'missing-package'
  | 'no-schemas'
  | 'not-packed'
  | 'outside-package'
  | 'ref-by-literal-id'
  | 'ref-by-path'
  | 'stale-catalog'
  | 'stale-modules'
  | 'stale-types'
  | 'undecided-change'
  | 'undeclared-dependency'
  | 'unknown-anchor'
  | 'unknown-dialect'
  | 'unknown-format'
  | 'unknown-keyword'
  | 'unknown-pointer'
  | 'unknown-schema'
  | 'unknown-tag'
  | 'unpublishable-types'
  | 'unread-code'
  | 'untranslatable';

/** One fault, and where it is. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  code: DiagnosticCode;
  message: string;
  /** Relative to the working directory, with forward slashes. For a schema that is no file, its URI. */
  file?: string;
  /** Counted from 1. */
  line?: number;
  /** Counted from 1. */
  column?: number;
  /** A JSON pointer into the file. */
  pointer?: string;
  hint?: string;
}

/** Holds a diagnostic's code frame. It is a symbol so that JSON output keeps to the documented shape. */
export const FRAME: unique symbol = /* @__PURE__ */ Symbol.for('schema-catalog.frame');

export type Details = Omit<Diagnostic, 'severity' | 'code' | 'message'> & { [FRAME]?: string };

/** A diagnostic as people read it: place, code, message, code frame and hint. */
export function formatDiagnostic(diagnostic: Diagnostic & Details): string {
  const { file, line, column, pointer, severity, code, message, hint } = diagnostic;
  const place = line ? `${file}:${line}:${column} ` : file ? `${file}${pointer ? `#${pointer}` : ''} ` : '';
  const body = [message, diagnostic[FRAME], hint].filter(Boolean).join('\n');
  // Control characters from a file must not reach a terminal.
  return `${place}${severity} ${code}\n${body}`.replace(/[^\P{Cc}\n]/gu, ' ').replaceAll('\n', '\n  ');
}

export function describeAll(diagnostics: Diagnostic[]): string {
  return diagnostics.map(formatDiagnostic).join('\n\n');
}

/** What the library throws. `code` is that of the first error among `diagnostics`. */
export class CatalogError extends Error {
  override name = 'CatalogError';
  readonly code: DiagnosticCode;
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[], options?: { cause?: unknown }) {
    super(describeAll(diagnostics), options);
    this.code = (diagnostics.find(isError) ?? diagnostics[0])?.code ?? 'invalid-schema';
    this.diagnostics = diagnostics;
  }
}

// Generated modules import nothing, so their errors have this shape without this prototype. It is not a static method,
// which Babel's loose mode would turn into an assignment that throws.
Object.defineProperty(CatalogError, Symbol.hasInstance, { value: (value?: Error) => value?.name === 'CatalogError' });

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

export function error(code: DiagnosticCode, message: string, details?: Details): Diagnostic {
  return { severity: 'error', code, message, ...details };
}

export function warning(code: DiagnosticCode, message: string, details?: Details): Diagnostic {
  return { severity: 'warning', code, message, ...details };
}

/** A `CatalogError` with one diagnostic. */
export function failure(code: DiagnosticCode, message: string, details?: Details): CatalogError {
  return new CatalogError([error(code, message, details)]);
}

/** Runs an action; if it throws a `CatalogError`, adds the diagnostics to `faults` and returns nothing. */
export function attempt<Result>(faults: Diagnostic[], action: () => Result): Result | undefined {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof CatalogError)) throw thrown;
    faults.push(...thrown.diagnostics);
    return undefined;
  }
}

/** What an action gives, or the diagnostics that it throws. */
export function resultOrFaults<Result>(action: () => Result): Result | Diagnostic[] {
  const faults: Diagnostic[] = [];
  return attempt(faults, action) ?? faults;
}

/** Diagnostics, with a place for those that have none of their own. */
export function placed(diagnostics: Diagnostic[], locate?: () => Details): Diagnostic[] {
  return diagnostics.map((each) => (each.file ? each : { ...each, ...locate?.() }));
}

/** Each diagnostic once. */
export function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return Array.from(new Map(diagnostics.map((each) => [JSON.stringify(each), each])).values());
}

export function throwOnError(diagnostics: Diagnostic[]): void {
  if (diagnostics.some(isError)) throw new CatalogError(distinct(diagnostics));
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
