import { countFlows } from '../report/totals.js';
import type { RunResult } from '../run/result.js';

interface Output {
  description: string;
  value: (result: RunResult, reportDir: string) => string | number;
}

/** Every output. Tests hold action.yml and the manual to this table. */
export const OUTPUTS: Record<string, Output> = {
  result: { description: '`passed`, `failed`, `skipped` or `error`.', value: ({ status }) => status },
  url: { description: 'The base URL that was tested.', value: ({ baseUrl = '' }) => baseUrl },
  passed: { description: 'How many flows passed.', value: ({ flows }) => countFlows(flows).passed },
  failed: { description: 'How many flows failed.', value: ({ flows }) => countFlows(flows).failed },
  skipped: { description: 'How many flows were skipped.', value: ({ flows }) => countFlows(flows).skipped },
  'report-dir': {
    description: 'A folder that holds `report.json`, `junit.xml`, `report.html` and, with `start`, `app.log`.',
    value: (_, reportDir) => reportDir,
  },
};
