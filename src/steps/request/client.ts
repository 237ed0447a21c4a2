import type { HttpClient } from '../../http/client.js';
import type { FlowContext } from '../../run/context.js';

/** The run's client. With preview headers there is one for each base URL's origin, which alone gets them. */
export function httpClientFor({ run, home = '' }: FlowContext): Promise<HttpClient> {
  const { settings, secrets, inputs, resources } = run;
  const headers = settings.withheld ? undefined : settings.previewHeaders;
  const origin = headers && URL.parse(home)?.origin;
  return resources.get(`http ${origin}`, async () => {
    const { HttpClient } = await import('../../http/client.js');
    return new HttpClient({
      env: inputs.environment,
      originHeaders: headers && origin ? { origin, headers } : undefined,
      holdsSecret: (value) => secrets.holds(value),
      onCredential: (value, name) => secrets.infer(name, value),
    });
  });
}
