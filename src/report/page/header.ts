import type { RunResult } from '../../run/result.js';
import { formatDuration } from '../../source/duration.js';
import { testedUrls } from '../tested-urls.js';
import { countFlows, countSteps, describeCounts, explanationOf, headline, type Counts } from '../totals.js';
import { button, localTime, pairs, tag, type Child } from './dom.js';
import { icon } from './icon.js';
import { describeComparison } from '../comparison.js';
import { describeOrigins } from '../origins.js';

function meter(counts: Counts): HTMLElement {
  const parts = Object.entries(counts).map(([status, count]) => {
    const part = tag('span', status);
    part.style.flexGrow = String(count);
    return count > 0 && part;
  });
  return tag('span', '', describeCounts(counts), tag('span', 'meter', ...parts));
}

function themeSwitch(): HTMLElement {
  let dark = matchMedia('(prefers-color-scheme: dark)').matches;
  const label = (): string => (dark ? 'Light theme' : 'Dark theme');
  return button(label(), (self) => {
    dark = !dark;
    document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
    self.textContent = label();
  });
}

export function header(result: RunResult): HTMLElement {
  const { status, flows, environment, shard } = result;
  const facts: [string, Child][] = [
    ['Flows', !result.load && flows.length > 0 && meter(countFlows(flows))],
    ['Steps', !result.load && flows.length > 0 && meter(countSteps(flows))],
    ['Time', formatDuration(result.durationMs)],
    ['Started', localTime(result.startedAt)],
    ['Compared', describeComparison(result)],
    ['Answers from', describeOrigins(result).join(', ')],
    ['Environment', environment],
    ['Location', result.location],
    ['Shard', shard && `${shard.index} of ${shard.total}`],
  ];
  const explanation = explanationOf(result);
  return tag(
    'header',
    '',
    tag(
      'div',
      'masthead',
      tag('span', 'brand', 'Stepgate'),
      tag('span', 'aside', testedUrls(result).join(', ')),
      themeSwitch(),
    ),
    tag('h1', '', icon(status), tag('span', '', headline(result))),
    explanation && tag('p', 'sentence', explanation),
    pairs(
      facts.filter(([, value]) => value),
      'facts',
    ),
  );
}
