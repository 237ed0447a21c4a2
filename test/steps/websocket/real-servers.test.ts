import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { runCases } from '../../support/flows.js';
import { serve } from '../../support/server.js';
import { startWebsocketd, websocketdMissing } from '../../support/websocketd.js';

const graphqlFolder = process.env.STEPGATE_GRAPHQL;
if (!graphqlFolder) console.warn('Skipping the tests against graphql-yoga: set STEPGATE_GRAPHQL.');

describe.skipIf(websocketdMissing)('websocketd', () => {
  test('echoes text and bytes', async () => {
    const [baseUrl, binary] = await Promise.all([startWebsocketd('cat'), startWebsocketd('--binary', 'cat')]);
    const { failures } = await runCases(
      {
        text: `
          - { websocket: /, channel: c }
          - { send: c, json: { word: grüße } }
          - { send: c, body: ${'x'.repeat(70_000)} }
          - { receive: c, when: size == 70000 }
          - { receive: c, assert: [$.word == "grüße"] }
          - close: c`,
        bytes: `
          - { get: "${(await serve((_, response) => response.end(Buffer.from([0, 255])))).url}", extract: { sent: bytes } }
          - { websocket: "${binary}", channel: c }
          - { send: c, body: "{{sent}}" }
          - { receive: c, assert: [hex(bytes) == "00ff"] }`,
      },
      { baseUrl },
    );
    expect(failures).toEqual({ text: '', bytes: '' });
  });
});

test.skipIf(!graphqlFolder)('graphql-yoga and graphql-ws serve subscriptions over both protocols', async () => {
  const require = createRequire(`${graphqlFolder}/`);
  const { createSchema, createYoga } = require('graphql-yoga');
  const { useServer } = require('graphql-ws/use/ws');
  const schema = createSchema({
    typeDefs: 'type Query { a: Int } type Subscription { count(to: Int!): Int }',
    resolvers: {
      Subscription: {
        count: {
          async *subscribe(_, { to }) {
            for (let count = 1; count <= to; count++) yield count;
          },
          resolve(count) {
            if (count === 3) throw new Error('Three is too many');
            return count;
          },
        },
      },
    },
  });
  const { server, url } = await serve();
  server.removeAllListeners('request').on('request', createYoga({ schema, logging: false }));
  const onConnect = ({ connectionParams }) => connectionParams?.user !== 'nobody';
  useServer({ schema, onConnect }, new WebSocketServer({ server }));

  const subscribe = (query: string, more = '') =>
    `- { websocket: /graphql, channel: c, graphql: "subscription { ${query} }"${more} }\n`;
  const overEvents = (to: number, more = '') =>
    `- { post: /graphql, graphql: "subscription { count(to: ${to}) }", stream: true${more} }`;
  const { failures } = await runCases(
    {
      socket: `
        - websocket: /graphql
          channel: c
          graphql: { query: "subscription ($to: Int!) { count(to: $to) }", variables: { to: 2 } }
          connectionParams: { user: ada }
        - { receive: c, assert: [$.data.count == 1] }
        - { receive: c, assert: [$.data.count == 2] }
        - close: c`,
      expected: `${subscribe('count(to: 3)')}- { receive: c, when: $.errors exists, assert: ['$.errors[0].message contains "Three"'] }`,
      events: overEvents(2, `, assert: ['$[?@.event == "next"].data.data.count == [1, 2]']`),
      passedOver: `${subscribe('count(to: 4)')}- { receive: c, when: $.data.count == 4 }`,
      invalid: `${subscribe('nothing')}- receive: c`,
      complete: `${subscribe('count(to: 0)')}- receive: c`,
      forbidden: subscribe('count(to: 1)', ', connectionParams: { user: nobody }'),
      eventErrors: overEvents(3),
    },
    { baseUrl: url },
  );
  expect(failures).toEqual({
    ...{ socket: '', expected: '', events: '' },
    passedOver: expect.stringMatching(/GraphQL reported errors.*Three is too many/),
    invalid: expect.stringMatching(/GraphQL reported errors.*nothing/),
    complete: expect.stringContaining('The server ended the subscription'),
    forbidden: expect.stringMatching(/did not accept the GraphQL connection.*4403/),
    eventErrors: expect.stringContaining('GraphQL reported errors'),
  });
});
