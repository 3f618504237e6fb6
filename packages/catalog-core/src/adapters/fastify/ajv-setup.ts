// Fastify's own Ajv does the validating, with the server's options, formats and keywords. This is what is added to it.

import type { CompileOptions } from '../../compile/options.js';
import { isMultiple, matchesFormat } from '../../compile/support/checks.js';
import { messageOr, reword } from '../../compile/support/reports.js';
import type { ValidationError } from '../../compile/validator.js';
import { patternFlags } from '../../link/shapes.js';
import { isObject } from '../../spec/json.js';
import { member } from '../../spec/pointer.js';
import { splitFragment } from '../../spec/uri.js';

export interface AjvError {
  keyword: string;
  message?: string;
  instancePath?: string;
  schemaPath?: string;
  params: Record<string, unknown>;
}

/** Where in the request a value lies, which Ajv needs in order to replace it. */
export interface DataContext {
  instancePath?: string;
  parentData?: unknown;
}

export interface AjvFunction {
  (data: unknown, context?: DataContext): unknown;
  errors?: AjvError[] | null | undefined;
}

/** The part of an Ajv instance that the adapter uses. */
export interface AjvInUse {
  readonly opts: Record<string, unknown>;
  readonly formats: Record<string, unknown>;
  readonly RULES: { keywords: Record<string, unknown> };
  addSchema(schema: object): unknown;
  getSchema(id: string): unknown;
  addFormat(name: string, format: unknown): unknown;
  addKeyword(definition: object): unknown;
  removeKeyword(keyword: string): unknown;
  compile(schema: object): AjvFunction;
}

/** The keyword that stands for those which draft-07 cannot say. Its value is an index. */
export const BEYOND_DRAFT_07 = 'schemaCatalog';

/** Adds a keyword whose check gives its errors. */
export function addCheck<Parameter>(
  ajv: AjvInUse,
  definition: { keyword: string } & Record<string, unknown>,
  check: (data: never, parameter: Parameter, at: string) => AjvError[],
): void {
  const validate = (parameter: Parameter, data: never, _: unknown, context?: DataContext): boolean => {
    const errors = check(data, parameter, context?.instancePath ?? '');
    Object.assign(validate, { errors });
    return !errors.length;
  };
  ajv.removeKeyword(definition.keyword);
  ajv.addKeyword({ ...definition, validate });
}

/** The server's options, with the differences that the plugin promises. */
export function optionsFor(
  { customOptions = {} }: AjvOptions,
  validator: CompileOptions,
  isJsonBody: boolean,
): Record<string, unknown> {
  const coerce = validator.coerce ?? (isJsonBody ? false : undefined);
  const isStrict = (customOptions.strictSchema ?? customOptions.strict ?? true) === true;
  // An unknown keyword is the server's own, since the catalog's are left out. Ajv's other doubts are not the server's
  // to settle.
  const warn = (message: string): void => {
    if (isStrict && message.includes('unknown keyword')) throw new Error(message);
  };
  const regExp = Object.assign((pattern: string) => new RegExp(pattern, patternFlags(pattern) ?? 'u'), {
    code: 'new RegExp',
  });
  return {
    code: { regExp },
    ...customOptions,
    // With "all", a server relies on the removal of what no schema would refuse.
    removeAdditional: customOptions.removeAdditional === 'all' && 'all',
    ...(coerce !== undefined && { coerceTypes: coerce }),
    ...(validator.defaults !== undefined && { useDefaults: Boolean(validator.defaults) }),
    ...(validator.formats === false && { validateFormats: false }),
    ...(validator.maxErrors && { allErrors: true }),
    ...(validator.messages && { verbose: true }),
    strictSchema: isStrict && 'log',
    strictTypes: false,
    strictTuples: false,
    strictRequired: false,
    logger: { log() {}, warn, error() {} },
  };
}

/** Gives Ajv the formats and keywords of the `validator` option, and a `multipleOf` that is exact in decimal. */
export function addOwnChecks(ajv: AjvInUse, { formats, keywords = {} }: CompileOptions): void {
  for (const [name, format] of Object.entries(isObject(formats) ? formats : {}))
    ajv.addFormat(name, typeof format === 'boolean' || ((text: string) => matchesFormat(format, text)));
  for (const [keyword, check] of Object.entries(keywords)) {
    addCheck(ajv, { keyword }, (data, parameter) => {
      const answer = check(data, parameter);
      return answer === true
        ? []
        : [{ keyword, params: {}, message: messageOr(answer, `must pass the check ${keyword}`) }];
    });
  }
  if (ajv.opts.multipleOfPrecision !== undefined) return;
  addCheck<number>(
    ajv,
    { keyword: 'multipleOf', type: 'number', before: 'format', $data: ajv.opts.$data },
    (data, multipleOf) =>
      isMultiple(data, multipleOf)
        ? []
        : [{ keyword: 'multipleOf', params: { multipleOf }, message: `must be multiple of ${multipleOf}` }],
  );
}

/** One of our errors in Ajv's shape. */
export function asAjvError(
  { keyword, message, instanceLocation, cause, parameter }: ValidationError,
  at: string,
): AjvError {
  const params = {
    required: { missingProperty: cause },
    additionalProperties: { additionalProperty: cause },
    unevaluatedProperties: { unevaluatedProperty: cause },
    unevaluatedItems: { limit: cause },
  };
  return {
    keyword,
    message,
    instancePath: at + instanceLocation,
    params: (member(params, keyword) ?? { [keyword]: parameter }) as AjvError['params'],
  };
}

/** Ajv's errors with the fields of ours as well, and with the messages of the `validator` option. */
export function withOwnFields(errors: AjvError[], messages: CompileOptions['messages']): AjvError[] {
  const both = errors.map((error) => {
    const { instancePath = '', schemaPath = '', params, schema, data } = error as AjvError & Record<string, unknown>;
    const cause =
      params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName;
    const own = {
      instanceLocation: instancePath,
      keywordLocation: splitFragment(schemaPath)[1],
      absoluteKeywordLocation: schemaPath,
      parameter: schema,
      value: data,
      cause,
    };
    // Hidden, so that an error that is sent or compared is what plain Fastify's would be.
    return Object.defineProperties(
      error,
      Object.fromEntries(Object.entries(own).map(([name, value]) => [name, { value, configurable: true }])),
    );
  });
  if (!messages) return both;
  return both.map((error) => {
    const fields = Object.fromEntries(Object.getOwnPropertyNames(error).map((name) => [name, error[name as never]]));
    return Object.assign(error, { message: reword([fields as never], messages)[0]!.message });
  });
}

export interface AjvOptions {
  mode?: string | undefined;
  customOptions?: Record<string, unknown>;
  onCreate?(ajv: AjvInUse): void;
}
