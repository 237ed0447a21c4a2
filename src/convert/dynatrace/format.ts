import { parseJsonData } from '../../data/json.js';
import type { DataNode } from '../../data/data-node.js';
import { Fault } from '../../source/fault.js';
import { DraftFlow } from '../draft/flow.js';
import { unpacked } from '../embedded-json.js';
import type { Format } from '../format.js';
import { noteSettings } from '../monitors/leftovers.js';
import { withoutUnreadable } from '../monitors/unreadable.js';
import { hasSlots, quoteSlots, variableReader } from './placeholders.js';
import { stepOf } from './request.js';
import { addThresholds } from './thresholds.js';

const REQUEST_MARKS = ['validation', 'constraints', 'configuration', 'preProcessingScript', 'postProcessingScript'];
const MONITOR_KEYS =
  'entityId name description type createdFrom enabled version script requests steps configuration cookies';

/** A whole monitor has a second list of requests, with names only. The settings API wraps the script in `value`. */
const scriptOf = (monitor: DataNode): DataNode =>
  monitor.has('script') || monitor.has('value') ? unpacked(monitor.either('script', 'value')) : monitor;

const requestsOf = (monitor: DataNode): readonly DataNode[] => scriptOf(monitor).either('requests', 'steps').items;

const monitorsIn = (root: DataNode): readonly DataNode[] =>
  root.kind === 'map' && root.either('monitors', 'items').filled
    ? root.either('monitors', 'items').items
    : root.oneOrMany;

function isHttpMonitor(monitor: DataNode): boolean {
  const isVersioned = /^1(\.0)?$/.test(scriptOf(monitor).get('version').text) && scriptOf(monitor).has('requests');
  const isMarked = (request: DataNode): boolean =>
    isVersioned || monitor.get('type').text === 'HTTP' || REQUEST_MARKS.some((key) => request.has(key));
  return requestsOf(monitor).some((request) => request.has('url') && isMarked(request));
}

const isBrowserMonitor = (monitor: DataNode): boolean =>
  monitor.get('type').text === 'BROWSER' && monitor.has('script');

export const dynatrace: Format = {
  name: 'Dynatrace',
  recognises: (root) => monitorsIn(root).some((monitor) => isHttpMonitor(monitor) || isBrowserMonitor(monitor)),
  read(root, context) {
    const flows = monitorsIn(root).flatMap((monitor) => {
      if (isHttpMonitor(monitor)) return flowOf(monitor, context.fileTitle);
      context.warn(
        monitor,
        `"${monitor.get('name').text}" is left out: of Dynatrace's monitors, only HTTP ones are read`,
      );
      return [];
    });
    return withoutUnreadable(flows);
  },
  parseLoosely(file) {
    try {
      const root = parseJsonData(file, quoteSlots(file.text));
      return monitorsIn(root).some(isHttpMonitor) ? root : undefined;
    } catch (error) {
      if (error instanceof Fault) return undefined;
      throw error;
    }
  },
};

function flowOf(monitor: DataNode, fileTitle: string): DraftFlow {
  const name = monitor.get('name').text;
  const flow = new DraftFlow(monitor, name && !hasSlots(name) ? name : fileTitle);
  flow.description = monitor.get('description').text;
  const requests = requestsOf(monitor);
  const read = variableReader(requests);
  const shared = scriptOf(monitor).get('configuration');
  const cookies = [monitor, shared].flatMap((owner) => owner.get('cookies').items);
  flow.steps = requests.map((request) => stepOf(request, { shared, cookies, read }));
  flow.keys.scriptApi = 'dynatrace';
  addThresholds(flow, monitor.get('anomalyDetection', 'loadingTimeThresholds'));
  noteSettings(flow, monitor, `${MONITOR_KEYS} value`);
  return flow;
}
