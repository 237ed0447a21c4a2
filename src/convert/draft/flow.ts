import type { DataNode } from '../../data/data-node.js';
import type { VariableType } from '../../flow/scopes.js';
import type { Field, Fields } from './fields.js';
import type { ScriptLines } from './script-lines.js';
import type { DraftStep, Note } from './step.js';
import type { Text } from './text.js';

export interface Declared {
  at: DataNode;
  value: Field;
  /** The source marks it as secret. */
  credential?: boolean;
  /** As the source wrote it, where that fills in its placeholders at each use. */
  unfilled?: string;
  type?: VariableType;
  /** The name of the environment that it came from. */
  environment?: string;
}

/** A named set of variables, for `environments` in stepgate.yaml. */
export interface DraftEnvironment {
  at: DataNode;
  name: string;
  baseUrl?: Text;
  variables: Map<string, Declared>;
  /** Its variables hold in every flow of the import, under the flow's own. */
  global?: boolean;
  /** The flows whose files it lies beside. A run of those takes it when `--env` names it. */
  of?: DraftFlow[];
}

/** A flow on its way from another format: an importer fills it, the passes tidy it, and the writer prints it. */
export class DraftFlow {
  /** What the source's other tests call it. */
  id?: string;
  /** Another flow of the import uses it, and may supply its variables. */
  isSubFlow = false;
  /** Given once all the flows of an import are known. */
  fileName = '';
  description?: string;
  baseUrl?: Text;
  variables = new Map<string, Declared>();
  /** Postman's weaker scopes, whole. `variables` has only the strongest value of each name. */
  scopes?: Record<'collection' | 'globals', Map<string, Declared>>;
  /** Variables that already read the process's environment, each with the place of its first use. */
  readonly borrowed = new Map<string, DataNode>();
  /** Further top-level keys, such as `scriptApi` and `mocks`. */
  readonly keys: Fields = {};
  readonly init: string[] = [];
  readonly defaults: Fields = {};
  /** Those of the scripts in `defaults`. */
  scriptLines: ScriptLines = {};
  steps: DraftStep[] = [];
  readonly notes: Note[] = [];
  /** Comments that call for no action. */
  readonly remarks: string[] = [];

  constructor(
    readonly at: DataNode,
    readonly name: string,
  ) {}

  note(at: DataNode, message: string): void {
    this.notes.push({ at, message });
  }

  /** Groups and the steps in them, in order. */
  get allSteps(): DraftStep[] {
    return flattened(this.steps);
  }

  get scripts(): string[] {
    const steps = this.allSteps;
    const inherited = [this, ...steps].flatMap(({ defaults }) => [defaults.before, defaults.after].flat());
    const own = steps.flatMap((step) => [...step.before, ...step.after]);
    return [...this.init, ...inherited.filter((script) => typeof script === 'string'), ...own];
  }
}

export function flattened(steps: DraftStep[]): DraftStep[] {
  return steps.flatMap((step) => [step, ...flattened(step.steps ?? [])]);
}
