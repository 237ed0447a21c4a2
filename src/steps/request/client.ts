import type { HttpClient } from '../../http/client.js';
import type { FlowContext } from '../../run/context.js';
import { previewUrls } from '../../run/services.js';

/** The client for a step's requests. In a comparison, every message that it sends has to pass the guard. */
export function httpClientFor(context: FlowContext): Promise<Pick<HttpClient, 'send'>> {
  const guard = context.run.comparison?.guardFor(context);
  if (!guard) return sharedClient(context);
  return sharedClient(context).then((client) => ({
    send: (request, options) => client.send({ ...request, guard }, options),
  }));
}

/** The run's client. With preview headers there is one for each set of previews, whose origins alone get them. */
function sharedClient(context: FlowContext): Promise<HttpClient> {
  const { run } = context;
  const { settings, secrets, inputs } = run;
  // Whether a flow has an OAuth token for the reference must not depend on which other flow ran first.
  const { resources } = run.comparison?.isReference ? context : run;
  const headers = settings.withheld ? undefined : settings.previewHeaders;
  const origins = headers ? previewUrls(context).flatMap((url) => URL.parse(url)?.origin ?? []) : [];
  return resources.get(headers ? `http ${origins.join(' ')}` : 'http', async () => {
    const { HttpClient } = await import('../../http/client.js');
    return new HttpClient({
      env: inputs.environment,
      transport: settings.transport,
      originHeaders: headers && { origin: origins, headers },
      holdsSecret: (value) => secrets.withholds(value),
      onCredential: (value, name, supplier) => secrets.infer(name, value, supplier),
    });
  });
}
