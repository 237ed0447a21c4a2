import { reply, tryPatterns } from '../../patterns/pattern.js';

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toISOString();

// Each broken service here still answers 200.
tryPatterns({
  'an empty data set': {
    flow: `
      steps:
        - get: /books
          assert:
            - status between 200 and 299
            - $.books is array
            - $.books.length > 0
    `,
    routes: { 'GET /books': { books: [{ id: 1 }] } },
    bug: { 'GET /books': { books: [] } },
    caughtBy: '$.books.length > 0',
  },
  'an error in the body': {
    flow: `
      steps:
        - post: /loans
          assert:
            - body contains "loan"
            - body not contains "overdue"
            - $.error not exists
    `,
    routes: { 'POST /loans': { loan: 4 } },
    bug: { 'POST /loans': { loan: null, error: 'card_blocked' } },
    caughtBy: '$.error not exists',
  },
  'a stale cache': {
    flow: `
      steps:
        - get: /shelf
          assert:
            - headers.cache-control contains "max-age"
            - headers.x-request-id exists
            - timestamp() - parseTime($.builtAt) < 3600
    `,
    routes: {
      'GET /shelf': reply(200, { builtAt: hoursAgo(0) }, { 'cache-control': 'max-age=60', 'x-request-id': '1' }),
    },
    bug: { 'GET /shelf': reply(200, { builtAt: hoursAgo(5) }, { 'cache-control': 'max-age=60', 'x-request-id': '2' }) },
    caughtBy: 'parseTime($.builtAt)',
  },
  'a login page instead of JSON': {
    flow: `
      steps:
        - get: /books
          assert:
            - status == 200
            - headers.content-type contains "application/json"
    `,
    routes: { 'GET /books': {} },
    bug: { 'GET /books': reply(200, '<title>Sign in</title>', { 'content-type': 'text/html' }) },
    caughtBy: 'headers.content-type',
  },
  'partial data': {
    flow: `
      steps:
        - get: /member
          assert:
            - $.name is not empty and $.name matches "^[A-Z]"
            - $.scores[0].value >= 90
            - $.membership != null and $.membership.tier == "gold"
    `,
    routes: { 'GET /member': { name: 'Ada', scores: [{ value: 90 }], membership: { tier: 'gold' } } },
    bug: { 'GET /member': { name: 'Ada', scores: [{ value: 90 }], membership: null } },
    caughtBy: '$.membership != null',
  },
  'a health check with a part that is down': {
    flow: `
      steps:
        - get: /health
          assert:
            - $.version is not empty
            - that: $
              contains: { store: up, search: up }
    `,
    routes: { 'GET /health': { version: '3', store: 'up', search: 'up' } },
    bug: { 'GET /health': { version: '3', store: 'up', search: 'down' } },
    caughtBy: 'that: $',
  },
  'a webhook that is taken and never processed': {
    flow: `
      steps:
        - post: /hooks
          extract: { hook: $.id }
          assert: [$.received == true]
        - get: /hooks/{{hook}}
          retry: { attempts: 2, every: 1ms }
          assert:
            - $.state == "done" and $.doneAt exists
    `,
    routes: { 'POST /hooks': { id: 'h1', received: true }, 'GET /hooks/h1': { state: 'done', doneAt: 1 } },
    bug: { 'GET /hooks/h1': { state: 'queued' } },
    caughtBy: '$.state == "done"',
  },
});
