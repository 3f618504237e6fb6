import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const root = mkdtempSync(path.join(tmpdir(), 'schema-catalog-bench-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

export function write(folder, name, content) {
  const file = path.resolve(root, folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  return path.resolve(root, folder);
}

export const fileOf = (index) => `schemas/g${Math.floor(index / 100)}/s${index}.json`;
export const idOf = (index) => `https://bench.example/${fileOf(index)}`;

/**
 * Schemas come in chains of 20: each refers to the next, and to a definition in the chain's last.
 * @param isKnot whether each refers to all the others of its chain too
 */
export function smallSchema(index, isKnot = false) {
  const last = index - (index % 20) + 19;
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $id: idOf(index),
    title: `Schema ${index}`,
    type: 'object',
    properties: {
      name: { type: 'string', minLength: 1 },
      count: { type: 'integer', minimum: 0 },
      tags: { type: 'array', items: { $ref: `s${last}.json#/definitions/tag` } },
      ...(index < last && { next: { $ref: idOf(index + 1) } }),
      ...(isKnot &&
        Object.fromEntries(Array.from({ length: 20 }, (_, back) => [`s${last - back}`, { $ref: idOf(last - back) }]))),
    },
    required: ['name'],
    definitions: { tag: { enum: ['a', 'b', 'c'] } },
  };
}

const made = new Map();

/** The folder of a package with that many schemas. It lies in the node_modules of a project that depends on it. */
export function manySchemas(count) {
  if (!made.has(count)) {
    write(`${count}`, 'package.json', { name: 'app', dependencies: { many: '*' } });
    const folder = write(`${count}/node_modules/many`, 'package.json', { name: 'many' });
    for (let index = 0; index < count; index++) write(folder, fileOf(index), smallSchema(index));
    made.set(count, folder);
  }
  return made.get(count);
}

/** A project with that many installed packages. Each depends on two others, and every tenth has a catalog. */
export function manyPackages(count) {
  const dependenciesOn = (...indexes) =>
    Object.fromEntries(indexes.filter((index) => index < count).map((index) => [`p${index}`, '*']));
  const folder = write(`packages-${count}`, 'package.json', { name: 'app', dependencies: dependenciesOn(0) });
  for (let index = 0; index < count; index++) {
    const at = `node_modules/p${index}`;
    write(folder, `${at}/package.json`, {
      name: `p${index}`,
      dependencies: dependenciesOn(2 * index + 1, 2 * index + 2),
    });
    if (index % 10) continue;
    write(folder, `${at}/schema_catalog.json`, {
      groups: [{ baseLocation: '', schemas: [{ id: idOf(index), location: 'a.json' }] }],
    });
    write(folder, `${at}/a.json`, { type: 'string' });
  }
  write(folder, 'schemas/own.json', { $ref: idOf(count - 10) });
  return folder;
}

export function smallProject() {
  for (let index = 0; index < 20; index++) write('small', fileOf(index), smallSchema(index));
  return write('small', 'package.json', { name: 'app' });
}
