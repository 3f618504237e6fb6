import { isOurSpecifier, leavesExternal } from '@schema-catalog/core/bundler';
import type { Compiler } from 'webpack';

type Request = { request?: string };
type Callback = (error?: null, result?: string) => void;

function guarded(rule: unknown): unknown {
  if (Array.isArray(rule)) return rule.map(guarded);
  if (rule instanceof RegExp)
    return ({ request = '' }: Request, done: Callback) =>
      leavesExternal(rule, request) ? done(null, request) : done();
  if (typeof rule !== 'function') return rule;
  // webpack tells the older signature by the number of parameters.
  if (rule.length === 3)
    return (context: string, request: string, done: Callback) =>
      isOurSpecifier(request) ? done() : rule(context, request, done);
  return (data: Request, done: Callback) => (isOurSpecifier(data.request ?? '') ? done() : rule(data, done));
}

/** Keeps `externals` from taking our modules by accident, since nothing could load them from the output. */
export function keepOurModules({ options }: Compiler): void {
  if (options.externals) options.externals = guarded(options.externals) as typeof options.externals;
}
