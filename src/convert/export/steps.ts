import { withDefaults, type Defaults } from '../../flow/defaults.js';
import type { Step, StepOf } from '../../flow/steps/step.js';
import type { WrittenExpression } from '../../flow/written.js';
import { ANY_RESULT } from '../runscope/steps.js';
import { comparisonsOf, exportChecks } from './checks.js';
import { Unfit } from './losses.js';
import { exportRequest } from './request.js';
import type { Exporting } from './tests.js';
import { runscopeText, templateText, valueText } from './text.js';

export type RunscopeStep = Record<string, unknown>;

const LONGEST_PAUSE_SECONDS = 180;

const REQUEST_SETTINGS = ['timeout', 'maxResponseSize', 'proxy'] as const;

/** What is set for a whole test, so that a step or a group cannot differ. */
const TEST_SETTINGS = ['tls', 'cookies', 'http2', 'continueOnFailure'] as const;

export function exportSteps(steps: Step[], defaults: Defaults, exporting: Exporting): RunscopeStep[] {
  return steps.flatMap((step) => {
    const { losses } = exporting;
    const own: Defaults =
      step.kind === 'group'
        ? { ...step.defaults, ...step }
        : step.kind === 'request'
          ? step
          : { retry: step.retry, continueOnFailure: step.continueOnFailure };
    for (const key of [...TEST_SETTINGS, 'retry'] as const)
      if (own[key] !== undefined) losses.cannotHold(step.at, `"${key}" on a step`);
    const exported = losses.attempt(step.at, 'so this step is left out', () => {
      if (step.forEach) throw new Unfit('"forEach"');
      const inner =
        step.kind === 'group'
          ? exportSteps(step.steps, withDefaults(defaults, step.defaults ?? {}), exporting)
          : [exportLeaf(step, defaults, exporting)];
      return within('conditional-loop', step.while, within('condition', step.if, inner));
    });
    const isOwn = step.kind !== 'group' || step.if !== undefined || step.while !== undefined;
    const note = [step.name?.at.text.replaceAll('{{ "{{" }}', '{{'), step.description].filter(Boolean).join('\n');
    return (exported ?? []).map((each) => ({ ...each, ...(isOwn && { note }), ...(step.skip && { skipped: true }) }));
  });
}

/** A condition holds one comparison, so `and` nests several. */
function within(type: string, condition: WrittenExpression | undefined, steps: RunscopeStep[]): RunscopeStep[] {
  const comparisons = condition ? comparisonsOf(condition.parsed) : [];
  if (type !== 'condition' && comparisons.length > 1) throw new Unfit('a loop with several conditions');
  return comparisons.reduceRight((inner, { subject, comparison, value }) => {
    const left = subject.kind === 'call' && subject.name === 'parseJson' ? (subject.args[0] ?? subject) : subject;
    return [
      {
        step_type: type,
        left_value: runscopeText(left),
        comparison,
        right_value: value === null ? null : String(value),
        steps: inner,
      },
    ];
  }, steps);
}

function exportLeaf(step: Exclude<Step, { kind: 'group' }>, defaults: Defaults, exporting: Exporting): RunscopeStep {
  const { losses, flow } = exporting;
  switch (step.kind) {
    case 'request':
      return requestStep(withDefaults(defaults, step), exporting);
    case 'wait': {
      const duration = Math.min(Math.max(1, Math.ceil((step.wait ?? 0) / 1000)), LONGEST_PAUSE_SECONDS);
      if (duration * 1000 !== step.wait)
        losses.cannotHold(step.at, 'this length of pause', `so it lasts ${duration} s`);
      return { step_type: 'pause', duration };
    }
    case 'use': {
      const id = exporting.idOf(flow.subFlows.get(step.path) ?? flow);
      losses.add(
        step.at,
        `Once ${id}.json is imported, put its id in this subtest step; of its variables only extracted ones come back`,
      );
      const assert = step.assert?.filter(({ text }) => text !== ANY_RESULT);
      const { assertions, variables } = exportChecks({ ...step, assert }, losses);
      if (assert?.length === step.assert?.length && !assertions.some(({ property }) => property === 'result'))
        assertions.push({ source: 'response_json', property: 'result', comparison: 'equal', value: 'pass' });
      const params = (step.with ?? []).map(({ name, value }) => ({ name: name.text, value: valueText(value) }));
      return { step_type: 'subtest', test_uuid: id, use_parent_environment: true, params, assertions, variables };
    }
    case 'receive':
      if (step.when) losses.cannotHold(step.at, '"when"');
      return {
        step_type: 'inbound',
        token: step.receive?.text,
        ...exportChecks(step, losses),
        scripts: exporting.codeOf(step.after),
      };
    case 'ghostInspector': {
      const { test, startUrl, parameters } = step.ghostInspector ?? {};
      if (parameters) losses.cannotHold(step.at, '"parameters"');
      const start = { is_custom_start_url: startUrl !== undefined, start_url: startUrl && templateText(startUrl) };
      return {
        step_type: 'ghost-inspector',
        test_id: test && templateText(test),
        ...start,
        ...exportChecks(step, losses),
        scripts: exporting.codeOf(step.after),
      };
    }
    default:
      throw new Unfit(`a "${step.kind}" step`);
  }
}

function requestStep(step: StepOf<'request'>, exporting: Exporting): RunscopeStep {
  const { losses } = exporting;
  const request = exportRequest(step, exporting);
  const { assertions, variables } = exportChecks(step, losses);
  const pinsStatus = assertions.some(
    ({ source, comparison }) => source === 'response_status' && /^equal|less/.test(comparison),
  );
  // In a flow an error status fails by itself.
  if (!step.allowErrorStatus && !pinsStatus)
    assertions.unshift({ source: 'response_status', comparison: 'is_less_than', value: 400 });
  if (step.stream) losses.cannotHold(step.stream.at, '"stream"');
  for (const key of REQUEST_SETTINGS) if (step[key] !== undefined) losses.cannotHold(step.at, `"${key}"`);
  const expectsRedirect = assertions.some(
    ({ source, value }) => source === 'response_status' && /^3\d\d$/.test(String(value)),
  );
  if (step.followRedirects === false && !expectsRedirect) losses.cannotHold(step.at, '"followRedirects"');
  return {
    step_type: 'request',
    ...request,
    assertions,
    variables,
    before_scripts: exporting.codeOf(step.before),
    scripts: exporting.codeOf(step.after),
  };
}
