import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import { defaults, type Defaults } from '../defaults.js';
import { scriptsAround } from '../script.js';
import { listOf } from '../shapes/collections.js';
import { nearestKey, optional, required } from '../shapes/object.js';
import { mismatch, type Reader, type Shape, type ValueOf } from '../shapes/shape.js';
import { entryOf, type MapNode, type Node } from '../../data/yaml/node.js';
import { browser } from './browser.js';
import { close, send } from './channel.js';
import { ghostInspector } from './ghost-inspector.js';
import { grpc } from './grpc.js';
import { atMostOne, READS_NOTHING, stepKind, type StepBase, type StepKind, type StepTraits } from './kind.js';
import type { StepKindName } from './kind-names.js';
import { receive } from './receive.js';
import { request } from './request.js';
import { script } from './script.js';
import { set } from './set.js';
import { use } from './use.js';
import { wait } from './wait.js';
import { websocket } from './websocket.js';

// `set` comes last: its marker `assert` stands on other kinds too.
const leafKinds = { browser, ghostInspector, grpc, receive, send, close, websocket, request, wait, use, script, set };

export interface GroupStep extends StepBase<'group'> {
  steps: Step[];
  defaults?: Defaults;
}

export type Step = GroupStep | ValueOf<(typeof leafKinds)[keyof typeof leafKinds]['shape']>;

export type StepOf<K extends Step['kind']> = Extract<Step, { kind: K }>;

export const step: Shape<Step> = { schema: { $ref: '#/definitions/step' }, read: readStep };

const group: StepKind<GroupStep> = stepKind({
  kind: 'group',
  markers: ['steps'],
  fields: {
    steps: required(listOf(step, { atLeastOne: true }), 'Steps that share this "if", "forEach", "while" or "retry".'),
    defaults: optional(defaults, 'Settings for every step of the group.'),
  },
  complete: ({ steps }) => ({ label: 'Group', steps: steps ?? [] }),
  traits: {
    urls: () => [],
    sets: () => [],
    scripts: ({ defaults }) => scriptsAround(defaults),
    isRetried: false,
    isCheck: false,
    takesDefaults: false,
    reads: READS_NOTHING,
  },
});

const kindsByName: Record<StepKindName, StepKind<Step>> = { group, ...leafKinds };

export const stepKinds: StepKind<Step>[] = Object.values(kindsByName);

export const traitsOf = ({ kind }: Step): StepTraits<Step> => kindsByName[kind].traits;

/** Whether a passed step of this kind shows something about the app. A result has some kinds that no flow can write. */
export const isCheckKind = (kind: string): boolean =>
  Object.hasOwn(kindsByName, kind) && kindsByName[kind as Step['kind']].traits.isCheck;

function readStep(node: Node, reader: Reader, key: string): Step {
  if (node.kind !== 'map') throw mismatch(node, key, 'a list of steps, each a map such as "get: /path"');
  atMostOne(node, ['forEach', 'while'], reader, 'Put one of them on a group around the step.');
  for (const [name, loop] of [
    ['as', 'forEach'],
    ['limit', 'while'],
  ] as const) {
    const entry = entryOf(node, name);
    if (entry && !entryOf(node, loop)) reader.report(entry.key, `"${name}" means nothing without "${loop}"`);
  }
  const read = kindOf(node).shape.read(node, reader, key);
  if (read.safe && (read.kind === 'group' || read.kind === 'use')) {
    const hint = 'Mark each step inside it that changes nothing.';
    reader.report(entryOf(node, 'safe')?.key ?? node, '"safe" cannot stand on a step that holds other steps', hint);
  }
  return read;
}

function kindOf(node: MapNode): StepKind<Step> {
  const typed = node.entries.map(({ key }) => key.text);
  const marked = (keys: (string | undefined)[]): StepKind<Step> | undefined =>
    stepKinds.find(({ markers }) => markers.some((marker) => keys.includes(marker)));
  const exact = marked(typed);
  if (exact && exact !== set) return exact;

  // A misspelt marker still tells the kind, whose own check then reports the spelling.
  const allKeys = stepKinds.flatMap(({ keys }) => keys);
  const kind = marked(typed.map((name) => (allKeys.includes(name) ? name : nearestKey(name, allKeys))));
  if (kind) return kind;
  const markers = stepKinds.flatMap(({ markers }) => markers);
  throw new Fault('This step does not say what to do', {
    ...locate(node),
    hint: `Give it one of ${markers.join(', ')}.`,
  });
}

/** Each step of the list, and those inside its groups. */
export function allSteps(steps: Step[]): Step[] {
  return steps.flatMap((each) => (each.kind === 'group' ? [each, ...allSteps(each.steps)] : [each]));
}
