import type { ValidationError } from '../compile/validator.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';

export type Verdict = 'compatible' | 'additive' | 'breaking' | 'unknown';

/** One cause for which documents fail, or may. */
export interface Finding extends Diagnostic {
  /** For a breaking or an additive change: a document that is valid under the first schema and not under the second. */
  example?: unknown;
  /** What the second schema's validator says of it. */
  errors?: ValidationError[];
}

export interface Comparison {
  verdict: Verdict;
  findings: Finding[];
}

/** The gravest first. A change that was not decided may be a break. */
export const FINDING_CODES = {
  breaking: 'breaking-change',
  unknown: 'undecided-change',
  additive: 'additive-change',
} as const;

export function verdictOf(findings: Diagnostic[]): Verdict {
  const [verdict = 'compatible'] =
    Object.entries(FINDING_CODES).find(([, code]) => findings.some((each) => each.code === code)) ?? [];
  return verdict as Verdict;
}
