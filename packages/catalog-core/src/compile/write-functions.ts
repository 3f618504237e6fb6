import { closureOf, inPlaceClosure } from '../link/graph.js';
import { propertyNamesIn } from '../link/members.js';
import { isInPlace, isReference, type Node } from '../link/node.js';
import { AppliedSchema, absoluteLocation, type Check } from './applied-schema.js';
import { and, block, Code, code, join } from './code.js';
import { type Conversion, conversionOf, needsMemory, writeConversion } from './coercion-and-defaults.js';
import { CompilationUnit, type UnitOptions, type Variant } from './compilation-unit.js';
import { stepsFor } from './keywords/index.js';
import { needsTracking, noteEvaluated, noteRest } from './keywords/unevaluated.js';
import { leadsToRepeats } from './repetition.js';
import type { Settings } from './settings.js';

function writeFunction(unit: CompilationUnit, node: Node, variant: Variant, name: Code): Code {
  if (variant === 'convert' || variant === 'convertForm')
    return writeConversion(conversionOf(unit, variant), node, name);
  const reports = variant.startsWith('report');
  const tracked = variant.endsWith('Tracking');
  const tracks = needsTracking(node);
  // As a local, the location leaves the bodies of similar schemas alike, for gzip.
  const isLocated = reports && variant !== 'reportInside' && unit.isCompact(node);
  const start = isLocated ? code`start` : variant === 'reportInside' ? code`""` : undefined;
  const applied = new AppliedSchema(unit, node, stepsFor, {
    data: code`data`,
    report: reports ? { path: code`""`, via: '', start } : undefined,
    tracking: tracked || tracks,
  });
  const steps = [
    ...(tracks ? [tracked ? code`const mark = seen.length;` : code`const seen = [], mark = 0;`] : []),
    ...(applied.tracking ? noteEvaluated(applied) : []),
    ...applied.steps(),
    ...(tracked ? noteRest(applied) : []),
  ];
  // The checks at the end of a verdict are its result.
  const last = reports ? steps.length : steps.findLastIndex((step) => step instanceof Code) + 1;
  const result = reports
    ? overlaps(node)
      ? code`errors && ${unit.helper('mayOverlap')}(errors)`
      : code`errors`
    : and(steps.slice(last).map((step) => (step as Check).holds));
  const parameters = [code`data`, ...(tracked ? [code`seen`] : []), ...(unit.countsDepth(node) ? [code`depth`] : [])];
  const locals = reports ? [node.edges.length ? code`let errors, inner;` : code`let errors;`] : [];
  const body = [
    ...unit.depthGuard(node),
    ...(isLocated ? [code`const start = ${absoluteLocation(node)};`] : []),
    ...locals,
    ...applied.statements(steps.slice(0, last)),
    code`return ${result};`,
  ];
  return block(code`function ${name}(${join(parameters, ', ')})`, body);
}

export function createUnit(settings: Settings, importOf?: UnitOptions['importOf']): CompilationUnit {
  return new CompilationUnit({ settings, write: writeFunction, importOf });
}

/** A call from outside, which starts the count of depth, and the memory of one validation. */
export function enter(unit: CompilationUnit, node: Node, variant: Variant, data: Code): Code {
  const counts = unit.countsDepth(node);
  const name = unit.functionFor(node, variant);
  const values = counts ? code`${data}, 0` : data;
  const direct =
    variant.startsWith('convert') && needsMemory(node)
      ? code`${unit.helper('converting')}(${name}, ${values})`
      : code`${name}(${values})`;
  const call = leadsToRepeats(node) ? code`${unit.helper('remembering')}(() => ${direct})` : direct;
  return counts ? code`${unit.helper('guarded')}(${unit.settings.maxDepth}, () => ${call})` : call;
}

export function convertsData({ coerce, defaults }: Settings): boolean {
  return Boolean(coerce || defaults);
}

/** Whether two of a schema's own ways can lead to one value. */
function overlaps({ edges, keywords }: Node): boolean {
  return (
    'patternProperties' in keywords ||
    ('enum' in keywords && 'const' in keywords) ||
    (edges.some((edge) => isInPlace(edge.keyword)) &&
      (edges.length > 1 || Object.keys(keywords).length > 1 || !isReference(edges[0]!.keyword)))
  );
}

/** Declares `errorsOf(data)`, for data that the verdict has refused. */
export function writeErrorsOf(unit: CompilationUnit, root: Node): Code {
  const { maxErrors, messages } = unit.settings;
  const found = code`${enter(unit, root, 'report', code`data`)} || []`;
  const capped = code`errors.length > ${maxErrors} ? errors.slice(0, ${maxErrors}) : errors`;
  const count = closureOf([root]).some(overlaps) && code`${unit.helper('overlapCount')}()`;
  return block(code`function errorsOf(data)`, [
    count
      ? code`const before = ${count}, found = ${found}, errors = ${count} === before ? found : ${unit.helper('distinctErrors')}(found);`
      : code`const errors = ${found};`,
    code`return ${messages ? code`${unit.helper('reword')}(${capped}, ${unit.custom('messages')})` : capped};`,
  ]);
}

/** Declares a function like `validate`. */
function writeValidate(root: Node, name: Code, { unit, variant, coerce, defaults }: Conversion): Code {
  const fields = () =>
    code`${unit.helper('readForm')}(data, ${propertyNamesIn(inPlaceClosure([root]))}, ${unit.settings.maxDepth})`;
  const errors = defaults
    ? code`${unit.helper('blameDefaults')}(errorsOf(data), input, ${coerce === 'form'}, is(input))`
    : code`errorsOf(data)`;
  return block(code`function ${name}(data)`, [
    ...(coerce === 'form' ? [code`data = ${fields()};`] : []),
    ...(defaults ? [code`const input = data;`] : []),
    ...(coerce || defaults ? [code`data = ${enter(unit, root, variant, code`${unit.helper('copyOf')}(data)`)};`] : []),
    code`return is(data) ? {valid: true, value: data} : {valid: false, errors: ${errors}};`,
  ]);
}

/** Declares `is`, `validate`, `assert` and `validator`. They need an `errorsOf`. */
export function writeValidator(unit: CompilationUnit, root: Node): Code {
  return join(
    [
      block(code`function is(data)`, [code`return ${enter(unit, root, 'is', code`data`)};`]),
      writeValidate(root, code`validate`, conversionOf(unit, 'convert')),
      block(code`function assert(data)`, [code`return ${unit.helper('unwrap')}(validate(data));`]),
      code`const validator = /* @__PURE__ */ ${unit.helper('validatorOf')}(is, validate, assert);`,
    ],
    '\n\n',
  );
}

/** Declares `form`, beside a validator. */
export function writeForm(unit: CompilationUnit, root: Node): Code {
  const assert = code`(data) => ${unit.helper('unwrap')}(validateForm(data))`;
  return join(
    [
      writeValidate(root, code`validateForm`, conversionOf(unit, 'convertForm')),
      code`const form = /* @__PURE__ */ ${unit.helper('validatorOf')}(is, validateForm, ${assert});`,
    ],
    '\n\n',
  );
}
