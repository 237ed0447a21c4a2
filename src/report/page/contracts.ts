import type { ContractCoverage } from '../../run/result.js';
import { describeCoverage } from '../totals.js';
import { fill, tag } from './dom.js';
import { icon } from './icon.js';

function coverageCard(coverage: ContractCoverage): HTMLElement {
  const operations = [
    // A run of some flows was never meant to reach every operation.
    ...(coverage.partial ? [] : coverage.unreached).map((name) =>
      tag('li', '', icon('skipped'), tag('code', '', name), tag('span', 'note', 'not reached')),
    ),
    ...coverage.reached.map((name) => tag('li', '', icon('passed'), tag('code', '', name))),
  ];
  const list = Object.assign(fill(tag('ul', 'assertions operations'), operations), { tabIndex: 0 });
  return tag('article', 'card', tag('h3', '', coverage.file), tag('p', 'note', describeCoverage(coverage)), list);
}

export function contractSection(contracts: ContractCoverage[]): HTMLElement {
  return tag(
    'section',
    'cards',
    tag('h2', '', 'Contract coverage'),
    tag('div', 'list', ...contracts.map(coverageCard)),
  );
}
