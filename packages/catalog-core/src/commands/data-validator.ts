import path from 'node:path';
import { detailsAt } from '../catalog/document.js';
import { hintForError } from '../check/near-misses.js';
import { compileNode } from '../compile/compile.js';
import type { Settings } from '../compile/settings.js';
import type { ValidationError, Validator } from '../compile/validator.js';
import { convertsData } from '../compile/write-functions.js';
import { type DataRule, isLocalPath } from '../config/resolve-config.js';
import {
  attempt,
  CatalogError,
  type Details,
  type Diagnostic,
  error,
  failure,
  isError,
  placed,
  resultOrFaults,
  warning,
} from '../diagnostics/diagnostic.js';
import { applySeverities } from '../diagnostics/severities.js';
import { expandFiles, readDocuments, STANDARD_INPUT } from '../disk/data-files.js';
import { closureOf } from '../link/graph.js';
import { Linker } from '../link/linker.js';
import type { Node } from '../link/node.js';
import { entryPointNamed } from '../project/named-schema.js';
import type { Project } from '../project/project.js';
import { isAnnotated } from '../read/classify.js';
import type { DataFormat } from '../read/data-formats.js';
import { assertRoom, SPLIT_IT } from '../read/heap.js';
import type { Parsed } from '../read/text.js';
import { append, cached } from '../spec/collections.js';
import { isObject } from '../spec/json.js';
import { extend } from '../spec/pointer.js';

type Hinted = ValidationError & { hint?: string };

/** A validation error as a diagnostic, with its own fields kept for machines. */
function toDiagnostic(parsed: Parsed, { value: _, parameter: __, ...fields }: Hinted): Diagnostic {
  const { instanceLocation: pointer, cause, message, keyword } = fields;
  // An extra property or item is shown where it stands; a missing one has no place but its object's.
  const atCause = cause !== undefined && !/^(required|depend)/.test(keyword);
  return {
    ...error('invalid-data', message, parsed.locate(atCause ? extend(pointer, cause) : pointer, atCause)),
    pointer,
    ...fields,
  };
}

/** Holds data files against a project's schemas, and counts what it has seen. */
export class DataValidator {
  documents = 0;
  invalid = 0;
  /** About the schemas that have been compiled. */
  readonly warnings: Diagnostic[] = [];
  /** Whether validating may take as much memory again as the data does. */
  private copiesData: boolean;
  private readonly linker: Linker;
  private readonly roots = new Map<Validator, Node>();
  private readonly validators = new Map<string, Validator | Diagnostic[]>();

  constructor(
    private readonly project: Project,
    private readonly settings: Settings,
  ) {
    this.linker = new Linker(project.registry, { payload: settings.payload });
    this.copiesData = convertsData(settings);
  }

  /**
   * The validator for an id, or for a path from a folder.
   * @param locate where the ref was written, for a fault that has no place of its own
   */
  validatorFor(ref: string, folder: string, locate?: () => Details): Validator {
    const key = isLocalPath(ref) ? `${folder}\n${ref}` : ref;
    const found = cached(this.validators, key, () => resultOrFaults(() => this.compile(ref, folder)));
    if (Array.isArray(found)) throw new CatalogError(placed(found, locate));
    return found;
  }

  /**
   * The diagnostics of a file, some documents at a time.
   * @param validators without any, each document has to name its schema
   */
  async *validateFile(file: string, validators: Validator[], format?: DataFormat): AsyncGenerator<Diagnostic[]> {
    const { config, own } = this.project;
    const [shown, folder] = file === STANDARD_INPUT ? ['<stdin>', config.cwd] : [own.shown(file), path.dirname(file)];
    for await (const readings of readDocuments(file, shown, format)) {
      const found = readings.map((reading) =>
        Array.isArray(reading) ? reading : this.judge(reading, validators, folder),
      );
      this.documents += found.length;
      this.invalid += found.filter((each) => each.some(isError)).length;
      yield found.flat();
    }
  }

  private compile(ref: string, folder: string): Validator {
    const root = this.linker.link(entryPointNamed(this.project, ref, folder).place);
    const { schema } = root.place;
    if (root.acceptsAll() && isObject(schema) && !isAnnotated(schema) && !Object.keys(this.settings.keywords).length)
      this.warnings.push(
        warning('unknown-keyword', 'This has no keyword that validates, so all data passes', {
          ...detailsAt(root.place),
          hint: 'Is it the schema that was meant?',
        }),
      );
    this.copiesData ||= closureOf([root]).some((node) => node.keywords.uniqueItems);
    // One error more than is shown tells that there are more.
    const validator = compileNode(root, { ...this.settings, maxErrors: this.settings.maxErrors + 1 });
    this.roots.set(validator, root);
    return validator;
  }

  private errorsOf(parsed: Parsed, given: Validator[], folder: string): Hinted[] {
    const validators = given.length ? given : [this.namedIn(parsed, folder)];
    if (parsed.heapBytes && this.copiesData) assertRoom(2 * parsed.heapBytes, 'Validating it', undefined, SPLIT_IT);
    return validators.flatMap((each) =>
      (each.validate(parsed.value).errors ?? []).map((error) => {
        const hint = hintForError(this.roots.get(each)!, error);
        return hint ? { ...error, hint } : error;
      }),
    );
  }

  private namedIn(parsed: Parsed, folder: string): Validator {
    const { value, schemaComment } = parsed;
    if (isObject(value) && typeof value.$schema === 'string')
      return this.validatorFor(value.$schema, folder, () => parsed.locate('/$schema'));
    if (schemaComment) return this.validatorFor(schemaComment.ref, folder, schemaComment.locate);
    throw failure('unknown-schema', 'The document has no $schema', { hint: 'Add one, or pass --schema <ref>.' });
  }

  private judge(parsed: Parsed, validators: Validator[], folder: string): Diagnostic[] {
    const faults: Diagnostic[] = [];
    const errors = attempt(faults, () => this.errorsOf(parsed, validators, folder)) ?? [];
    const warnings = [...(parsed.warnings ?? []), ...parsed.duplicateKeys()];
    if (!errors.length && !faults.length && !warnings.length) return [];
    const { maxErrors } = this.settings;
    const shown = errors.slice(0, maxErrors).map((each) => toDiagnostic(parsed, each));
    const more = () =>
      warning('limit-exceeded', `The document has more errors than these ${maxErrors}`, {
        file: shown[0]?.file,
        hint: 'Raise --max-errors to see them.',
      });
    return [
      ...applySeverities(this.project.config, warnings),
      ...placed(faults, () => parsed.locate('')),
      ...shown.sort((left, right) => left.line! - right.line!),
      ...(errors.length > maxErrors ? [more()] : []),
    ];
  }
}

/**
 * Each file that the `data` option names, with its validators. A rule that names no file, or no schema, adds to
 * `faults`.
 */
export function filesOfRules(data: DataValidator, rules: DataRule[], faults: Diagnostic[]): Map<string, Validator[]> {
  const files = new Map<string, Validator[]>();
  for (const { glob, ref, folder, locate } of rules) {
    const unmatched: Diagnostic[] = [];
    const matches = expandFiles([glob], folder, unmatched);
    faults.push(...placed(unmatched, () => locate(true)));
    const validator = attempt(faults, () => data.validatorFor(ref, folder, locate));
    for (const file of matches) if (validator && !files.get(file)?.includes(validator)) append(files, file, validator);
  }
  return files;
}
