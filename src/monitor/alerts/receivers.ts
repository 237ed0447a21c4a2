import type { Alert, Config } from '../../flow/config.js';
import { assembleFlow } from '../../flow/flow.js';
import type { WrittenTemplate } from '../../flow/written.js';
import type { Header } from '../../http/exchange.js';
import { openRun, type FlowState } from '../../run/context.js';
import { digest } from '../../run/digest.js';
import type { RunSettings } from '../../run/options.js';
import { headersOf } from '../../steps/request/parameters.js';
import { scopeOf } from '../../run/scope.js';
import { redactDiagnostic } from '../../secrets/redact.js';
import { startJob } from '../../run/start.js';
import { placed } from '../../run/written.js';
import { renderText, renderUrl } from '../../expression/render.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { diagnosticOf, Fault } from '../../source/fault.js';
import { locate, type SourceFile } from '../../source/source-file.js';
import type { Workspace } from '../../source/workspace.js';
import { parseSmtpUrl, type SmtpServer } from './smtp-url.js';

/** The config that lists the alerts, and what is needed to fill in their templates. */
export interface AlertFiles {
  config: Config;
  workspace: Workspace;
  sources: SourceFile[];
}

interface HttpTarget {
  kind: 'slack' | 'webhook';
  url: string;
  headers: Header[];
  redact: (text: string) => string;
}

export interface EmailTarget {
  kind: 'email';
  server: SmtpServer;
  from: string;
  to: string[];
  redact: (text: string) => string;
}

export type AlertTarget = HttpTarget | EmailTarget;

const addressOf = ({ slack, webhook, smtp }: Alert): WrittenTemplate | undefined => slack ?? webhook ?? smtp;

/** One of the config's alerts. Its `id` stays the same when others are added or removed. */
export type Receiver = (AlertTarget | { problem: Diagnostic }) & { id: string };

/** It goes by the text in the config, so that a secret is no part of it and can be changed. */
function idOf({ email }: Alert, address: WrittenTemplate, earlier: Receiver[]): string {
  const written = (email ?? [address]).map(({ at }) => at.text).sort();
  const id = digest(JSON.stringify(written));
  return `${id}-${earlier.filter((other) => other.id.startsWith(`${id}-`)).length + 1}`;
}

/** The config's alerts with their templates filled in. They see the config's variables, the secrets and the environment. */
export async function renderAlerts(
  { config, workspace, sources }: AlertFiles,
  settings: RunSettings,
): Promise<Receiver[]> {
  const run = openRun(settings, workspace, sources);
  const targets: Receiver[] = [];
  for (const alert of config.environment.alerts ?? config.base.alerts ?? []) {
    const address = addressOf(alert);
    if (!address) continue;
    const flow = assembleFlow({ steps: [] }, address.at.file, config);
    const id = idOf(alert, address, targets);
    try {
      const context = await startJob({ flow, file: flow.file.name, index: 0 }, run);
      targets.push({ ...(await targetOf(alert, address, context)), id });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      targets.push({ problem: redactDiagnostic(diagnosticOf(error), run.secrets), id });
    }
  }
  return targets;
}

async function emailTarget(
  recipients: WrittenTemplate[],
  sender: WrittenTemplate,
  smtp: WrittenTemplate,
  context: FlowState,
): Promise<EmailTarget> {
  const render = async (written: WrittenTemplate): Promise<string> =>
    (await placed(written, renderText, scopeOf(context))).trim();
  const mailbox = async (written: WrittenTemplate): Promise<string> => {
    const text = await render(written);
    if (/\S@\S/.test(text) && !/\p{Cc}/u.test(text)) return text;
    throw new Fault(`${JSON.stringify(text)} is not an e-mail address`, locate(written.at));
  };
  const url = await render(smtp);
  let server: SmtpServer;
  try {
    server = parseSmtpUrl(url);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    // The line itself is not shown, since the password may be written in it.
    const { file, line, column } = locate(smtp.at);
    throw new Fault(error.message, { ...error.details, file, line, column });
  }
  return {
    kind: 'email',
    server,
    from: await mailbox(sender),
    to: await Promise.all(recipients.map(mailbox)),
    redact: (text) => context.run.secrets.redact(text),
  };
}

async function targetOf(alert: Alert, address: WrittenTemplate, context: FlowState): Promise<AlertTarget> {
  if (alert.email && alert.from) return emailTarget(alert.email, alert.from, address, context);
  const scope = scopeOf(context);
  const url = (await placed(address, renderUrl, scope)).trim();
  const { headers } = await headersOf(alert.headers, scope);
  return { kind: alert.slack ? 'slack' : 'webhook', url, headers, redact: (text) => context.run.secrets.redact(text) };
}
