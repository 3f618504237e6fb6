import type { ValidationError } from '../compile/validator.js';
import { nearest } from '../diagnostics/suggest.js';
import { inPlaceClosure } from '../link/graph.js';
import { propertyNamesIn } from '../link/members.js';
import { isInPlace, type Node } from '../link/node.js';
import { isObject } from '../spec/json.js';
import { tokensOf } from '../spec/pointer.js';

/** The schemas on the way to an error's keyword that apply to the same value as the last of them. */
function schemasOf(root: Node, { keywordLocation }: ValidationError): Node[] {
  const tokens = tokensOf(keywordLocation);
  let nodes = [root];
  for (let index = 0; index < tokens.length - 1; ) {
    const last = nodes.at(-1)!;
    const node = last.isImplied ? last.edges[1]!.node : last;
    const edge = node.edges.find(
      ({ keyword, key }) => keyword === tokens[index] && (key === undefined || `${key}` === tokens[index + 1]),
    );
    if (!edge) break;
    index += edge.key === undefined ? 1 : 2;
    nodes = isInPlace(edge.keyword) ? [...nodes, edge.node] : [edge.node];
  }
  return nodes;
}

/** "Did you mean …?" for a value that is nearly one of those allowed, or a name that is nearly a declared one. */
export function hintForError(root: Node, error: ValidationError): string | undefined {
  const { keyword, value, cause, parameter } = error;
  const meant = (text: string, candidates: unknown[]) =>
    nearest(
      text,
      candidates.filter((each): each is string => typeof each === 'string' && each !== text),
      Math.min(3, Math.ceil(text.length / 4)),
    );
  const question = (found: string | undefined) => found && `Did you mean ${JSON.stringify(found)}?`;

  if (typeof value === 'string') {
    if (keyword === 'enum' || keyword === 'const') return question(meant(value, [parameter].flat()));
    const isChoice = keyword === 'anyOf' || keyword === 'oneOf';
    return isChoice
      ? question(
          meant(
            value,
            inPlaceClosure(schemasOf(root, error).slice(-1)).flatMap((node) => node.values() ?? []),
          ),
        )
      : undefined;
  }
  if (!isObject(value) || typeof cause !== 'string') return undefined;
  const nodes = schemasOf(root, error);
  if (/^(required|depend)/.test(keyword)) {
    const declared = new Set(propertyNamesIn(inPlaceClosure(nodes)));
    const written = meant(
      cause,
      Object.keys(value).filter((name) => !declared.has(name)),
    );
    return written && `Did you mean it by ${JSON.stringify(written)}?`;
  }
  const own = keyword === 'additionalProperties' ? nodes.slice(-1) : inPlaceClosure(nodes.slice(-1));
  const names =
    keyword === 'propertyNames'
      ? inPlaceClosure(
          nodes
            .at(-1)!
            .edgesOf(keyword)
            .map((edge) => edge.node),
        ).flatMap((node) => node.values() ?? [])
      : propertyNamesIn(own);
  return question(
    meant(
      cause,
      names.filter((name) => !Object.hasOwn(value, `${name}`)),
    ),
  );
}
