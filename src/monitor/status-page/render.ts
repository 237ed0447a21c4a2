import { createHash } from 'node:crypto';
import { plural } from '../../report/names.js';
import { formatPercentile, formatUptime } from '../../report/trends.js';
import { formatDuration } from '../../source/duration.js';
import { readHistory } from '../history/file.js';
import { WHOLE_RUN } from '../outages.js';
import { countUnlisted, flowStatuses, type FlowStatus, type State, type Watching } from './status.js';
import { STYLE } from './style.js';

const LISTED_OUTAGES = 20;
const STATE_NAMES: Record<State, string> = { up: 'Up', down: 'Down', late: 'Overdue', stale: 'No recent runs' };
/** A day is drawn as down when a smaller share of its runs passed. */
const BAD_DAY = 0.95;

const STYLE_DIGEST = createHash('sha256').update(STYLE).digest('base64');
const POLICY = `default-src 'none'; img-src data:; style-src 'sha256-${STYLE_DIGEST}'; base-uri 'none'; form-action 'none'`;

/** An imported flow can be named after its URL, which the page must not show. */
const userText = (text: string): string =>
  text.replace(/\b[a-z][a-z\d+.-]{0,30}:\/\/\S+/gi, '…').replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

function time(at: string | number): string {
  const iso = new Date(at).toISOString();
  return `<time datetime="${iso}">${iso.slice(0, 10)} ${iso.slice(11, 19)} UTC</time>`;
}

const title = ({ name, location }: FlowStatus): string =>
  `<bdi>${userText(name)}</bdi>${location ? ` <span class="location">from <bdi>${userText(location)}</bdi></span>` : ''}`;

function dayBar(day: FlowStatus['days'][number]): string {
  if (day.runs === 0) return `<i class="none" title="${day.date}: no runs"></i>`;
  const failing = day.passed / day.runs < BAD_DAY ? 'down' : 'partly';
  const figures = `${formatUptime(day)} of ${plural(day.runs, 'run')}, p50 ${formatPercentile(day.p50)}`;
  return `<i class="${day.passed === day.runs ? 'up' : failing}" title="${day.date}: ${figures}"></i>`;
}

const stateLabel = (state: State): string => `<span class="state ${state}">${STATE_NAMES[state]}</span>`;

function table(headings: string[], rows: string[][]): string {
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return `<table><thead>${row('th', headings)}</thead><tbody>${rows.map((cells) => row('td', cells)).join('\n')}</tbody></table>`;
}

function locationTable({ byLocation }: FlowStatus): string {
  const rows = byLocation.map(({ location = '', state, all }) => [
    userText(location),
    stateLabel(state),
    formatUptime(all),
    formatPercentile(all.p50),
    formatPercentile(all.p95),
  ]);
  return rows.length === 0 ? '' : table(['Location', 'State', 'Uptime', 'p50', 'p95'], rows);
}

function card(flow: FlowStatus): string {
  const { state, days, week, all } = flow;
  const figures = [
    ['Uptime, 7 days', formatUptime(week)],
    [`Uptime, ${days.length} days`, formatUptime(all)],
    ['Latency p50', formatPercentile(all.p50)],
    ['Latency p95', formatPercentile(all.p95)],
    ['Last run', time(flow.lastRun)],
  ];
  const badDays = days.filter(({ runs, passed }) => passed < runs).length;
  return `<article>
<header><h3>${title(flow)}</h3>${stateLabel(state)}</header>
<div class="days" role="img" aria-label="${plural(badDays, 'day')} with failures in ${days.length} days">${days.map(dayBar).join('')}</div>
<div class="axis" aria-hidden="true"><span>${days[0]?.date}</span><span>${days.at(-1)?.date}</span></div>
<dl>${figures.map(([name, value]) => `<div><dt>${name}</dt><dd>${value}</dd></div>`).join('')}</dl>
${locationTable(flow)}
</article>`;
}

function outageLength(flow: FlowStatus, since: string, until?: string): string {
  const length = formatDuration(Math.max(0, (until ? Date.parse(until) : flow.lastRun) - Date.parse(since)));
  if (until) return length;
  return flow.state === 'stale' ? `${length}, until its last run` : '<span class="state down">Ongoing</span>';
}

function outageTable(flows: FlowStatus[]): string {
  const rows = flows
    .flatMap((flow) =>
      flow.outages.map((outage) => ({ flow, ...outage, isOpen: !outage.until && flow.state === 'down' })),
    )
    .sort((a, b) => Number(b.isOpen) - Number(a.isOpen) || Date.parse(b.since) - Date.parse(a.since))
    .slice(0, LISTED_OUTAGES)
    .map(({ flow, since, until }) => [title(flow), time(since), outageLength(flow, since, until)]);
  if (rows.length === 0) return '<p>There have been no outages.</p>';
  return table(['Flow', 'Began', 'Lasted'], rows);
}

function headline(flows: FlowStatus[], unlisted: number, couldNotRun: boolean): [State, string] {
  const current = flows.filter(({ state }) => state !== 'stale');
  const down = current.filter(({ state }) => state === 'down').length;
  const late = current.filter(({ state }) => state === 'late').length + unlisted;
  const all = plural(current.length + unlisted, 'check');
  if (down > 0) return ['down', `${down} of ${all} ${down === 1 ? 'is' : 'are'} down`];
  if (couldNotRun) return ['down', 'The checks could not run'];
  if (current.length === 0) return ['stale', 'No runs yet'];
  if (late > 0) return ['late', `${late} of ${all} ${late === 1 ? 'has' : 'have'} no recent result`];
  return ['up', 'All checks are up'];
}

/** One HTML file that loads nothing and runs no script. A history that does not exist yet gives a page without flows. */
export function renderStatusPage(historyFile: string, watching?: Watching): string {
  const now = Date.now();
  const { totals, last } = readHistory(historyFile, now);
  const flows = flowStatuses(totals.allSeries, now, watching);
  const couldNotRun = last?.outages.some(({ key }) => key === WHOLE_RUN) ?? false;
  const [state, heading] = headline(flows, countUnlisted(flows, watching), couldNotRun);
  const sections = `<h2>Flows</h2>\n${flows.map(card).join('\n')}\n<h2>Recent outages</h2>\n${outageTable(flows)}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Status: ${heading}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<main>
<h1 class="${state}">${heading}</h1>
${last ? `<p>As of the last run, at ${time(last.at)}.</p>` : ''}
${flows.length > 0 ? sections : ''}
</main>
</body>
</html>
`;
}
