import { type Diagnostic, type DiagnosticCode, distinct, isError } from './diagnostic.js';

/** The codes of warnings, whose severity a project may choose. */
export const WARNING_CODES = [
  'conflicting-catalogs',
  'duplicate-key',
  'ignored-keyword',
  'invalid-example',
  'left-out',
  'no-schemas',
  'outside-package',
  'ref-by-literal-id',
  'ref-by-path',
  'undeclared-dependency',
  'unknown-format',
  'unknown-keyword',
  'unknown-tag',
  'unpublishable-types',
  'unread-code',
] as const satisfies DiagnosticCode[];

export const LEVELS = ['off', 'warning', 'error'] as const;

export interface Severities {
  /** Warnings are errors. Default: `false`. */
  strict?: boolean;
  /** What to make of the warnings with a code. It overrides `strict`. Default: none. */
  diagnostics?: { [Code in (typeof WARNING_CODES)[number]]?: (typeof LEVELS)[number] };
}

/** Diagnostics as a project wants them, each once. An error stays one, whatever its code. */
export function applySeverities(
  { strict, diagnostics: levels = {} }: Severities,
  diagnostics: Diagnostic[],
): Diagnostic[] {
  return distinct(
    diagnostics.flatMap((each): Diagnostic | [] => {
      if (isError(each)) return each;
      const severity = levels[each.code as keyof typeof levels] ?? (strict ? 'error' : 'warning');
      return severity === 'off' ? [] : { ...each, severity };
    }),
  );
}
