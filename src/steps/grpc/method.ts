import type protobuf from 'protobufjs';
import { renderText } from '../../expression/render.js';
import { METHOD_HINT, METHOD_PATH } from '../../flow/steps/grpc.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { HttpRequest } from '../../http/exchange.js';
import type { FlowContext } from '../../run/context.js';
import { scopeOf } from '../../run/scope.js';
import { placed } from '../../run/written.js';
import { cached } from '../../source/cached.js';
import { Fault } from '../../source/fault.js';
import { didYouMean } from '../../source/suggest.js';
import { firstAnswer } from './first-answer.js';
import { readProtoFiles } from './proto-files.js';
import { requireGrpc } from './start-call.js';
import { nameOf, noSuchService, servicesIn } from './types.js';

export interface Method {
  name: string;
  input: protobuf.Type;
  output: protobuf.Type;
  takesStream: boolean;
  givesStream: boolean;
}

/** Files are read once in a run. */
const fromFiles = new WeakMap<object, Map<string, Promise<protobuf.Root>>>();

/** A server is asked once in a flow, so that no flow passes on the credentials of another. */
const fromServers = new WeakMap<object, Map<string, protobuf.Root>>();

/** The method that the request's URL names, with its types. */
export async function methodOf(step: StepOf<'grpc'>, request: HttpRequest, context: FlowContext): Promise<Method> {
  const { pathname, host } = new URL(request.url);
  const [, serviceName, name] = METHOD_PATH.exec(pathname) ?? [];
  if (!serviceName || !name) throw new Fault(`"${pathname.slice(1)}" is not a gRPC method`, { hint: METHOD_HINT });
  const root = await (step.proto ? typesInFiles(step, context) : typesOnServer(serviceName, step, request, context));

  const services = servicesIn(root);
  const service = services.find((each) => nameOf(each) === serviceName);
  const source = step.proto?.map(({ at }) => at.text).join(', ') ?? host;
  if (!service) throw noSuchService(source, serviceName, services.map(nameOf));
  const method = service.methodsArray.find((each) => each.name === name);
  if (!method?.resolvedRequestType || !method.resolvedResponseType) {
    const names = Object.keys(service.methods);
    const hint = didYouMean(name, names) ?? `Its methods are ${names.join(', ')}.`;
    throw new Fault(`${serviceName} has no method "${name}"`, { hint });
  }
  return {
    name: `${serviceName}/${name}`,
    input: method.resolvedRequestType,
    output: method.resolvedResponseType,
    takesStream: Boolean(method.requestStream),
    givesStream: Boolean(method.responseStream),
  };
}

async function typesInFiles(
  { proto = [], importPaths = [] }: StepOf<'grpc'>,
  context: FlowContext,
): Promise<protobuf.Root> {
  const { workspace } = context.run;
  const scope = scopeOf(context);
  const files: string[] = [];
  for (const file of proto) files.push(workspace.resolve(await placed(file, renderText, scope), file.at.file));
  const folders = importPaths.map(({ text, file }) => workspace.resolve(text, file));
  const known = cached(fromFiles, context.run, () => new Map<string, Promise<protobuf.Root>>());
  const reading = cached(known, JSON.stringify([files, folders]), () => readProtoFiles(files, folders, workspace));
  // Each step gets a fault of its own, which is then given that step's line.
  return reading.catch((error: unknown) => {
    throw error instanceof Fault ? new Fault(error.message, { ...error.details }) : error;
  });
}

async function typesOnServer(
  service: string,
  { cookies, target }: StepOf<'grpc'>,
  request: HttpRequest,
  context: FlowContext,
): Promise<protobuf.Root> {
  const base = request.url.replace(METHOD_PATH, '');
  const known = cached(fromServers, context.resources, () => new Map<string, protobuf.Root>());
  const key = `${base}/${service}`;
  const root =
    known.get(key) ??
    (await (
      await import('./reflection.js')
    ).reflect(service, new URL(base).host, async (method, message) => {
      const first = await firstAnswer({ ...request, url: `${base}/${method}` }, { message, cookies }, context);
      requireGrpc(first, target.at);
      return first;
    }));
  known.set(key, root);
  return root;
}
