import { CatalogError, error, failure, messageOf } from '../diagnostics/diagnostic.js';
import { isObject, type SchemaInput } from '../spec/json.js';
import { MAX_LOADED } from '../spec/limits.js';
import { resolveWithoutFragment } from '../spec/uri.js';
import { Scope, type Source } from './scope.js';

/** Supplies the schema with a URI, or nothing if it is not this loader's to supply. */
export type Loader = (uri: string) => SchemaInput | null | undefined | PromiseLike<SchemaInput | null | undefined>;

type Answer = Awaited<ReturnType<Loader>>;

const redirects = /* @__PURE__ */ new WeakMap<object, string>();

/** Records that a schema came from another URL than the one asked for, which is then its base. */
export function noteRedirect(schema: unknown, url: string): void {
  if (isObject(schema)) redirects.set(schema, resolveWithoutFragment(url, ''));
}

export function redirectOf(schema: SchemaInput): string | undefined {
  return redirects.get(schema as object);
}

function isThenable(value: unknown): value is PromiseLike<Answer> {
  // `then` is also a keyword, whose value is never a function.
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

function loadFailure(uri: string, cause: unknown): never {
  if (cause instanceof CatalogError) throw cause;
  throw new CatalogError([error('load-failed', `Could not load ${uri}: ${messageOf(cause)}`)], { cause });
}

/** Asks each loader in turn, and stays synchronous for as long as they do. */
function ask(loaders: Loader[], uri: string): Answer | Promise<Answer> {
  for (const [index, loader] of loaders.entries()) {
    let answer: ReturnType<Loader>;
    try {
      answer = loader(uri);
    } catch (cause) {
      loadFailure(uri, cause);
    }
    if (isThenable(answer)) {
      return Promise.resolve(answer).then(
        (value) => value ?? ask(loaders.slice(index + 1), uri),
        (cause) => loadFailure(uri, cause),
      );
    }
    if (answer !== undefined && answer !== null) return answer;
  }
  return undefined;
}

/** What the caller's loaders have supplied, and are still fetching. */
export class Loading {
  readonly scope: Scope = new Scope('loaders');
  readonly pending = new Map<string, Promise<boolean>>();
  private readonly answers = new Map<string, { source: Source; asynchronous: boolean }>();

  constructor(
    private readonly loaders: Loader[],
    private readonly register: (scope: Scope, uri: string, value: SchemaInput) => Source,
  ) {}

  has(uri: string): boolean {
    return this.answers.has(uri);
  }

  /**
   * Asks for a URI; an earlier answer stands until the new one comes. It tells whether `scope` has the URI, or will.
   */
  request(uri: string): boolean | Promise<boolean> {
    const underWay = this.pending.get(uri);
    if (underWay) return underWay;
    const answer = ask(this.loaders, uri);
    if (!(answer instanceof Promise)) return this.keep(uri, answer, false);
    const fetching = answer.then((value) => this.keep(uri, value, true)).finally(() => this.pending.delete(uri));
    // A synchronous caller cannot wait for it, and must not bring the process down for that.
    fetching.catch(() => {});
    this.pending.set(uri, fetching);
    return fetching;
  }

  /** Drops what can be asked for again at once. */
  forgetSynchronous(): void {
    for (const [uri, { asynchronous }] of this.answers) if (!asynchronous) this.drop(uri);
  }

  private drop(uri: string): void {
    const answer = this.answers.get(uri);
    if (answer) this.scope.remove(answer.source);
    this.answers.delete(uri);
  }

  private keep(uri: string, value: Answer, asynchronous: boolean): boolean {
    this.drop(uri);
    if (value === undefined || value === null) return false;
    if (this.answers.size >= MAX_LOADED) {
      throw failure('limit-exceeded', `The loaders have supplied ${MAX_LOADED} schemas, and ${uri} is one more`);
    }
    if (typeof value !== 'object' && typeof value !== 'boolean') {
      throw failure('load-failed', `A loader answered ${uri} with a ${typeof value}`, {
        hint: 'Return the parsed schema.',
      });
    }
    this.answers.set(uri, { source: this.register(this.scope, uri, value), asynchronous });
    return true;
  }
}
