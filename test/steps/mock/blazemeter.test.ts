import { expect, test } from 'vitest';
import { serveMock } from './serve-mock.js';

/** Each is served at /t/INDEX/*, and asked with this request. */
const asked = {
  path: '/north%20wing/7?sort-by=price&tag=a&tag=b&count=10',
  headers: { accept: 'text/csv', cookie: 'theme=dark' },
  body: '{"guest":{"name":"ada lovelace","id":9007199254740993},"rooms":[{"n":1},{"n":2}],"vip":true}',
};
const cases: [template: string, expected: string | RegExp][] = [
  ['${request.query.sort-by}', 'price'],
  ["${date (parseDate '31/01/2024' format='dd/MM/yyyy') offset='1 months' format='yyyy-MM-dd'}", '2024-02-29'],
  [
    "${parseDate 'Mar 5, 24 1:07 PM +02:00' format='MMM d, yy h:mm a XXX'} ${parseDate '86400' format='unix'}",
    '2024-03-05T11:07:00Z 1970-01-02T00:00:00Z',
  ],
  ["${truncateDate (parseDate '2024-02-10T09:30:00Z') 'last day of month'}", '2024-02-29T00:00:00Z'],
  [
    "${dateFormat (parseDate '2024-02-10') 'full'}|${dateFormat '2024-02-10'}",
    'Saturday, February 10, 2024|Feb 10, 2024',
  ],
  ["${dateFormat (now format='HH') format='yyyy'}", /^2\d{3}$/],
  [
    "${numberFormat 123.4567 'currency' 'en_GB'} ${numberFormat 0.256 'percent'} ${numberFormat 2.5 'integer'}",
    '£123.46 26% 2',
  ],
  [
    "${numberFormat 1234.5 '#,##0.00'} ${numberFormat 1.239 roundingMode='down' maximumFractionDigits=2}",
    '1,234.50 1.23',
  ],
  ["${stringFormat '%s has %05d, %.2f%% %1$S' 'ada' -42 1.5}", 'ada has -0042, 1.50% ADA'],
  ["${wordWrap 'one two three' 7}", 'one two\nthree'],
  ["is ${isEven 2}${isEven 3} ${isOdd 3 'x'} ${stripes 1 'a' 'b'}", 'is even x b'],
  ["is ${#each (range -1 2) as |n|}${n};${/each} ${arrayJoin '-' (array 1 'b') prefix='<'}", 'is -1;0;1;2; <1-b'],
  ["is ${#arrayJoin ',' (jsonPath request.body '$.rooms') as |room|}n${room.n}${/arrayJoin}", 'is n1,n2'],
  [
    "is ${parseJson request.body 'sent'}${sent.guest.id} ${#parseJson 'own'}[7]${/parseJson}${own.[0]}",
    'is 9007199254740993 7',
  ],
  ["${toJson (jsonPath request.body '$.rooms[0]')}", '{\n  "n": 1\n}'],
  ["${formatJson '[1, 2 ]' format='compact'}", '[1,2]'],
  [
    `{"all":\${jsonMerge (jsonPath request.body '$.guest') '{"id":null,"a":[1]}' removeNulls=true}}`,
    '{"all":{"name":"ada lovelace","a":[1]}}',
  ],
  ["is ${val request.query.none or='d'} ${val 2 assign='v'}${v}", 'is d 2'],
  [
    `\${soapXPath '<s:Envelope xmlns:s="urn:s"><s:Body><m:a xmlns:m="urn:m"><m:b>7</m:b></m:a></s:Body></s:Envelope>' '/a/b/text()'}`,
    '7',
  ],
  ["is ${#assign 'date'}a variable${/assign}${date}", 'is a variable'],
  ['${request.query.tag} ${request.query.tag.1} ${request.query.tag.[0]}', 'a b a'],
  ['${request.path.0} ${request.path.2} ${request.pathSegments.3}', 't north wing 7'],
  ['${request.path}', /^\/t\/\d+\/north%20wing\/7$/],
  ['${request.header.Accept} ${request.headers.ACCEPT} ${request.cookies.theme}', 'text/csv text/csv dark'],
  ['${request.method} ${request.host}', 'POST 127.0.0.1'],
  ['${request.body}', asked.body],
  ['is [${request.query.nothing}${nothing.at.all}]', 'is []'],
  ['is {{not a template}} \\{${request.method}} $5', 'is {{not a template}} \\{POST} $5'],
  ['a${! a note }b ${shop}', 'ab Corner'],
  ["${jsonPath request.body '$.guest.id'} ${jsonPath request.body '$.rooms[*].n'}", '9007199254740993 [1,2]'],
  ["${jsonPath request.body '$.nothing' default='none'}", 'none'],
  ["${#each (jsonPath request.body '$.rooms')}${@index}=${n}${request.path.3};${/each}", '0=17;1=27;'],
  ["${#with (jsonPath request.body '$.guest') as |guest|}${capitalize guest.name}${/with}", 'Ada Lovelace'],
  ["${regexExtract request.query.sort-by 'r.{2}'} ${regexExtract 'abc' '\\d' default='-'}", 'ric -'],
  ["${capitalizeFirst 'two words'}|${upper 'a'}|${lower 'B'}|${trim ' c '}", 'Two words|A|b|c'],
  ["${abbreviate 'a long sentence' 9}|${substring 'abcdef' 4}|${cut 'a-b-c' '-'}", 'a long...|ef|abc'],
  ["${substring '(044)-55-6789' 10 14}|${substring 'abc' 0 9}|${substring 'abcdef' 1 3}", '6789|abc|bc'],
  ["${center 'x' size=4 pad='*'}|${ljust 'x' size=3 pad='.'}|${rjust '7' size=3 pad='0'}", '*x**|x..|007'],
  [
    "${join request.query.tag '+'}|${join 'a' 'b' ', ' prefix='(' suffix=')'}|${size request.query.tag}",
    'a+b|(a, b)|2',
  ],
  ["${replace 'a.b' '.' '$&'}|${slugify 'Two Words'}|${stripTags '<b>x</b>'}", 'a$&b|two-words|x'],
  ["${defaultIfEmpty request.query.nothing 'none'}|${yesno (jsonPath request.body '$.vip')}", 'none|yes'],
  ["${base64 'é'}|${#base64 decode=true}w6k=${/base64}|${urlEncode 'a b&'}", 'w6k=|é|a+b%26'],
  ["${#assign 'who'}Dr ${upper 'no'}${/assign}${who}|${math request.query.count '*' 0.07}", 'Dr NO|0.7'],
  ['${#gt request.query.count 9}more${/gt}${#lte request.query.count 9}no${else} than nine${/lte}', 'more than nine'],
  ['${#gte 2 2}a${/gte}${#lt 2 2}b${/lt}${#neq 1 2}c${/neq}${#lt request.query.nothing 5}d${/lt}', 'ac'],
  ["${#if (and (eq request.method 'POST') (not request.query.nothing))}a${/if}${#or false 0}b${/or}", 'a'],
  ["${#eq 1 2}a${else eq 1 1}b${else}c${/eq}${eq 1 1 yes='same'}", 'bsame'],
  ["${#contains request.query.tag 'b'}a${/contains}${#matches request.query.count '\\d'}b${/matches}", 'a'],
  ["${randomValue length=6 type='NUMERIC'} ${randomValue type='UUID'}", /^\d{6} [\da-f-]{36}$/],
  ["${randomValue length=5 type='ALPHABETIC' uppercase=true} ${pickRandom 'x' 'y'}", /^[A-Z]{5} [xy]$/],
  ['${randomDecimal lower=1.5 upper=1.6} ${randomInt lower=4 upper=5}', /^1\.5\d* 4$/],
  ['${now}', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/],
  ["${now offset='10 years' format='yyyy'}", String(new Date().getUTCFullYear() + 10)],
  [`\${now timezone='Asia/Kolkata' format="EEE d MMM 'at' HH:mm XXX"}`, /^\w{3} \d+ \w{3} at \d\d:\d\d \+05:30$/],
  [
    "is [${request.constructor}${request.__proto__}${lookup request.path 'constructor'}${request.body.constructor.name}${request.query.tag.map}${toString}${request.headers.constructor}]",
    'is []',
  ],
];
const routes = cases.map(([body], index) => ({ post: `/t/${index}/*`, reply: { template: 'blazemeter', body } }));

