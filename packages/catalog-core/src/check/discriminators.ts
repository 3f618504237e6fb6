import { detailsAt, type Place } from '../catalog/document.js';
import { attempt, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { uncheckedTagsOf } from '../link/discriminator.js';
import type { Linker } from '../link/linker.js';
import { groupBy } from '../spec/collections.js';
import { andOthers } from './references.js';

interface UncheckedTag {
  /** The first alternative that lets any tag pass. */
  place: Place;
  name: string;
  values: string[];
}

function uncheckedTagsAt(place: Place, linker: Linker): UncheckedTag[] {
  const node = attempt([], () => linker.link(place));
  if (!node) return [];
  return ['anyOf', 'oneOf'].flatMap((keyword) => {
    const edges = node.edgesOf(keyword);
    const tags = uncheckedTagsOf(node, edges);
    const index = tags?.values.findIndex(Boolean) ?? -1;
    return tags && index >= 0 ? { place: edges[index]!.node.place, name: tags.name, values: tags.values[index]! } : [];
  });
}

/** Warns, once for each file, where a type has the tag that a discriminator gives, and no keyword holds data to it. */
export function checkDiscriminators(choices: Place[], linker: Linker): Diagnostic[] {
  const unchecked = choices.flatMap((place) => uncheckedTagsAt(place, linker));
  return [...groupBy(unchecked, ({ place }) => place.resource.document).values()].map((group) => {
    const [{ place, name, values }] = group as [UncheckedTag];
    const others = andOthers(
      group.map((each) => each.place),
      'choices',
    );
    return warning(
      'ignored-keyword',
      `A discriminator validates nothing, so this alternative takes any ${JSON.stringify(name)}, though its type does not${others}`,
      {
        ...detailsAt(place),
        hint: `In the schema that it refers to, give that property "enum": ${JSON.stringify(values)}.`,
      },
    );
  });
}
