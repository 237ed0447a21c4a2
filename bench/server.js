import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';

const ANSWER_BYTES = 700;

function answerOf(next, ok) {
  const items = [1, 2, 3].map((id) => ({
    id,
    sku: `SKU-${id}`,
    name: `Product number ${id}`,
    price: id * 9.5,
    tags: ['a', 'b'],
  }));
  const answer = { ok, next, count: items.length, items, note: '' };
  answer.note = 'lorem ipsum '.repeat(60).slice(0, ANSWER_BYTES - JSON.stringify(answer).length);
  return JSON.stringify(answer);
}

const LARGE_BYTES = 20_000_000;

function largeAnswerOf(ok) {
  const items = [];
  for (let bytes = 0; bytes < LARGE_BYTES; bytes += JSON.stringify(items.at(-1)).length + 1) {
    const id = items.length;
    items.push({ id, sku: `SKU-${id}`, name: `Product number ${id}`, price: id * 9.5, tags: ['a', 'b'] });
  }
  return Buffer.from(JSON.stringify({ items: ok ? items : null }));
}

const fixedAnswers = { '/load': (ok) => Buffer.from(answerOf(randomUUID(), ok)), '/large': largeAnswerOf };

/**
 * Answers `/FLOW/STEP`. A step counts only if it comes in turn, with the `next` of the answer before it in `X-Chain`.
 * `reset` starts a run; with `wrong`, each flow's last answer fails the checks. `/load` and `/large` have no chain.
 */
export async function startServer() {
  let run;
  const made = new Map();
  const server = createServer((request, response) => {
    const send = (body) =>
      response.writeHead(200, { 'content-type': 'application/json', 'content-length': body.length }).end(body);
    if (request.url in fixedAnswers) {
      const key = `${request.url} ${run.wrong}`;
      if (!made.has(key)) made.set(key, fixedAnswers[request.url](!run.wrong));
      run.linked++;
      return send(made.get(key));
    }
    const [flow, step] = request.url.slice(1).split('/').map(Number);
    const expected = run.chains.get(flow) ?? { step: 0, next: 'start' };
    const isLinked = step === expected.step && (step === 0 || request.headers['x-chain'] === expected.next);
    run[isLinked ? 'linked' : 'broken']++;
    const next = randomUUID();
    run.chains.set(flow, { step: step + 1, next });
    const body = answerOf(next, !(run.wrong && step === run.steps - 1));
    if (run.latencyMs) setTimeout(send, run.latencyMs, body);
    else send(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    reset: (workload, wrong) => (run = { ...workload, wrong, chains: new Map(), linked: 0, broken: 0 }),
    close: () => server.close().closeAllConnections(),
  };
}
