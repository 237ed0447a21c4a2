import type { HttpClient } from '../../http/client.js';
import type { FlowContext } from '../../run/context.js';
import { previewUrls } from '../../run/services.js';

/** The run's client. With preview headers there is one for each set of previews, whose origins alone get them. */
export function httpClientFor(context: FlowContext): Promise<HttpClient> {
  const { run } = context;
  const { settings, secrets, inputs, resources } = run;
  const headers = settings.withheld ? undefined : settings.previewHeaders;
  const origins = headers ? previewUrls(context).flatMap((url) => URL.parse(url)?.origin ?? []) : [];
  return resources.get(`http ${origins.join(' ')}`, async () => {
    const { HttpClient } = await import('../../http/client.js');
    return new HttpClient({
      env: inputs.environment,
      originHeaders: headers && { origin: origins, headers },
      holdsSecret: (value) => secrets.withholds(value),
      onCredential: (value, name, supplier) => secrets.infer(name, value, supplier),
    });
  });
}
