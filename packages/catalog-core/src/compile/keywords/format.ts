import { INTEGER_FORMATS } from '../../spec/api-formats.js';
import { member } from '../../spec/pointer.js';
import type { AppliedSchema, Check } from '../applied-schema.js';
import { type Code, code, same } from '../code.js';
import { FORMATS } from '../formats.generated.js';
import type { Definition } from './definition.js';

/** The name under which the module of formats exports a check. */
function formatExport(format: string): string {
  return `format_${format.replaceAll('-', '_')}`;
}

function conforms({ unit, node, data }: AppliedSchema, format: string): Code | undefined {
  const { formats } = unit.settings;
  const custom = member(formats, format);
  if (formats === false || typeof custom === 'boolean') return undefined;
  if (custom) return code`${unit.helper('matchesFormat')}(${unit.custom('formats')}[${format}], ${data})`;
  // Unlike the pattern that says it all, this needs no memory for each group of a long text.
  if (format === 'byte' && node.place.resource.dialect.api)
    return code`${data}.length % 4 === 0 && ${unit.pattern('^[A-Za-z0-9+/]*={0,2}$')}.test(${data})`;
  return Object.hasOwn(FORMATS, format)
    ? code`${unit.need({ from: 'formats', name: formatExport(format) })}(${data})`
    : undefined;
}

export const FORMAT: Definition = {
  keywords: ['format'],
  on: 'string',
  steps(applied) {
    const format = applied.node.keywords.format as string;
    const holds = conforms(applied, format);
    return holds ? [{ keyword: 'format', holds, message: () => `must be a valid ${format}` }] : [];
  },
};

export const INTEGER_FORMAT: Definition = {
  keywords: ['format'],
  on: 'number',
  steps({ unit: { settings }, node, data }) {
    const format = node.keywords.format as string;
    const bounds = member(INTEGER_FORMATS, format) as [number, number] | undefined;
    if (
      !bounds ||
      !node.place.resource.dialect.api ||
      !settings.formats ||
      member(settings.formats, format) !== undefined
    )
      return [];
    const holds = code`Number.isInteger(${data}) && ${bounds[0]} <= ${data} && ${data} <= ${bounds[1]}`;
    return [{ keyword: 'format', holds, message: () => `must be a valid ${format}` }];
  },
};

export function customChecks({ unit, node, data }: AppliedSchema): Check[] {
  return unit.customKeywordsOf(node).map((keyword) => {
    const parameter = unit.parameter(node.written(keyword));
    const answer = code`${unit.custom('keywords')}[${keyword}](${data}, ${parameter})`;
    const message = () => code`${unit.helper('messageOr')}(${answer}, ${`must pass the check ${keyword}`})`;
    return { keyword, holds: same(answer, true), message };
  });
}
