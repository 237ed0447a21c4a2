import { Contract } from '../../contract/contract.js';
import { readApiDocument } from '../../contract/document.js';
import { parseData } from '../../data/parse.js';
import type { WrittenTemplate } from '../../flow/written.js';
import type { FlowContext } from '../../run/context.js';
import { scopeOf } from '../../run/scope.js';
import { writtenText } from '../../run/written.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { Fault } from '../../source/fault.js';
import { MB } from '../../source/size.js';
import { locate, SourceFile } from '../../source/source-file.js';
import { DEFAULT_TIMEOUT_MS } from './build.js';
import { httpClientFor } from './client.js';
import { tlsOf } from './tls.js';

const SERVED_CONTRACT_LIMIT = 20 * MB;

/** Fetches the contract that the app serves. Its warnings go on the line that names it, since it is no file. */
export async function fetchContract(url: string, written: WrittenTemplate, context: FlowContext): Promise<Contract> {
  // Reports name it as it is written, which is the same for every shard, less anything that could be a credential.
  const name = written.at.text.replace(/(?<=\/\/)[^/]*@|[?#].*/gs, '');
  const root = parseData(new SourceFile(name, name, await download(url, context)));
  const refuseOtherFiles = (): never => {
    throw new Fault('a served contract may refer only within itself');
  };
  const contract = new Contract(await readApiDocument(root, refuseOtherFiles));
  const placeOf = ({ line, column }: Diagnostic): string => `${name}:${line}:${column}`;
  for (const found of contract.diagnostics()) {
    const message = `${found.message} (${placeOf(found)})`;
    if (!found.warn) throw new Fault(message);
    context.run.workspace.warnings.push({ ...locate(written.at), message, hint: found.hint, warn: true });
  }
  return contract;
}

async function download(url: string, context: FlowContext): Promise<string> {
  const { tls, proxy: writtenProxy } = context.flow.defaults;
  const proxy = writtenProxy && (await writtenText(writtenProxy, scopeOf(context)));
  const client = await httpClientFor(context);
  const request = {
    method: 'GET',
    url,
    headers: [],
    timeoutMs: DEFAULT_TIMEOUT_MS,
    followRedirects: true,
    maxResponseSize: SERVED_CONTRACT_LIMIT,
    tls: tls && (await tlsOf(tls, {}, context)),
    proxy: proxy === 'false' ? (false as const) : proxy,
  };
  const response = await client.send(request, { signal: context.run.settings.signal });
  const hostOf = (address: string): string => new URL(address).host.replace(/^www\./, '');
  // A preview that redirects to production would be checked against production's contract.
  if (hostOf(response.url) !== hostOf(url))
    throw new Fault(`It was redirected to another host, ${new URL(response.url).host}`);
  if (response.status !== 200) throw new Fault(`The answer was ${response.status} ${response.statusText}`.trim());
  const text = response.text();
  if (/^\s*</.test(text)) throw new Fault('The answer is an HTML page, not JSON or YAML');
  return text;
}
