import type { ContractCoverage, RunResult } from '../run/result.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { testedUrls } from './tested-urls.js';
import { formatDuration } from '../source/duration.js';
import { clip } from './clip.js';
import { describeFailedStep, failedStepsOf, LONGEST_CURL, type FailedStep } from './failed-steps.js';
import { codeBlock, inlineCode, link } from './markdown-text.js';
import { cutSections, firstLines, joinSections, type Section } from './markdown/budget.js';
import { flowTable, historyTables, icons, label, locationTable, metricTable } from './markdown/tables.js';
import { loadSections } from './markdown/load.js';
import { placeOf } from './names.js';
import { underlined } from './terminal/carets.js';
import {
  countFlows,
  countSteps,
  describeCounts,
  describeCoverage,
  diagnosticsOf,
  explanationOf,
  headline,
} from './totals.js';
import { describeComparison } from './comparison.js';
import { describeOrigins } from './origins.js';

export interface MarkdownOptions {
  /** In UTF-8. Failures are the last to be left out. */
  maxBytes?: number;
  /** The address of a line in a file. */
  linkTo?: (file: string, line: number) => string | undefined;
}

const LISTED_OPERATIONS = 50;
const LISTED_PASSES = 200;
/** The part of the size limit that one step may fill. A step with many failed checks would otherwise be left out whole. */
const LARGEST_SHARE = 0.9;

const paragraphs = (...parts: (string | false | undefined)[]): string => `${parts.filter(Boolean).join('\n\n')}\n\n`;

const folded = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;

function opening(result: RunResult): string[] {
  const { flows, status, environment, shard } = result;
  const facts = [
    ...testedUrls(result)
      .slice(0, 10)
      .map((url) => inlineCode(clip(url, 300))),
    environment && `environment ${inlineCode(clip(environment, 100))}`,
    result.location && `location ${inlineCode(clip(result.location, 100))}`,
    shard && `shard ${shard.index}/${shard.total}`,
    !result.load && flows.length > 0 && `flows: ${describeCounts(countFlows(flows))}`,
    !result.load && flows.length > 0 && `steps: ${describeCounts(countSteps(flows))}`,
    formatDuration(result.durationMs),
  ];
  const origins = describeOrigins(result, (origin) => inlineCode(clip(origin, 300))).join(' · ');
  const explanation = explanationOf(result);
  return [
    paragraphs(`## ${icons[status]} ${label(headline(result))}`),
    paragraphs(
      facts.filter(Boolean).join(' · '),
      result.reference && `Compared ${describeComparison(result, (name) => inlineCode(clip(name, 300)))}`,
      origins && `Answers from ${origins}`,
      explanation && codeBlock(clip(explanation, 4000)),
    ),
  ];
}

function entry(title: string, at: Omit<Diagnostic, 'message'>, body: string, { linkTo }: MarkdownOptions): string {
  const place = at.file !== undefined && inlineCode(clip(placeOf(at), 400));
  const url = at.file !== undefined && linkTo?.(at.file, at.line ?? 1);
  const heading = `#### ${at.warn ? '⚠️' : icons.failed} ${label(title)}`;
  return paragraphs(heading, place && url ? link(place, url) : place, body && codeBlock(body));
}

function diagnosticEntry(diagnostic: Diagnostic, options: MarkdownOptions): string {
  const [title = '', ...more] = diagnostic.message.split('\n');
  const lines = [...(underlined(diagnostic) ?? []), ...more, diagnostic.hint ?? ''];
  return entry(title, diagnostic, clip(lines.join('\n').trimEnd(), 4000), options);
}

function coverageEntry(coverage: ContractCoverage): string {
  const unreached = coverage.partial ? [] : coverage.unreached;
  const listed = unreached.slice(0, LISTED_OPERATIONS);
  const more = unreached.length - listed.length;
  const list = [...listed, ...(more > 0 ? [`and ${more} more`] : [])].join('\n');
  const summary = `Contract ${inlineCode(coverage.file)}: ${describeCoverage(coverage)}`;
  return paragraphs(summary, list && folded('Not reached', codeBlock(list)));
}

function sectionsOf(result: RunResult, options: MarkdownOptions, brief: boolean): Section[] {
  const failures = failedStepsOf(result);
  const listsPasses = !brief && countSteps(result.flows).passed <= LISTED_PASSES;
  const failureEntry = (failed: FailedStep): string => {
    const { curl = '' } = failed.step;
    const repeat = !brief && !failed.warn && curl !== '' && curl.length <= LONGEST_CURL;
    const body = brief
      ? firstLines(describeFailedStep(failed, 200), (options.maxBytes ?? Infinity) * LARGEST_SHARE)
      : describeFailedStep(failed, 600);
    const text = entry(failed.title, failed.failures[0], body, options);
    return repeat ? text + paragraphs(folded('Repeat with curl', codeBlock(curl, 'sh'))) : text;
  };
  const entries = (warnings: boolean): string[] => [
    ...diagnosticsOf(result)
      .filter(({ warn = false }) => warn === warnings)
      .map((one) => diagnosticEntry(one, options)),
    ...failures.filter(({ warn }) => warn === warnings).map(failureEntry),
  ];
  return [
    { noun: 'heading', items: opening(result) },
    { noun: 'failure', items: entries(false) },
    ...(result.load
      ? loadSections(result.load)
      : [flowTable(result.flows, (flow) => listsPasses || flow.status === 'failed')]),
    ...(result.locations ? [locationTable(result.locations)] : []),
    { heading: '### Warnings\n\n', noun: 'warning', items: entries(true) },
    ...(result.history ? historyTables(result.history) : [metricTable(result.flows)]),
    { noun: 'contract', items: (result.contracts ?? []).map(coverageEntry) },
  ];
}

/** The run in GitHub-flavoured Markdown, failures first. */
export function renderMarkdown(result: RunResult, options: MarkdownOptions = {}): string {
  const { maxBytes = Infinity } = options;
  const whole = joinSections(sectionsOf(result, options, false));
  if (Buffer.byteLength(whole) <= maxBytes) return whole;
  const { passed, failed } = countFlows(result.flows);
  return cutSections(sectionsOf(result, options, true), maxBytes, [
    ...(passed > 0 ? ['the steps of flows that passed'] : []),
    ...(failed > 0 ? ['curl commands', 'the ends of long values'] : []),
  ]);
}
