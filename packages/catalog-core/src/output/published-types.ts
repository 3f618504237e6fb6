// A `schema:` import is typed by a file that is not published. Declarations that name one give their consumers `any`.

import path from 'node:path';
import { attempt, type Details, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { parseFile, readLeniently } from '../disk/read-file.js';
import { TYPES_MODULE } from '../emit/types/declarations.js';
import type { Project } from '../project/project.js';
import { findImports } from '../project/schema-imports.js';
import { exportsSchemaTypes } from '../read/exported-types.js';
import { IMPORT_PREFIX, importsIn } from '../read/imports.js';
import { groupBy } from '../spec/collections.js';
import { valueAt } from '../spec/pointer.js';
import { typesFile } from './declaration-file.js';

function unpublishable(details: Details): Diagnostic {
  return warning(
    'unpublishable-types',
    "The package's declarations would name this schema: import, which its consumers see as any",
    {
      ...details,
      hint: 'Run "schema-catalog init --modules", and import "#schemas/<name>" instead. Those modules are published with their types.',
    },
  );
}

/** Whether a package hands out declaration files, and not its source. */
function shipsDeclarations({ config, dependencies }: Project): boolean {
  const { types, typings, exports, private: isPrivate } = dependencies.graph.project.manifest;
  if (/\.d\.[cm]?ts"/.test(JSON.stringify([types, typings, exports]))) return true;
  const tsconfig = path.join(config.home, 'tsconfig.json');
  return (
    !isPrivate &&
    attempt([], () => valueAt(parseFile(tsconfig, tsconfig).value, '/compilerOptions/declaration')) === true
  );
}

/** Warns of each source file of a library whose exports have a type from a `schema:` import. */
export function checkLibraryTypes(project: Project): Diagnostic[] {
  if (!shipsDeclarations(project)) return [];
  const typed = findImports(project).filter(({ text }) => text && /\.[cm]?tsx?$/.test(text.file));
  return [...groupBy(typed, ({ text }) => text!)].flatMap(([text, [first]]) =>
    exportsSchemaTypes(text) ? unpublishable(first!.locate()) : [],
  );
}

const UNPUBLISHED = [IMPORT_PREFIX, TYPES_MODULE];

/** Warns of each packed declaration file that names a `schema:` import, or the types behind one. */
export function checkPackedTypes(project: Project, root: string, packed: Set<string>): Diagnostic[] {
  const [{ own }, ours] = [project, typesFile(project)];
  return [...packed]
    .filter((name) => /\.d\.[cm]?ts$/.test(name) && path.join(root, name) !== ours)
    .flatMap((name) => {
      const file = path.join(root, name);
      const text = attempt([], () => readLeniently(file, own.shown(file)));
      const found =
        text &&
        UNPUBLISHED.some((prefix) => text.content.includes(prefix)) &&
        importsIn(text).find(({ specifier }) => UNPUBLISHED.some((prefix) => specifier.startsWith(prefix)));
      return found ? unpublishable(text!.at(found.offset)) : [];
    });
}
