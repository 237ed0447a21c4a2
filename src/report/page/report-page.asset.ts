import type { RunResult } from '../../run/result.js';
import { diagnosticsOf, headline } from '../totals.js';
import { contractSection } from './contracts.js';
import { tag } from './dom.js';
import { explorer } from './explorer.js';
import { diagnosticBlock } from './failure.js';
import { header } from './header.js';
import { historySection } from './history.js';
import { onKey } from './keyboard.js';
import { locationSection } from './locations.js';
import { loadSection } from './load.js';
import { pagedList } from './paged.js';

const result = JSON.parse(document.getElementById('result')?.textContent ?? '') as RunResult;
const { flows, history, contracts = [] } = result;
const diagnostics = diagnosticsOf(result);
const key = (name: string): HTMLElement => tag('kbd', '', name);

document.title = `${headline(result)} · Stepgate`;
document.addEventListener('keydown', onKey);
document.body.append(
  header(result),
  tag(
    'main',
    '',
    diagnostics.length > 0 && tag('section', 'diagnostics', pagedList(diagnostics, 'problem', diagnosticBlock)),
    result.locations && flows.length > 0 && locationSection(result.locations),
    result.load && loadSection(result.load),
    flows.length > 0 && explorer(result),
    history && history.flows.length > 0 && historySection(history),
    contracts.length > 0 && contractSection(contracts),
  ),
  tag(
    'footer',
    'note',
    key('/'),
    ' filter ',
    key('j'),
    key('k'),
    ' next and previous row ',
    key('Enter'),
    ' open or close',
  ),
);
