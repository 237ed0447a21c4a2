import { expect, test } from 'vitest';
import { HELPER_NAMES } from '../../../src/flow/mock/blazemeter/helper-names.js';
import { READS_REQUEST } from '../../../src/flow/mock/incoming.js';
import { mockFile } from '../../../src/flow/mock/mock-file.js';
import { reply } from '../../../src/flow/mock/reply.js';
import type { JsonSchema } from '../../../src/flow/shapes/shape.js';
import { browserAction } from '../../../src/flow/steps/browser-actions.js';
import { browser } from '../../../src/flow/steps/browser.js';
import { controlFields } from '../../../src/flow/steps/control.js';
import { run } from '../../support/command.js';
import { filesOf, termsUnder } from '../../support/docs.js';

const keysOf = (schema: JsonSchema) => Object.keys(schema.properties as object);
const route = (mockFile.schema.properties as { routes: { items: JsonSchema } }).routes.items;

test.each<[string, string, readonly string[]]>([
  ['mocks', 'Routes', keysOf(route)],
  ['mocks', 'Replies', keysOf(reply.schema)],
  ['mocks', 'The request', READS_REQUEST.names],
  ['mocks', 'Helpers', Object.values(HELPER_NAMES).flat()],
  ['browser', 'The step', browser.keys.filter((key) => !(key in controlFields))],
  ['browser', 'Actions', (browserAction.schema.anyOf as JsonSchema[]).map((action) => keysOf(action)[0])],
  ['browser', 'The page', browser.traits.reads.names],
])('docs/%s.md lists what there is under "%s"', (page, heading, names) => {
  const terms = termsUnder(`docs/${page}.md`, heading).filter((term) => /^\w+$/.test(term));
  expect(terms.sort()).toEqual([...names].sort());
});

test("the manual's mocks do what it says", async () => {
  const member = `
    mocks: { members: ./members.mock.yaml }
    steps:
      - post: "{{mocks.members.url}}/members/31?annual=true"
        form: { name: ada }
        assert: [{ that: $, equals: { number: "31", name: Ada, plan: annual } }]
  `;
  const files = { ...filesOf('docs/mocks.md'), 'member.flow.yaml': member };
  const { steps } = await run(files, { args: ['charge.flow.yaml', 'member.flow.yaml'] });
  expect(steps.map(({ status }) => status)).toEqual(['passed', 'passed', 'passed']);
});