const replyTo = (post: string, reply: object) => ({ post, reply: { template: 'blazemeter', ...reply } });
const member = `\${formData request.body 'sent' urlDecode=true}
{
"number": "\${request.path.1}",
"given": "\${capitalize sent.given}",
"card": "****-\${substring sent.card 5 9}",
\${#eq request.query.annual.0 "true"}
"plan": "annual"
\${else}
"plan": "monthly"
\${/eq}
}`;
const more = [
  replyTo('/members/:number', { body: member }),
  replyTo('/from-file/:number', { bodyFile: 'member.json' }),
  replyTo('/guests', {
    body: "Saved [id=${randomInt lower=1 upper=999}, mail=${jsonPath request.body '$.mail'}, diet=${jsonPath request.body '$.wishes.diet'}]",
  }),
  replyTo('/soap', {
    body: "<ok for=\"${xPath request.body '/stay/@id'}\">${xPath request.body '//guest/text()'}${raw '<hr/>'}</ok>",
  }),
  replyTo('/crates', { body: `{ "dock": \${regexExtract request.body 'dock=\\[(.+)\\]' 'found'} "\${found.0}" }` }),
  replyTo('/parts', {
    status: '${request.query.status}',
    headers: { 'X-Echo': '${request.query.note}' },
    json: { note: '${request.query.note}', fixed: [1, '{{x}}'] },
  }),
];

