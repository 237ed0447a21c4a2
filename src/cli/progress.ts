import { flowTitle, PATH_SEPARATOR, plural } from '../report/names.js';
import { printableLine } from '../report/printable.js';
import { renderFlowLine, renderOutcome, renderVerbose, type Style } from '../report/terminal.js';
import { testedUrls } from '../report/tested-urls.js';
import { colorsOf } from '../report/terminal/style.js';
import { renderStepAt } from '../report/terminal/steps.js';
import { fit } from '../report/terminal/width.js';
import type { RunEvent } from '../run/options.js';
import type { RunResult } from '../run/result.js';

type Environment = Record<string, string | undefined>;

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Progress {
  onEvent: (event: RunEvent) => void;
  /** Has `finish` show the request and response of the step that starts here. */
  showInFull: (place: { file: string; line: number } | undefined) => void;
  finish: (result: RunResult) => void;
}

const REDRAW_MS = 100;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const ERASE_LINE = '\r\x1b[K';

const isTerminal = (stream: Output, env: Environment): boolean => Boolean(stream.isTTY) && env.TERM !== 'dumb';

export function styleFor(stream: Output, env: Environment): Style {
  if (env.FORCE_COLOR) return { color: !['0', 'false'].includes(env.FORCE_COLOR) };
  return { color: !env.NO_COLOR && isTerminal(stream, env) };
}

/** A line for each flow as it finishes and, on a terminal, one below them that says what is running. */
export function createProgress(stream: Output, { verbose, env }: { verbose?: boolean; env: Environment }): Progress {
  const style = styleFor(stream, env);
  const { dim } = colorsOf(style);
  const running = new Map<number, { title: string; step?: string }>();
  let [total, finished, frame] = [0, 0, 0];
  let shownStep: { file: string; line: number } | undefined;
  let timer: NodeJS.Timeout | undefined;

  function redraw(): void {
    const [oldest] = running.values();
    if (!oldest) return;
    const others = running.size > 1 ? ` (and ${running.size - 1} more)` : '';
    const doing = printableLine([oldest.title, oldest.step].filter(Boolean).join(PATH_SEPARATOR));
    const line = `${SPINNER[frame++ % SPINNER.length]} ${finished}/${total} ${doing}${others}`;
    // A line that wraps could not be erased.
    stream.write(ERASE_LINE + dim(fit(line, (stream.columns || 80) - 1)));
  }

  const print = (text: string): void => void stream.write(timer ? ERASE_LINE + text : text);

  return {
    onEvent(event) {
      if (event.type === 'runStarted') {
        total = event.flows;
        const urls = testedUrls(event).join(', ');
        const target = urls && ` against ${printableLine(urls)}`;
        print(`${dim(`Running ${plural(total, 'flow')}${target}`)}\n\n`);
        if (isTerminal(stream, env)) timer ??= setInterval(redraw, REDRAW_MS).unref();
      } else if (event.type === 'flowStarted') {
        running.set(event.index, { title: flowTitle(event) });
      } else if (event.type === 'stepStarted') {
        const flow = running.get(event.index);
        if (flow) flow.step = event.name;
      } else {
        running.delete(event.index);
        finished++;
        print(renderFlowLine(event.flow, style));
      }
    },

    showInFull(place) {
      shownStep = place;
    },

    // Only now is every secret known, so nothing that a server said is shown before.
    finish(result) {
      clearInterval(timer);
      const steps = verbose ? result.flows.map((flow) => renderFlowLine(flow, style) + renderVerbose(flow, style)) : [];
      const place = shownStep;
      if (place && !verbose) steps.push(...result.flows.map((flow) => renderStepAt(flow, place, style)));
      print([...(finished > 0 ? [''] : []), ...steps, renderOutcome(result, style)].join('\n'));
      running.clear();
      [finished, timer] = [0, undefined];
    },
  };
}
