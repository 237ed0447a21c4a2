import { diagnosticOf, Fault } from '../source/fault.js';
import { locate, type SourceFile } from '../source/source-file.js';
import { requestWarnings } from './analysis/request-warnings.js';
import type { Config } from './config.js';
import { flowFile } from './flow-file.js';
import { assembleFlow, type Flow } from './flow.js';
import type { Reader } from './shapes/shape.js';
import { allSteps, type StepOf } from './steps/step.js';
import { isNull } from '../data/yaml/node.js';
import { parseYaml } from '../data/yaml/parse.js';

const SUB_FLOW_LIMIT = 20;

/** Reads flows with their sub-flows, each file once. Faults go to the reader. */
export class FlowLoader {
  readonly #flows = new Map<SourceFile, Flow | undefined>();
  /** How many levels of sub-flows lie below each flow. */
  readonly #depths = new Map<Flow, number>();

  constructor(
    private readonly config: Config,
    private readonly reader: Reader,
  ) {}

  async load(file: SourceFile, callers: SourceFile[] = []): Promise<Flow | undefined> {
    if (this.#flows.has(file)) return this.#flows.get(file);
    const flow = await this.#read(file);
    if (flow) {
      for (const step of allSteps([...flow.steps, ...flow.cleanup])) {
        if (step.kind === 'use') await this.#link(flow, step, [...callers, file]);
      }
      if (callers.length === 0) this.reader.diagnostics.push(...requestWarnings(flow));
    }
    this.#flows.set(file, flow);
    return flow;
  }

  async #read(file: SourceFile): Promise<Flow | undefined> {
    const { reader } = this;
    const root = parseYaml(file, reader.diagnostics);
    if (!root) return undefined;
    if (root.kind !== 'map') {
      const message = isNull(root) ? 'The file is empty' : 'A flow must be a map with the key "steps"';
      reader.report(root, message, 'A flow starts with "steps:", followed by a list such as "- get: /health".');
      return undefined;
    }
    const own = reader.read(flowFile, root, 'a flow');
    await reader.finish();
    return own && assembleFlow(own, file, this.config);
  }

  async #link(flow: Flow, step: StepOf<'use'>, callers: SourceFile[]): Promise<void> {
    try {
      const file = await this.reader.workspace.readText(step.path);
      if (callers.includes(file)) {
        const cycle = [...callers.slice(callers.indexOf(file)), file].map(({ name }) => name);
        throw new Fault(`Sub-flows form a cycle: ${cycle.join(' → ')}`);
      }
      const tooDeep = new Fault(`Sub-flows are nested deeper than the limit of ${SUB_FLOW_LIMIT}`);
      if (callers.length > SUB_FLOW_LIMIT) throw tooDeep;
      const subFlow = await this.load(file, callers);
      if (!subFlow) return;
      const depth = (this.#depths.get(subFlow) ?? 0) + 1;
      if (depth > SUB_FLOW_LIMIT) throw tooDeep;
      if (subFlow.data)
        throw new Fault(`${file.name} has "data", which a sub-flow cannot`, { hint: 'Use "forEach" here.' });
      this.#depths.set(flow, Math.max(depth, this.#depths.get(flow) ?? 0));
      flow.subFlows.set(step.path, subFlow);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.reader.diagnostics.push(diagnosticOf(error, locate(step.use)));
    }
  }
}
