import { flowsWithin, scriptsOf } from '../../flow/analysis/outline.js';
import type { Flow } from '../../flow/flow.js';
import type { Assignment } from '../../load/generator.js';
import { hasUsers, peakOf } from '../../load/stages.js';
import { CHAI_CALL } from '../../sandbox/warm-up.js';

/** As many as the sandbox uses while no script is slow. */
const MOST_SCRIPT_THREADS = 10;
/** A guess, which tells how many journeys overlap at a rate. */
const JOURNEY_SECONDS = 0.2;

/** Loads and starts what the first journeys need, so that this does not count as their time. */
export async function warmUp(flows: Flow[], { stages, share }: Assignment): Promise<void> {
  await Promise.all([import('../../http/client.js'), import('../../http/connection/undici.js')]);
  const scripted = flows.flatMap((flow) => flowsWithin(flow)).filter((flow) => scriptsOf(flow).length > 0);
  if (!scripted[0]) return;
  const [{ startThreads }] = await Promise.all([
    import('../../sandbox/thread.js'),
    import('../../steps/script/flow.js'),
  ]);
  const level = peakOf(stages.slice(0, 1)) / share.total;
  const overlapping = Math.ceil(hasUsers(stages) ? level : level * JOURNEY_SECONDS + 1);
  const withChai = scripted.flatMap(scriptsOf).some(({ code }) => CHAI_CALL.test(code));
  await startThreads(scripted[0].scriptApi ?? 'runscope', withChai, Math.min(overlapping, MOST_SCRIPT_THREADS));
}