const mock = await serveMock(JSON.stringify({ routes: [...routes, ...more] }, undefined, 1), {
  files: { 'member.json': member },
  args: ['--var', 'shop=Corner'],
});

test.each(cases.map((each, index) => [...each, index] as const))('%s', async (_, expected, index) => {
  const { text } = await mock.call(`/t/${index}${asked.path}`, asked);
  if (typeof expected === 'string') expect(text).toBe(expected);
  else expect(text).toMatch(expected);
});

test.each(['/members', '/from-file'])('%s reads a form, changes its texts and takes a branch', async (path) => {
  const body = new URLSearchParams({ given: 'éva marie', card: '1234-5678' });
  const annual = await mock.call(`${path}/31?annual=true`, { body });
  expect(annual.json()).toEqual({ number: '31', given: 'Éva Marie', card: '****-5678', plan: 'annual' });
  expect(annual.headers.get('content-type')).toBe('application/json');
  expect((await mock.call(`${path}/31`, { body })).json().plan).toBe('monthly');
});

test('values come out of JSON, XML and any other text', async () => {
  const guest = JSON.stringify({ mail: 'a@b.example', wishes: { diet: 'vegan' } });
  expect((await mock.call('/guests', { body: guest })).text).toMatch(
    /^Saved \[id=\d{1,3}, mail=a@b.example, diet=vegan\]$/,
  );
  const stay = '<stay id="4"><guest>Ben &amp; Jo</guest></stay>';
  expect((await mock.call('/soap', { body: stay })).text).toBe('<ok for="4">Ben &amp; Jo<hr/></ok>');
  expect((await mock.call('/crates', { body: '{\ncrate=[c-9],\ndock=[4410],\nsealed=[yes]\n}' })).json()).toEqual({
    dock: '4410',
  });
});

test("the request's text is never a template, and cannot leave its string", async () => {
  const given = '${shop} {{shop}} ", "admin": "1';
  const { json } = await mock.call('/members/1', { body: new URLSearchParams({ given }) });
  expect(json()).toEqual({ number: '1', given: '${shop} {{shop}} ", "admin": "1', card: '****-', plan: 'monthly' });
});

test('the status, the headers and a json body are templates too', async () => {
  const { status, headers, json } = await mock.call('/parts?status=202&note=a"b', { body: '' });
  expect([status, headers.get('x-echo'), json()]).toEqual([202, 'a"b', { note: 'a"b', fixed: [1, '{{x}}'] }]);
});

test('a helper that fails gives a 500 with its place', async () => {
  const { status, json } = await mock.call('/crates', { body: 'nothing' });
  expect(status).toBe(500);
  expect(json()).toEqual({
    error: expect.stringContaining('regexExtract finds nothing'),
    at: expect.stringMatching(/^test.mock.yaml:\d+$/),
  });
  expect((await mock.call('/guests', { body: '<html>' })).json().error).toContain('not JSON');
});
