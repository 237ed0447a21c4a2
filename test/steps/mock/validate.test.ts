import { expect, test } from 'vitest';
import { stepgate } from '../../support/command.js';
import { dedent, project } from '../../support/project.js';

/** A line that ends in `#! text` must get a fault that holds the text, and no other line may get one. */
const marked = {
  'routes.mock.yaml': `
    routes:
      - get: charges #! must start with "/"
      - get: /charges?page=2 #! holds no query
      - get: /charges/{id} #! /orders/:id
      - get: /a/*/b #! whole last segment
      - get: { regex: "(" } #! Invalid regular expression
      - get: /a
        post: /b #! cannot stand beside "get"
        priority: 0 #! 1 or more
        replay: {} #! Did you mean "reply"?
      - path: /a
        method: "GET /" #! is not an HTTP method
        when:
          - quer.page == 2 #! Did you mean "query"?
          - query.land == NZ #! write it in quotes
          - status == 200 #! A request has method
          - query.id == vars.fromSomeFlow
        reply:
          status: 99 #! from 200 to 599
          headers: { "a b": c } #! not a valid header name
          json: { path: "{{path}}", who: "{{fromSomeFlow}}" }
          body: x #! one body
      - when: "[[$.pet.state, equalTo(LOST)]]" #! Write $.pet.state == "LOST"
      - when: [[/pet/name, matching(R.+)]] #! Write xpath("/pet/name") matches "^(?:R.+)$"
      - reply: { bodyFile: gone.json } #! Cannot read gone.json
      - reply:
          template: blazemeter
          headers:
            A: \${capitalise request.body} #! Did you mean "capitalize"?
            B: \${#eq 1 1} open #! never closed
            C: \${#eq 1 1} x \${/if} #! closed by "/if"
            D: \${upper 'a' #! never closed
            E: \${> partial} #! Partials
            F: \${log 'x'} #! Unknown helper "log"
          body: |
            {{ fine
            \${upper (} #! cannot be read
  `,
  'served.mock.yaml': `
    routes:
      - reply:
          body: "{{order.id}} {{later}}"
          headers: { A: "{{nowhere}}" } #! Unknown variable "nowhere"
  `,
  'a.flow.yaml': `
    variables:
      order: { id: 1 }
      hookUrl: "{{mocks.hook.url}}"
    mocks:
      pay: ./served.mock.yaml
      hook:
      gone: ./gone.mock.yaml #! Cannot read gone.mock.yaml
      busy: { port: many } #! from 0 to 65535
    steps:
      - get: "{{mocks.hok.url}}/x" #! Did you mean "hook"?
      - receive: hooks #! Did you mean "hook"?
      - receive: hook
        when: $.id == later #! read before any step sets it
        extract: { later: $.id }
        assert:
          - status == 200 #! There is no "status"
      - use: ./sub.yaml
      - get: /a
        assert:
          - "{{status}} == 200" #! Leave out the braces: write status, not {{status}}.
          - body == "{{url}}" #! Leave out the braces and the quotes
          - vars.status == 200 #! Leave out "vars"
      - browser: file:///etc/hosts #! Only http and https
        viewport: large #! 1280x720
        do:
          - fill: "#email" #! "value" is missing
          - clik: button #! Did you mean "click"?
          - click: [type=submit] #! Write the line with quotes
          - click: #buy #! - click: '#buy'
          - click: form #buy #! - click: 'form #buy'
          - click: form # a comment
          - goto: "javascript:void(0)" #! Only http and https
          - click: a
            text: b #! cannot stand beside "click"
          - scroll: down #! does not say what to do
          - click: ".{{plan}}" #! read before any step sets it
          - { text: .plan, as: plan }
          - click: ".{{plan}}"
        assert:
          - plan == "Pro" and pageErrors is empty
          - certificate.daysLeft > 1 #! A page has status
      - ghostInspector: { test: abc } #! "apiKey" is missing
  `,
  'sub.yaml': `
    steps:
      - receive: hook
      - receive: other #! no mock named "other"
  `,
};

test('every fault is reported on its line', async () => {
  const files = Object.entries(marked).map(([name, text]) => [name, dedent(text)]);
  const cwd = project(Object.fromEntries(files.map(([name, text]) => [name, text.replace(/ #! .*/g, '')])));
  const { code, stdout } = await stepgate(['validate'], { cwd });

  const blocks = stdout.split('\n\n').map((block) => [/[\w.]+\.yaml:\d+(?=:)/.exec(block)?.[0], block]);
  const expected = files.flatMap(([name, text]) =>
    text
      .split('\n')
      .flatMap((line, index) =>
        line.includes('#!') ? [[`${name}:${index + 1}`, expect.stringContaining(line.split('#! ')[1])]] : [],
      ),
  );
  const found = blocks.filter(([place]) => place);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(expected));
  expect([code, found.length]).toEqual([2, expected.length]);
});
