import { expect, test } from 'vitest';
import { serveRaw } from '../http/servers.js';
import { runSteps } from '../http/steps.js';

const answer = (count) => (socket) => {
  const items = Array.from({ length: count }, (_, id) => `{"id":${id},"name":"Product number ${id}"}`);
  const body = `{"big":[12345678901234567891],"items":[${items}]}`;
  socket.write(`HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`);
};

test('a question that is repeated about a large body gets the answer of that body', async () => {
  const { url } = await serveRaw({ '/first': answer(20_000), '/second': answer(20_001) });
  const assert = [
    '$.items is array',
    '$.items is array',
    '$.items.length == 20000',
    '$.items.length == 20000',
    '$.big == [12345678901234567891]',
    '$.big != [12345678901234567892]',
  ];
  const { results } = await runSteps(
    { first: { get: '/first', assert }, second: { get: '/second', assert } },
    { baseUrl: url },
  );
  expect(results.first.status).toBe('passed');
  expect(results.second.assertions.map(({ passed }) => passed)).toEqual([true, true, false, false, true, true]);
});
