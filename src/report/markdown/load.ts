import type { LoadResult } from '../../run/load.js';
import { loadFacts, loadTable } from '../load.js';
import type { Section } from './budget.js';
import { label } from './tables.js';

const row = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;

export function loadSections(load: LoadResult): Section[] {
  const [heading = [], ...rows] = loadTable(load);
  return [
    { noun: 'figure', items: loadFacts(load).map(([name, value]) => `- **${name}:** ${label(value)}\n`) },
    {
      heading: row(heading) + row(heading.map((_, column) => (column === 0 ? '---' : '--:'))),
      noun: 'table row',
      items: rows.map((cells) => row(cells.map(label))),
    },
  ];
}
