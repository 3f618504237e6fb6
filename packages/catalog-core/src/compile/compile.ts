import type { Catalog } from '../catalog/catalog.js';
import { failure } from '../diagnostics/diagnostic.js';
import { entryPointFrom } from '../link/entry-point.js';
import { Linker } from '../link/linker.js';
import type { Node } from '../link/node.js';
import type { SchemaInput } from '../spec/json.js';
import { type Code, code, identifier, join } from './code.js';
import type { CompilationUnit } from './compilation-unit.js';
import * as formats from './formats.generated.js';
import type { CompileOptions } from './options.js';
import { type Settings, settingsFrom } from './settings.js';
import * as support from './support/index.js';
import type { ValidationError, Validator } from './validator.js';
import { createUnit, enter, writeErrorsOf, writeValidator } from './write-functions.js';

/** Runs a unit's code, followed by `body`, and gives the value of `result`. */
function evaluate<Result>(unit: CompilationUnit, body: Code, result: Code, provided?: object): Result {
  const declarations = unit.finish();
  const available: Record<string, object> = { support, formats, custom: unit.settings };
  const values: Record<string, unknown> = { ...provided };
  for (const [local, { from, name }] of unit.needs) values[local] = available[from]?.[name as never];
  // As constants, the engine can inline them.
  const bindings = code`const {${join(Object.keys(values).map(identifier), ', ')}} = provided;`;
  const source = join([code`"use strict";`, bindings, declarations, body, code`return ${result};`], '\n');
  let factory: (provided: object) => Result;
  try {
    factory = new Function('provided', source.text) as typeof factory;
  } catch (thrown) {
    if (thrown instanceof SyntaxError || thrown instanceof RangeError) throw thrown;
    throw failure('eval-forbidden', 'compile() needs to generate code, which this runtime forbids', {
      hint: `Import a precompiled validator: import { validate } from 'schema:<ref>' with the Vite or webpack plugin, or write one with "schema-catalog compile".`,
    });
  }
  return factory(values);
}

export function compileNode<Data>(root: Node, settings: Settings): Validator<Data> {
  // Many validators never see invalid data, so the report is generated at the first failure.
  const generateReport = (): unknown => {
    const unit = createUnit(settings);
    return evaluate(unit, writeErrorsOf(unit, root), code`errorsOf`);
  };
  const unit = createUnit(settings);
  const body = code`let errorsOf = (data) => (errorsOf = generateReport())(data);\n${writeValidator(unit, root)}`;
  return evaluate(unit, body, code`validator`, { generateReport });
}

/** For each node, a function that gives the errors of a value, if it has any. What the nodes share is compiled once. */
export function compileReports(
  nodes: Node[],
  settings: Settings,
): ((data: unknown) => ValidationError[] | undefined)[] {
  const unit = createUnit(settings);
  return evaluate(
    unit,
    code``,
    code`${nodes.map((node) => code`(data) => ${enter(unit, node, 'report', code`data`)}`)}`,
  );
}

/** A validator for a schema and all that it reaches, each part in its own draft. */
export function compile<Data = unknown>(
  catalog: Catalog,
  refOrSchema: string | SchemaInput,
  options?: CompileOptions,
): Validator<Data> {
  const settings = settingsFrom(options);
  const { registry, place } = entryPointFrom(catalog, refOrSchema);
  return compileNode(new Linker(registry, { payload: settings.payload }).link(place), settings);
}
