import type { Node } from '../link/node.js';
import { and, block, Code, code, join } from './code.js';
import { stepsFor } from './keywords/index.js';
import { needsTracking, noteEvaluated, noteRest } from './keywords/unevaluated.js';
import { writePrepare } from './prepare.js';
import type { Settings } from './settings.js';
import { type Check, Site } from './site.js';
import { Unit, type UnitOptions, type Variant } from './unit.js';

function writeFunction(unit: Unit, node: Node, variant: Variant, name: Code): Code {
  if (variant === 'prepare') return writePrepare(unit, node, name);
  const reports = variant.startsWith('report');
  const tracked = variant.endsWith('Tracking');
  const tracks = needsTracking(node);
  const site = new Site(unit, node, stepsFor, {
    data: code`data`,
    report: reports ? { path: code`""`, via: '' } : undefined,
    tracking: tracked || tracks,
  });
  const steps = [
    ...(tracks ? [tracked ? code`const mark = seen.length;` : code`const seen = [], mark = 0;`] : []),
    ...(site.tracking ? noteEvaluated(site) : []),
    ...site.steps(),
    ...(tracked ? noteRest(site) : []),
  ];
  // The checks at the end of a verdict are its result.
  const last = reports ? steps.length : steps.findLastIndex((step) => step instanceof Code) + 1;
  const result = reports ? code`errors` : and(steps.slice(last).map((step) => (step as Check).holds));
  const parameters = [code`data`, ...(tracked ? [code`seen`] : []), ...(unit.countsDepth(node) ? [code`depth`] : [])];
  const locals = reports ? [node.edges.length ? code`let errors, inner;` : code`let errors;`] : [];
  const body = [...unit.depthGuard(node), ...locals, ...site.statements(steps.slice(0, last)), code`return ${result};`];
  return block(code`function ${name}(${join(parameters, ', ')})`, body);
}

export function createUnit(settings: Settings, importOf?: UnitOptions['importOf']): Unit {
  return new Unit({ settings, write: writeFunction, importOf });
}

/** A call from outside, which starts the count of depth. */
export function enter(unit: Unit, node: Node, variant: Variant, values: Code): Code {
  const name = unit.functionFor(node, variant);
  if (!unit.countsDepth(node)) return code`${name}(${values})`;
  return code`${unit.helper('guarded')}(${unit.settings.maxDepth}, () => ${name}(${values}, 0))`;
}

export function preparesData({ coerce, defaults }: Settings): boolean {
  return Boolean(coerce || defaults);
}

/** Declares `errorsOf(data)`, for data that the verdict has refused. */
export function writeErrorsOf(unit: Unit, root: Node): Code {
  const { maxErrors, messages } = unit.settings;
  const capped = code`errors.length > ${maxErrors} ? errors.slice(0, ${maxErrors}) : errors`;
  return block(code`function errorsOf(data)`, [
    code`const errors = ${enter(unit, root, 'report', code`data`)} || [];`,
    code`return ${messages ? code`${unit.helper('reword')}(${capped}, ${unit.custom('messages')})` : capped};`,
  ]);
}

/** Declares `is`, `validate`, `assert` and `validator`. They need an `errorsOf`. */
export function writeValidator(unit: Unit, root: Node): Code {
  const preparation = () => enter(unit, root, 'prepare', code`${unit.helper('copyOf')}(data), new Map()`);
  return join(
    [
      block(code`function is(data)`, [code`return ${enter(unit, root, 'is', code`data`)};`]),
      block(code`function validate(data)`, [
        ...(preparesData(unit.settings) ? [code`data = ${preparation()};`] : []),
        code`return is(data) ? {valid: true, value: data} : {valid: false, errors: errorsOf(data)};`,
      ]),
      block(code`function assert(data)`, [code`return ${unit.helper('unwrap')}(validate(data));`]),
      code`const validator = /* @__PURE__ */ ${unit.helper('validatorOf')}(is, validate, assert);`,
    ],
    '\n\n',
  );
}
