import type { FastifyRequest } from 'fastify';
import { tooDeep } from '../../compile/support/limits.js';
import { cached } from '../../spec/collections.js';
import { type AjvError, type AjvFunction, type AjvOptions, withOwnFields } from './ajv-setup.js';
import { CatalogAjv, type Setup, type Use } from './catalog-ajv.js';
import type { RoutePart } from './factories.js';
import type { HostSchemas } from './host-schemas.js';

/** The bodies that came as a form, in which every value is text. */
const forms = /* @__PURE__ */ new WeakSet<object>();

function isSentAsText(request: unknown): boolean {
  const type = (request as Partial<FastifyRequest> | undefined)?.headers?.['content-type'];
  return type !== undefined && !/^[^;]*[/+]json\s*(;|$)/i.test(type);
}

/** A hook for just before validation, since a validator is not told which request its data is from. */
export function noteForm(request: FastifyRequest, _: unknown, done: () => void): void {
  if (typeof request.body === 'object' && request.body && isSentAsText(request)) forms.add(request.body);
  done();
}

function isDeeperThan(value: unknown, levels: number): boolean {
  return (
    typeof value === 'object' &&
    !!value &&
    (levels < 0 || Object.values(value).some((each) => isDeeperThan(each, levels - 1)))
  );
}

/** Ajv wraps a value in arrays for as long as a recursive schema asks for one. No amount of that makes it valid. */
const NEVER_AN_ARRAY: AjvError = {
  keyword: 'type',
  instancePath: '',
  schemaPath: '#',
  params: {},
  message: 'must have values of the types that its schema names',
};

/** The validators of one context for the schemas that reach the catalog. */
export class Validators {
  private readonly instances = new Map<Use, CatalogAjv>();

  constructor(
    private readonly host: HostSchemas,
    private readonly options: AjvOptions,
    private readonly setup: Setup,
  ) {}

  private ajvFor(use: Use): CatalogAjv {
    return cached(this.instances, use, () => new CatalogAjv(this.host, this.options, this.setup, use));
  }

  compile({ schema, httpPart }: RoutePart): AjvFunction {
    const { maxErrors, maxDepth, messages } = this.setup.validator;
    const functions = new Map<Use, AjvFunction>();
    const functionFor = (use: Use) => cached(functions, use, () => this.ajvFor(use).compile(schema));
    const usual = httpPart === 'body' ? 'json' : httpPart === 'headers' ? 'headers' : 'text';
    const first = functionFor(usual);
    const complete = this.ajvFor(usual).completionFor(schema);

    const validate: AjvFunction = (data, context) => {
      const isForm = usual === 'json' && (forms.has(data as object) || isSentAsText(context?.parentData));
      const use = isForm ? 'text' : usual;
      const chosen = isForm ? functionFor(use) : first;
      if (maxDepth && isDeeperThan(data, maxDepth)) tooDeep(maxDepth);
      try {
        const result = chosen(data, context);
        if (result === true) complete?.(data);
        for (const error of chosen.errors ?? [])
          error.schemaPath &&= this.ajvFor(use).copies.withRealUri(error.schemaPath);
        validate.errors = chosen.errors && withOwnFields(chosen.errors.slice(0, maxErrors), messages);
        return result;
      } catch (thrown) {
        if (!(thrown instanceof RangeError) || use === 'json') throw thrown;
        validate.errors = [{ ...NEVER_AN_ARRAY }];
        return false;
      }
    };
    // Fastify and its plugins know Ajv's functions by their properties.
    return Object.assign(validate, first);
  }
}
