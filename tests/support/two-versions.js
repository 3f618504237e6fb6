import { dependency, manifest, X } from './project.js';

/** A project that has version 2 of `ids`, and through `legacy` version 1, with another body under the same id. */
export const twoVersions = {
  'package.json': manifest(['ids', 'legacy']),
  'schemas/both.json': {
    $id: `${X}both.json`,
    properties: { direct: { $ref: 'id.json' }, legacy: { $ref: 'legacy.json' } },
  },
  ...dependency('ids', { 'id.json': { $id: `${X}id.json`, type: 'integer' } }, { version: '2.0.0' }),
  ...dependency('legacy', { 'legacy.json': { $ref: 'id.json' } }, { dependencies: ['ids'] }),
  ...dependency(
    'ids',
    { 'id.json': { $id: `${X}id.json`, type: 'string' } },
    { at: 'node_modules/legacy/node_modules/ids' },
  ),
};
