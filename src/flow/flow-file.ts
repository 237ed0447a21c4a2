import { data } from './data.js';
import { interval } from './interval.js';
import { layerFields } from './layer.js';
import { mocks } from './mock/mocks.js';
import { scopes } from './scopes.js';
import { listOf, oneOrMore } from './shapes/collections.js';
import { object, optional, required, type Values } from './shapes/object.js';
import { oneOf, scalar, skip, text } from './shapes/scalars.js';
import { step } from './steps/step.js';

const flowFields = {
  steps: required(listOf(step, { atLeastOne: true }), 'Run in order. The first that fails ends the flow.'),
  name: optional(text, "What reports call the flow; by default its file's name."),
  description: optional(text, 'A note for readers of the file.'),
  tags: optional(oneOrMore(text), 'Labels to select flows by.'),
  skip: optional(skip, 'true or a reason: do not run the flow.'),
  service: optional(scalar, 'Which of the config\'s "services" gives the flow its base URL.'),
  ...layerFields,
  cleanup: optional(listOf(step), 'Steps that always run, after a failure or an interrupt too.'),
  data: optional(data, 'A list of rows, or a CSV or JSON file. The flow runs once for each row.'),
  serial: optional(text, 'A group name. Flows of one group never run side by side.'),
  every: optional(interval, 'How often "stepgate monitor" runs the flow, in place of --every. At least 1s.'),
  mocks: optional(mocks, 'Servers that run while the flow does, each at {{mocks.NAME.url}}.'),
  scriptApi: optional(
    oneOf('runscope', 'postman', 'dynatrace', 'uptrends', 'jetbrains', 'bruno'),
    "Whose globals the flow's scripts see.",
  ),
  scopes: optional(scopes, "Which of Postman's scopes each variable starts in."),
  $schema: optional(text, "The JSON Schema for an editor's checks."),
};

/** A flow as its file has it, before the config and the environment are applied. */
export type FlowFile = Values<typeof flowFields>;

export const flowFile = object('a flow', flowFields);
