import { times, US } from './measure.js';

const [WIDTH, LABELS, LONGEST, LINE] = [720, 140, 500, 24];

/** Bar charts, one below the other, as SVG. */
export function drawCharts(charts) {
  const parts = [];
  let y = 8;
  for (const { title, bars } of charts) {
    y += LINE;
    parts.push(`<text x="16" y="${y}" font-weight="600">${title}</text>`);
    const largest = Math.max(...bars.map(([, value]) => value));
    for (const [name, value] of bars) {
      y += LINE;
      const length = Math.max(1, Math.round((value / largest) * LONGEST));
      parts.push(
        `<text x="${LABELS - 10}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${length}" height="17" rx="3" fill="${name === US ? '#3151d3' : '#b4bccb'}"/>`,
        `<text x="${LABELS + length + 8}" y="${y}">${times(value)}</text>`,
      );
    }
    y += LINE / 2;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 8}" font-family="system-ui, sans-serif" font-size="14" fill="#1c2430">
<title>Schema Catalog and its peers</title>
<rect width="100%" height="100%" fill="white"/>
${parts.join('\n')}
</svg>
`;
}
