import type { Document, Place } from '../catalog/document.js';
import { builtInMetaSchema } from '../catalog/open.js';
import { follow } from '../catalog/resolve.js';
import type { ValidatorSetup } from '../config/validator-setup.js';
import { failure, throwOnError } from '../diagnostics/diagnostic.js';
import { isFile, resolvePath } from '../disk/paths.js';
import { catalogModule, chunkModule } from '../emit/catalog-module.js';
import type { ModuleKey } from '../emit/specifiers.js';
import { ValidatorModules } from '../emit/validator-modules.js';
import { prebuiltModule } from '../output/prebuilt-modules.js';
import { type Inspection, sourceOf } from '../project/inspect.js';
import { entryPointNamed } from '../project/named-schema.js';
import type { Project } from '../project/project.js';
import { encodePath, resolveUri, splitFragment } from '../spec/uri.js';

/** Names a document in a way that tells two versions of a package apart, and holds in the next process too. */
function uriOf(document: Document): string {
  const { scope, path } = sourceOf(document);
  return scope ? scope.keyPrefix + encodePath(path) : document.root.uri;
}

/** The text of every virtual module, for one state of a project. */
export class Modules {
  private readonly validators: ValidatorModules;

  constructor(
    private readonly project: Project,
    private readonly inspection: Inspection,
    private readonly setup: ValidatorSetup,
  ) {
    this.validators = new ValidatorModules(project.registry, setup.settings, uriOf);
  }

  text(key: ModuleKey): string {
    const { project, inspection, validators } = this;
    switch (key[0]) {
      case 'id':
        return validators.entry(this.placeFor(key[1], key[2]));
      case 'file':
        return validators.entry(this.placeInFile(key[1]));
      case 'document':
        return validators.document(this.documentFor(key[1]));
      case 'chunk':
        return chunkModule(this.documentFor(key[1]));
      case 'catalog':
        throwOnError(inspection.diagnostics);
        return catalogModule(
          project.registry,
          inspection.documents,
          inspection.links,
          project.config.lazy ? uriOf : undefined,
        );
      case 'custom':
        return this.setup.customModule;
      default:
        return prebuiltModule(key[0]);
    }
  }

  private placeInFile(ref: string): Place {
    const { project } = this;
    const file = resolvePath(project.config.cwd, splitFragment(ref)[0]);
    // So that its arrival is noticed.
    if (!isFile(file)) project.inputs.add(file);
    return entryPointNamed(project, ref).place;
  }

  /** An import in a dependency's code means what a ref in that dependency would. */
  private placeFor(ref: string, importingPackage?: string): Place {
    const { registry } = this.project;
    const scope = this.project.allScopes().find((each) => each.key === importingPackage);
    const [address, fragment] = splitFragment(ref);
    const resource = scope && registry.inPackages(registry.mapped(resolveUri(address, scope.prefix), scope), { scope });
    return (resource && follow(registry, `#${fragment}`, resource).place) ?? entryPointNamed(this.project, ref).place;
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
