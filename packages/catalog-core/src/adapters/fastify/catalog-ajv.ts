import { compileNode } from '../../compile/compile.js';
import { FORMATS } from '../../compile/formats.generated.js';
import type { CompileOptions } from '../../compile/options.js';
import { settingsFrom } from '../../compile/settings.js';
import type { Validator } from '../../compile/validator.js';
import { attempt } from '../../diagnostics/diagnostic.js';
import { closureOf } from '../../link/graph.js';
import { defaultOf } from '../../link/members.js';
import type { Node } from '../../link/node.js';
import { clone, isObject, type SchemaObject } from '../../spec/json.js';
import { member, tokensOf } from '../../spec/pointer.js';
import {
  type AjvError,
  type AjvFunction,
  type AjvInUse,
  type AjvOptions,
  addCheck,
  addOwnChecks,
  asAjvError,
  BEYOND_DRAFT_07,
  optionsFor,
} from './ajv-setup.js';
import { fillFrom, hasDefaultsInChoices } from './choice-defaults.js';
import type { Factories } from './factories.js';
import { lowerHeaderNames, namesInPlace } from './header-names.js';
import type { HostSchemas } from './host-schemas.js';
import { SharedCopies } from './shared-copies.js';

/** What the parts of the plugin share. */
export interface Setup {
  validator: CompileOptions;
  /** The factories of the server, and Fastify's default ones. */
  factories: Factories;
  defaults(): Factories;
  warn(message: string): void;
}

/** Ajv is set up anew for each, since its options hold for all that it compiles. */
export type Use = 'json' | 'text' | 'headers';

let instances = 0;

/** An Ajv like the server's own, which is given the schemas of the catalog as they are needed. */
export class CatalogAjv {
  private readonly ajv: AjvInUse;
  readonly copies: SharedCopies;
  private readonly checks: ((data: unknown, at: string) => AjvError[])[] = [];

  constructor(
    host: HostSchemas,
    options: AjvOptions,
    private readonly setup: Setup,
    private readonly use: Use,
  ) {
    const { validator, factories, defaults } = setup;
    let created: AjvInUse | undefined;
    const onCreate = (ajv: AjvInUse): void => {
      options.onCreate?.(ajv);
      created = ajv;
    };
    // Fastify reuses an Ajv for equal schemas, so each gets one of its own.
    const $id = `schema-catalog:/${++instances}`;
    const own = {
      ...options,
      mode: undefined,
      customOptions: optionsFor(options, validator, use === 'json'),
      onCreate,
    };
    factories.buildValidator({ [$id]: { $id } }, own);
    // The server's factory may be for another library.
    if (!created) {
      setup.warn(
        "Schemas that refer to the catalog are validated by Fastify's default Ajv, and not by the server's own compiler. Give its formats and keywords to the plugin's \"validator\" option, or give the route a validatorCompiler.",
      );
      defaults().buildValidator({ [$id]: { $id } }, own);
    }
    const ajv = created!;
    this.ajv = ajv;
    addOwnChecks(ajv, validator);
    addCheck<number>(ajv, { keyword: BEYOND_DRAFT_07, post: true }, (data, index, at) => this.checks[index]!(data, at));

    this.copies = new SharedCopies(host, {
      payload: validator.payload,
      standsIn: ({ uri }) => Boolean(uri && ajv.getSchema(uri)),
      warn: setup.warn,
      accepts: (keyword) => Object.hasOwn(ajv.RULES.keywords, keyword),
      add: (_, schema) => void ajv.addSchema(this.ready(schema)),
      onRef: (holder, target) => this.fillDefault(holder, target),
      finish: (output, node, unsaid) => this.finish(output, node, unsaid),
    });
  }

  compile(schema: unknown): AjvFunction {
    return this.ajv.compile(this.ready(this.copies.adapt(schema)));
  }

  /** A function that gives valid data the defaults that Ajv leaves out, if a schema has any. */
  completionFor(schema: unknown): ((data: unknown) => void) | undefined {
    const { copies, ajv, setup } = this;
    if (!ajv.opts.useDefaults) return undefined;
    // What is faulty has been reported by `compile`.
    const root = attempt([], () => copies.separate.link(copies.host.placeFor(schema)));
    if (!root || !hasDefaultsInChoices(root)) return undefined;
    const { validate } = this.ownValidator(root, { defaults: setup.validator.defaults ?? true });
    return (data) => fillFrom(validate(data).value, data);
  }

  private ready(schema: SchemaObject): SchemaObject {
    return this.use === 'headers' ? lowerHeaderNames(schema) : schema;
  }

  /** Ajv looks for a default only in a property's own schema, not behind its ref. */
  private fillDefault(schema: unknown, node: Node): void {
    const value = defaultOf(node);
    // Ajv would fill a default into itself for ever.
    const recurs = typeof value === 'object' && node.height === Infinity;
    if (isObject(schema) && value !== undefined && !recurs && !('default' in schema)) schema.default = clone(value);
  }

  private finish(output: SchemaObject, node: Node, unsaid: string[]): void {
    const { validator } = this.setup;
    const required = node.withConjuncts().flatMap((each) => each.required());
    for (const edge of node.edgesOf('properties')) {
      const property = member(output.properties, `${edge.key}`);
      if (validator.defaults !== 'required' || required.includes(`${edge.key}`)) this.fillDefault(property, edge.node);
      else if (isObject(property)) delete property.default;
    }
    // Ajv refuses a nullable without a type, where the draft ignores it.
    if (output.type === undefined) delete output.nullable;
    if (typeof output.format === 'string' && !this.knowsFormat(output.format)) delete output.format;
    const names = this.use === 'headers' && node.edgeOf('propertyNames');
    if (names) output.propertyNames = namesInPlace(names.node, (each) => this.copies.separate.copy(each));
    if (unsaid.length) output[BEYOND_DRAFT_07] = this.checks.push(this.checkFor(node, unsaid)) - 1;
  }

  private knowsFormat(format: string): boolean {
    const { ajv } = this;
    if (Object.hasOwn(ajv.formats, format) || ajv.opts.validateFormats === false) return true;
    if (Object.hasOwn(FORMATS, format)) return Boolean(ajv.addFormat(format, FORMATS[format]));
    this.setup.warn(`The format ${format} is not known, so any value passes`);
    return false;
  }

  /** Our own validator for a schema, with Ajv's formats. */
  private ownValidator(node: Node, options: CompileOptions): Validator {
    const used = closureOf([node]).flatMap(({ keywords: { format } }) =>
      typeof format === 'string' && this.knowsFormat(format) ? format : [],
    );
    const formats = Object.fromEntries(
      [...new Set(used)].map((format) => [format, this.ajv.compile({ format }) as (text: string) => boolean]),
    );
    return compileNode(node, settingsFrom({ formats, keywords: this.setup.validator.keywords, ...options }));
  }

  /** For the keywords that Ajv has not been given. */
  private checkFor(node: Node, keywords: string[]): (data: unknown, at: string) => AjvError[] {
    const { ajv } = this;
    const { validate } = this.ownValidator(node, { maxErrors: Infinity });
    return (data, at) => {
      const errors =
        validate(data).errors?.filter(({ keywordLocation }) => keywords.includes(tokensOf(keywordLocation)[0]!)) ?? [];
      return errors.slice(0, ajv.opts.allErrors ? undefined : 1).map((error) => asAjvError(error, at));
    };
  }
}
