import { toJson } from '../../expression/json.js';
import { decodable } from '../../expression/undecodable.js';
import type { Value } from '../../expression/value.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { Header, HttpRequest, OpenConnection } from '../../http/exchange.js';
import { withFallbacks } from '../../http/headers.js';
import type { FlowContext } from '../../run/context.js';
import type { StepEnd } from '../../run/features.js';
import { scopeOf } from '../../run/scope.js';
import type { StepRecord } from '../../run/step-record.js';
import type { Problem } from '../../run/verify.js';
import { writtenText, writtenValue } from '../../run/written.js';
import { now } from '../../source/clock.js';
import { formatDuration } from '../../source/duration.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { keepChannel, type Channel } from '../channel/channel.js';
import { MessageQueue } from '../channel/queue.js';
import { graphqlText } from '../request/body.js';
import { notOpened, type Reading } from '../request/reading.js';
import { runRequest } from '../request/run.js';
import { GRAPHQL_PROTOCOL, Subscription } from './graphql.js';
import { Handshake, PROTOCOL_HEADER } from './handshake.js';
import { WebSocketConnection } from './socket.js';

type WebSocketStep = StepOf<'websocket'>;

interface Operation {
  text: string;
  params?: Value;
}

/** The handshake is a GET request, with all that a request has. */
export async function runWebSocket(step: WebSocketStep, record: StepRecord, context: FlowContext): Promise<StepEnd> {
  // A contract describes no WebSocket, and the handshake has no body for a snapshot.
  const handshake = {
    ...step,
    kind: 'request',
    verb: 'GET',
    graphql: undefined,
    contract: false,
    snapshot: undefined,
  } as const;
  try {
    return await runRequest(handshake, record, context, await readingOf(step, context));
  } finally {
    // A curl command would not repeat the step.
    record.replay = undefined;
  }
}

async function readingOf(step: WebSocketStep, context: FlowContext): Promise<Reading> {
  const protocols = await protocolsOf(step, context);
  const operation = await operationOf(step, context);
  const handshake = new Handshake();
  const problemOf = (message: string, hint?: string): Problem => ({
    ...locate(step.target.at),
    text: 'the WebSocket opens',
    message,
    hint,
  });
  return {
    adapt(request) {
      const offer: Header[] = protocols.length > 0 ? [[PROTOCOL_HEADER, protocols.join(', ')]] : [];
      const { url } = request;
      // A comparison must judge the operation as it judges one that is posted, since it may be a mutation.
      if (operation) {
        const headers: Header[] = [['Content-Type', 'application/json']];
        context.run.comparison?.guardFor(context)(
          { method: 'POST', url, headers, body: Buffer.from(operation.text) },
          url,
        );
      }
      return { ...request, headers: withFallbacks(request.headers, offer), upgrade: handshake.headers };
    },

    async read(opening, request, timeLeftMs) {
      const { sent, response } = opening;
      if (!response.open) {
        const message = `The server answered ${`${response.status} ${response.statusText}`.trim()}, and opened no WebSocket`;
        return notOpened(
          response,
          problemOf(message, 'Check the path, and that any proxy before the app passes on "Upgrade".'),
        );
      }
      const fault = handshake.faultIn(response, sent);
      if (fault) {
        response.open.socket.destroy();
        return { response, problem: problemOf(fault) };
      }
      const { channel, subscription } = channelOf(response.open, opening, request, operation !== undefined);
      if (step.channel) await keepChannel(step.channel, channel, context);
      else channel.destroy();
      if (!operation || (await subscription?.start(operation.text, operation.params, timeLeftMs, context.signal)))
        return { response };
      context.signal?.throwIfAborted();
      const why = channel.queue.ended?.reason ?? `It sent no connection_ack in ${formatDuration(request.timeoutMs)}`;
      channel.destroy();
      const hint = 'If it wants a token in connection_init, give that in "connectionParams".';
      return { response, problem: problemOf(`The server did not accept the GraphQL connection. ${why}`, hint) };
    },
  };
}

async function protocolsOf({ protocols, graphql }: WebSocketStep, context: FlowContext): Promise<string[]> {
  const names = graphql && !protocols ? [GRAPHQL_PROTOCOL] : [];
  for (const written of protocols ?? []) {
    const name = await writtenText(written, scopeOf(context));
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw new Fault('A subprotocol must be one word, without spaces, commas, "=" or "/"', locate(written.at));
    names.push(name);
  }
  return [...new Set(names)];
}

async function operationOf(
  { graphql, connectionParams }: WebSocketStep,
  context: FlowContext,
): Promise<Operation | undefined> {
  if (!graphql) return undefined;
  const scope = scopeOf(context);
  const text = await graphqlText(graphql, scope);
  const params = connectionParams === undefined ? undefined : decodable(await writtenValue(connectionParams, scope));
  for (const sent of [text, toJson(params ?? null)]) context.run.secrets.inferFrom(sent, 'user');
  return { text, params };
}

function channelOf(
  { socket }: OpenConnection,
  opening: Channel['opening'],
  { maxResponseSize }: HttpRequest,
  isGraphql: boolean,
): { channel: Channel; subscription?: Subscription } {
  const queue = new MessageQueue(maxResponseSize);
  const subscription = isGraphql ? new Subscription(queue, (text) => connection.send(text)) : undefined;
  const connection: WebSocketConnection = new WebSocketConnection(socket, queue, maxResponseSize, (data, isBinary) => {
    // The data may be a view of a much larger buffer, which the queue would otherwise keep.
    const bytes = isBinary ? Buffer.from(data) : undefined;
    if (subscription) subscription.receive(data.toString());
    else queue.push({ text: data.toString(), bytes, arrivedAt: now() });
  });
  const channel: Channel = {
    queue,
    opening,
    send: subscription
      ? undefined
      : (message) => connection.send('json' in message ? toJson(message.json) : message.body),
    finish() {
      subscription?.stop();
      connection.close();
    },
    destroy: () => connection.destroy(),
  };
  return { channel, subscription };
}
