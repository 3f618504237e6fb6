import type { AppliedSchema, Step } from '../applied-schema.js';

/** How one keyword, or a few that depend on each other, is checked. It is written once for verdict and report. */
export interface Definition {
  /** It is used if a schema has any of these. */
  keywords: string[];
  /** The kind of value that it concerns; other values pass. */
  on?: 'number' | 'string' | 'array' | 'object';
  steps(applied: AppliedSchema): Step[];
}
