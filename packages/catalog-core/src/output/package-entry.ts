// `main` and its like may leave out an ending or `/index.js`. `exports` may not, and once it is there they are not
// read.

import path from 'node:path';
import { failure } from '../diagnostics/diagnostic.js';
import { isFile } from '../disk/paths.js';

const SCRIPT_ENDINGS = ['.js', '.json', '.node', '/index.js', '/index.json', '/index.node'];
const TYPES_ENDINGS = ['.d.ts', '.ts', '/index.d.ts', '/index.ts'];

/** A path as `exports` has it. */
export const exported = (file: string): string => `./${path.posix.normalize(file).replace(/\/$/, '')}`;

function fileOf(root: string, field: string, written: string, endings: string[]): string {
  const found = ['', ...endings].map((ending) => written + ending).find((file) => isFile(path.join(root, file)));
  // One that has an ending may be made by a build.
  if (found || /\.([cm]?[jt]sx?|json|node)$/.test(written)) return exported(found ?? written);
  throw failure('invalid-config', `"${field}" leads to no file, and "exports" needs its whole path`, {
    file: 'package.json',
    hint: `Build the package first, or write the file's ending in "${field}".`,
  });
}

/** What `.` in a new `exports` has to be, for everyone to get the file that they get now. Nothing if there is none. */
export function entryOf(manifest: Record<string, unknown>, root: string): unknown {
  const implied = isFile(path.join(root, 'index.js')) ? 'index.js' : undefined;
  const fields = { main: implied, ...manifest } as Record<string, unknown>;
  const conditions = [
    ['types', 'types' in manifest ? 'types' : 'typings'],
    ['browser', 'browser'],
    ['module', 'module'],
    ['default', 'main'],
  ].flatMap(([condition, field]) => {
    const written = fields[field!];
    if (typeof written !== 'string' || !written) return [];
    return [[condition, fileOf(root, field!, written, condition === 'types' ? TYPES_ENDINGS : SCRIPT_ENDINGS)]];
  });
  const entry = Object.fromEntries(conditions);
  return conditions.length > 1 || (conditions.length && !entry.default) ? entry : entry.default;
}

/** The path that TypeScript looks up in `typesVersions` for the package itself. */
export function typesEntryOf({ types, typings, main }: Record<string, unknown>): string {
  return exported(`${typings ?? types ?? main ?? 'index'}`).slice(2);
}
