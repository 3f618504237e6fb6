import { placeBelow } from '../catalog/description-places.js';
import { type Document, placeOf } from '../catalog/document.js';
import { builtInMetaSchema } from '../catalog/open.js';
import { setupFrom, type ValidatorSetup } from '../config/validator-setup.js';
import { failure, throwOnError } from '../diagnostics/diagnostic.js';
import { resolvePath } from '../disk/paths.js';
import { catalogModule, chunkModule } from '../emit/catalog-module.js';
import type { ModuleKey } from '../emit/specifiers.js';
import { ValidatorModules } from '../emit/validator-modules.js';
import { prebuiltModule } from '../output/prebuilt-modules.js';
import type { Package } from '../packages/package-graph.js';
import { validatorOptionsOf } from '../packages/package-validator.js';
import { type Inspection, sourceOf } from '../project/inspect.js';
import { entryPointNamed } from '../project/named-schema.js';
import type { Project } from '../project/project.js';
import { placeSeenBy } from '../project/schema-imports.js';
import { cached } from '../spec/collections.js';
import { equal } from '../spec/json.js';
import { decode, encodePath, splitFragment } from '../spec/uri.js';

/** Names a document in a way that tells two versions of a package apart, and holds in the next process too. */
function uriOf(document: Document): string {
  const { scope, path } = sourceOf(document);
  return scope ? scope.keyPrefix + encodePath(path) : document.root.uri;
}

/** What makes validators with one set of options. */
interface Generator {
  setup: ValidatorSetup;
  validators: ValidatorModules;
}

/** The text of every virtual module, for one state of a project. */
export class Modules {
  private readonly own: Generator;
  private readonly others = new Map<string, Generator>();

  constructor(
    private readonly project: Project,
    private readonly inspection: Inspection,
    setup: ValidatorSetup,
  ) {
    this.own = { setup, validators: new ValidatorModules(project.registry, setup.settings, uriOf) };
  }

  text(key: ModuleKey): string {
    const { project, inspection } = this;
    const { setup, validators } = this.generatorFor(key[2]);
    switch (key[0]) {
      case 'id':
        return validators.entry(placeSeenBy(project, this.packageAt(key[2]), key[1]));
      case 'file':
        return validators.entry(entryPointNamed(project, key[1]).place);
      case 'document':
        return validators.shared(
          placeBelow(placeOf(this.documentFor(splitFragment(key[1])[0]).root), decode(splitFragment(key[1])[1])),
        );
      case 'chunk':
        return chunkModule(this.documentFor(key[1]), inspection.excerpts);
      case 'catalog':
        throwOnError(inspection.diagnostics);
        return catalogModule(project.registry, inspection, project.config.lazy ? uriOf : undefined);
      case 'custom':
        return setup.customModule;
      default:
        return prebuiltModule(key[0]);
    }
  }

  private packageAt(folder: string | undefined): Package | undefined {
    const { config, dependencies } = this.project;
    return folder === undefined ? undefined : dependencies.graph.at(resolvePath(config.cwd, folder));
  }

  /**
   * An import in another package is compiled as that package asks. Where that is as the project does, they share their
   * code.
   */
  private generatorFor(folder: string | undefined): Generator {
    if (folder === undefined) return this.own;
    return cached(this.others, folder, () => {
      const { config, registry, inputs } = this.project;
      const setup = setupFrom(validatorOptionsOf(this.packageAt(folder)!, config.cwd, inputs));
      if (!config.validator?.module && equal(setup, this.own.setup)) return this.own;
      return { setup, validators: new ValidatorModules(registry, setup.settings, uriOf, folder) };
    });
  }

  private documentFor(uri: string): Document {
    const { registry } = this.project;
    const scope = this.project.allScopes().find((each) => uri.startsWith(each.keyPrefix));
    const source = scope?.file(uri, 'open');
    const document = source ? registry.open(source) : builtInMetaSchema(uri)?.document;
    if (document) return document;
    throw failure('missing-file', `${uri} is no longer among the schemas`);
  }
}
