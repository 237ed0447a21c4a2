import type { DataNode } from '../../data/data-node.js';
import type { Format } from '../format.js';
import { recordingFlow } from '../recording/flow.js';
import { fillFilteredValues } from './filtered.js';
import { exchangeOf } from './interaction.js';

/** VCR 1 and php-vcr write the bare list. */
const listIn = (root: DataNode): DataNode =>
  root.kind === 'list' ? root : root.either('http_interactions', 'interactions');

export const vcr: Format = {
  name: 'VCR',
  recognises(root) {
    const [first] = listIn(root).items;
    if (!first) return root.get('http_interactions').kind === 'list';
    // A Pact file has interactions too, with a path and no host.
    return first.has('response') && first.get('request').either('uri', 'url', 'host').text !== '';
  },
  read(root, context) {
    const flow = recordingFlow(root, listIn(root).items.map(exchangeOf), context);
    fillFilteredValues(flow);
    return { flows: [flow] };
  },
};
