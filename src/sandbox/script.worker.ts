// The thread that runs scripts, for one flow at a time. It may block: nothing else runs here.
import { parentPort, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { ScriptApi } from './calls.js';
import { buffersOf } from './image.js';
import { Interpreter, type Line } from './interpreter.js';
import type { Order, Report, RunOrder } from './messages.js';

const BATCH = { calls: 500, characters: 1_000_000 };

const port = parentPort as MessagePort;
let told: string[] = [];
let toldCharacters = 0;

function report(next: Report['next']): void {
  port.postMessage({ told, next } satisfies Report, next.kind === 'end' ? buffersOf(next.parked?.image) : []);
  told = [];
  toldCharacters = 0;
}

function lineTo(bell: Int32Array): Line {
  const reportAndWait = (next: Report['next']): string => {
    Atomics.store(bell, 0, 0);
    report(next);
    while (Atomics.load(bell, 0) === 0) Atomics.wait(bell, 0, 0);
    return receiveMessageOnPort(port)?.message as string;
  };
  return {
    ask: (call) => reportAndWait({ kind: 'ask', call }),
    tell(call) {
      told.push(call);
      toldCharacters += call.length;
      if (told.length >= BATCH.calls || toldCharacters >= BATCH.characters) reportAndWait({ kind: 'pause' });
    },
  };
}

async function run(interpreter: Interpreter, order: RunOrder): Promise<Interpreter> {
  const brokenBy = await interpreter.run(order);
  const parked = order.park && brokenBy === undefined ? interpreter.park() : undefined;
  report({ kind: 'end', brokenBy, parked });
  if (order.next && brokenBy === undefined && !parked) await interpreter.compileAhead(order.next);
  return interpreter;
}

export function serve(): void {
  let current: { api: ScriptApi; interpreter: Promise<Interpreter> } | undefined;
  port.on('message', (order: Order) => {
    if (order.kind === 'run') {
      if (current) current.interpreter = current.interpreter.then((started) => run(started, order));
      return;
    }
    const { api, bell, withChai } = order;
    const start = (): Promise<Interpreter> => Interpreter.start(api, lineTo(bell), withChai);
    const used = current?.api === api ? current.interpreter : undefined;
    current = { api, interpreter: used?.then((each) => (each.reset() ? each : start())) ?? start() };
    void current.interpreter.then(() => report({ kind: 'started' }));
  });
}
