import { expect, test } from 'vitest';
import { SecretRounds } from '../../src/load/secret-rounds.js';
import { judgeLoad } from '../../src/load/verdict.js';
import { Secrets } from '../../src/secrets/secrets.js';

function loadRun() {
  const secrets = new Secrets();
  const rounds = new SecretRounds(secrets, 10);
  let next = 0;
  function journeys(count: number, each = () => {}) {
    for (let left = count; left > 0; left--) {
      const end = rounds.startJourney();
      secrets.infer('token', `tok-9f8e7d-${++next}-x`);
      secrets.infer('pin', String(next));
      secrets.declare('key', `key-1a2b3c-${next}-x`, 'captured');
      each();
      end();
    }
  }
  journeys(50);
  return { secrets, rounds, journeys };
}

test('the number of secrets does not grow with the journeys', () => {
  const { secrets, journeys } = loadRun();
  const { count } = secrets;
  expect(secrets.redact('tok-9f8e7d-45-x')).toBe('***');
  journeys(500);
  expect(secrets.count).toBe(count);
  expect(secrets.redact('tok-9f8e7d-545-x key-1a2b3c-535-x tok-9f8e7d-1-x')).toBe('*** *** ***');
  expect(secrets.holds('tok-9f8e7d-45-x')).toBe(false);
});

test('a secret stays hidden if it is given, or is still in use', () => {
  const { secrets, journeys } = loadRun();
  secrets.declare('LATE', 'given-5e6f7a8b');
  secrets.infer('token', 'shared-5e6f7a8b');
  journeys(100, () => {
    expect(secrets.redact('given-5e6f7a8b shared-5e6f7a8b')).toBe('*** ***');
    secrets.infer('token', 'shared-5e6f7a8b');
  });
});

test('a slow journey keeps its secrets while it runs, and for good if it is shown', () => {
  const { secrets, rounds, journeys } = loadRun();
  const end = rounds.startJourney();
  secrets.infer('token', 'slow-5e6f7a8b');
  journeys(100);
  rounds.keep();
  end();
  journeys(100);
  expect(secrets.redact('slow-5e6f7a8b')).toBe('***');
});

test('a run that was halted at once does not blame the generator', async () => {
  const journeys = { passed: 1, failed: 0, skipped: 0, dropped: 0, late: 0 };
  const counts = { journeys, total: { requests: 1 }, failures: [], thresholds: [], busy: 1, problems: ['Halted'] };
  const warns = async (elapsedMs: number) =>
    (await judgeLoad({ ...counts, elapsedMs } as never, false)).diagnostics.some(({ warn }) => warn);
  expect([await warns(80), await warns(5000)]).toEqual([false, true]);
});
