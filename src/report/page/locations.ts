import type { LocationTable } from '../../run/result.js';
import { describeLocations, locationRows } from '../location-table.js';
import { fill, tag } from './dom.js';
import { icon } from './icon.js';

export function locationSection(locations: LocationTable): HTMLElement {
  const heading = tag('tr', '', ...['Flow', ...locations.names].map((name) => tag('th', '', name)));
  const rows = locationRows(locations).map(({ title, cells }) =>
    tag(
      'tr',
      '',
      tag('td', '', title),
      ...cells.map(({ status, text }) => tag('td', '', text, ' ', status && icon(status))),
    ),
  );
  const card = tag('article', 'card', fill(tag('table', ''), [heading, ...rows]));
  card.style.overflowX = 'auto';
  return tag('section', 'cards', tag('h2', '', describeLocations(locations)), card);
}
