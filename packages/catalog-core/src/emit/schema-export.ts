import { type Code, code } from '../compile/code.js';
import type { CompilationUnit } from '../compile/compilation-unit.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { EntryPoint } from '../link/entry-point.js';
import { bundleFrom } from '../transform/bundle.js';

/** The bundle; with pointers if it needs two bodies for one id. One that cannot be made fails only when it is used. */
export function bundleLiteral(unit: CompilationUnit, start: EntryPoint): Code {
  const faults: Diagnostic[] = [];
  const make = (pointers: boolean) => attempt(faults, () => bundleFrom(start, { pointers }));
  const schema = make(false) ?? make(true);
  if (schema !== undefined) return code`/* @__PURE__ */ JSON.parse(${JSON.stringify(schema)})`;
  return code`/* @__PURE__ */ ${unit.helper('unavailable')}(${faults[0]?.code}, ${faults[0]?.message})`;
}
