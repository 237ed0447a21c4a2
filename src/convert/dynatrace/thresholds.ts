import type { DataNode } from '../../data/data-node.js';
import type { DraftFlow } from '../draft/flow.js';
import { code } from '../draft/text.js';

/** A slow run is a problem to Dynatrace and not an outage, so these only warn. */
export function addThresholds(flow: DraftFlow, settings: DataNode): void {
  for (const threshold of settings.get('enabled').flag ? settings.get('thresholds').items : []) {
    const limit = threshold.get('valueMs').number;
    const isTotal = threshold.get('type').text === 'TOTAL';
    const number = isTotal ? flow.steps.length === 1 && 1 : threshold.get('requestIndex').number;
    const step = number ? flow.steps[number - 1] : undefined;
    if (step && limit) step.assert.push({ that: code`duration <= ${limit}`, warn: true });
    else if (limit !== 0)
      flow.note(threshold, 'This loading time threshold is left out: assert "duration" in the steps');
  }
}
