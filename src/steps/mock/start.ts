import type { ValueObject } from '../../expression/value.js';
import { isPort, MOCKS, type Mock } from '../../flow/mock/mocks.js';
import type { Named } from '../../flow/shapes/collections.js';
import { Inbox } from './inbox.js';
import { LOOPBACK, MockServer } from './server.js';
import { Fault, messageOf } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import type { FlowContext } from '../../run/context.js';
import { answerRequest } from './answer.js';
import { addressesIn, inboxes } from './running.js';
import { scopeOf } from '../../run/scope.js';
import { defineFailedAgain } from '../../run/start.js';
import { writtenText } from '../../run/written.js';

interface Served {
  address: ValueObject;
  /** Whose variables the routes see. */
  context: FlowContext;
  close(): Promise<void>;
}

/** Serves the flow's mocks until its job ends. A sub-flow that is used again finds its own still running. */
export async function startMocks(context: FlowContext): Promise<void> {
  for (const mock of context.flow.mocks ?? []) {
    const served = await context.resources.get(mock, () => serve(mock, context));
    served.context = context;
    context.variables.define(MOCKS, { ...addressesIn(context), [mock.name.text]: served.address });
  }
  await defineFailedAgain(context);
}

async function serve({ name, value: mock }: Named<Mock>, context: FlowContext): Promise<Served> {
  const scope = scopeOf(context);
  const host = (mock.host && (await writtenText(mock.host, scope)).trim()) || LOOPBACK;
  const port = mock.port ? (await writtenText(mock.port, scope)).trim() : '0';
  const portPlace = locate(mock.port?.at ?? mock.host?.at ?? name);
  if (!isPort(port)) throw new Fault(`"port" must be a whole number from 0 to 65535, and is "${port}"`, portPlace);
  const publicUrl = mock.publicUrl && (await writtenText(mock.publicUrl, scope)).trim().replace(/\/+$/, '');
  if (mock.publicUrl && !/^https?:\/\/./i.test(publicUrl ?? '')) {
    throw new Fault(
      `"publicUrl" must start with http:// or https://, and is "${publicUrl}"`,
      locate(mock.publicUrl.at),
    );
  }

  const inbox = new Inbox();
  const server = new MockServer(async (message, body) => {
    const { answer, call } = await answerRequest(mock.routes ?? [], message, body, served.context);
    inbox.add(call);
    return answer;
  });
  const served: Served = { address: {}, context, close: () => server.close() };
  const local = await server.listen(host, Number(port)).catch((error: unknown) => {
    const hint = 'Flows run side by side: give those that share a port the same "serial" group.';
    const message = `The mock "${name.text}" did not start. ${messageOf(error)}`;
    throw new Fault(message, { ...portPlace, hint: message.includes('in use') ? hint : undefined });
  });
  served.address = { url: publicUrl ?? local.url, localUrl: local.url, port: local.port };
  inboxes.set(served.address, inbox);
  return served;
}
