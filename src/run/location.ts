import { flowsWithin, namesSetBy, stepsOf } from '../flow/analysis/outline.js';
import type { Flow } from '../flow/flow.js';
import { LOCATION } from '../flow/variables.js';
import type { RunSettings } from './options.js';

/** An import fills this variable with the region that the test had at Runscope, so the run's location replaces it. */
export const RUNSCOPE_REGION = 'runscope_region';

const VENDORS_NAMES = [RUNSCOPE_REGION, 'dynatrace_location'];

/** The run's location, if `name` is what a vendor's scripts call it. */
export const vendorLocation = (name: string, { location }: RunSettings): string | undefined =>
  VENDORS_NAMES.includes(name) ? location : undefined;

/** An import reads these placeholders from the environment, since the vendor's file has no value for them. */
const PLACEHOLDERS: Record<string, string> = { dynatrace: LOCATION, uptrends: 'ServerId' };

/** The run's location, if it stands in for this variable where its definition gives no value. */
export const placeholderLocation = (
  name: string,
  { scriptApi }: Flow,
  { location }: RunSettings,
): string | undefined => (scriptApi && PLACEHOLDERS[scriptApi] === name ? location : undefined);

/** The run's location, if an expression means it by `name`. No variable has that name at the moment. */
export function locationNamed(name: string, flow: Flow, settings: RunSettings): string | undefined {
  if (name !== LOCATION || settings.location === undefined) return vendorLocation(name, settings);
  // A flow that failed to extract its own `location` must not send its cleanup to a URL made of the run's.
  const isOwn = flowsWithin(flow).flatMap(stepsOf).flatMap(namesSetBy).includes(LOCATION);
  return isOwn ? undefined : settings.location;
}
