import path from 'node:path';
import { textOf, toJson } from '../../expression/json.js';
import { renderBody, renderValue } from '../../expression/render.js';
import type { Scope } from '../../expression/scope.js';
import { loneExpression } from '../../expression/syntax/tree.js';
import { decodable } from '../../expression/undecodable.js';
import { Bytes } from '../../expression/value.js';
import type { StepOf } from '../../flow/steps/step.js';
import type { WrittenTemplate } from '../../flow/written.js';
import { contentTypeOfFile, encodeMultipart, type Part } from '../../http/multipart.js';
import type { FlowContext } from '../../run/context.js';
import type { RequestFiles } from './curl/command.js';
import { scopeOf } from '../../run/scope.js';
import { placed, writtenText, writtenValue } from '../../run/written.js';
import { fileOf } from './files.js';
import { pairsOf, valueRulesOf, valuesOf } from './parameters.js';
import { encodePairs } from './url.js';

type RequestStep = StepOf<'request'>;

export interface Body {
  bytes: Buffer;
  type: string;
  files?: RequestFiles;
}

/** The Content-Type header, and whether the step itself wrote it. */
interface DeclaredType {
  type?: string;
  isOwn: boolean;
}

const BINARY_TYPE = 'application/octet-stream';
const JSON_TYPE = 'application/json';

export function hasBody({ json, form, graphql, body, bodyFile, multipart }: RequestStep): boolean {
  return json !== undefined || Boolean(form ?? graphql ?? body ?? bodyFile ?? multipart);
}

export async function bodyOf(
  step: RequestStep,
  declared: DeclaredType,
  context: FlowContext,
): Promise<Body | undefined> {
  const scope = scopeOf(context);
  // A type from `defaults` is meant for the usual body, and yields to one of another kind.
  const typed = (content: string | Buffer, type: string, kind: RegExp): Body => ({
    bytes: Buffer.from(content),
    type: declared.type !== undefined && (declared.isOwn || kind.test(declared.type)) ? declared.type : type,
  });
  const { json, form, graphql, body, bodyFile, multipart } = step;
  if (json !== undefined) return typed(toJson(decodable(await writtenValue(json, scope))), JSON_TYPE, /json/i);
  if (graphql) return typed(await graphqlText(graphql, scope), JSON_TYPE, /json/i);
  if (form)
    return typed(
      encodePairs(await pairsOf(form, scope, valueRulesOf(context.flow))),
      'application/x-www-form-urlencoded',
      /urlencoded/i,
    );
  if (body) {
    const content = await bodyContent(body, declared.type, scope);
    return typed(content, typeof content === 'string' ? 'text/plain; charset=utf-8' : BINARY_TYPE, /./);
  }
  if (bodyFile) {
    const { name, bytes } = await fileOf(bodyFile, context);
    return { bytes, type: declared.type ?? contentTypeOfFile(name), files: { body: name } };
  }
  return multipart && multipartBody(multipart, declared, context);
}

/** A body that is one `{{ }}` with bytes for its value is sent as those bytes. */
export async function bodyContent(
  body: WrittenTemplate,
  type: string | undefined,
  scope: Scope,
): Promise<string | Buffer> {
  const lone = loneExpression(body.parsed.parts);
  if (!lone) return bodyText(body, type, scope);
  const value = await placed(body, async (parsed) => decodable(await renderValue(parsed, scope), lone.text), scope);
  return value instanceof Bytes ? value.buffer : textOf(value);
}

function bodyText(body: WrittenTemplate, type: string | undefined, scope: Scope): Promise<string> {
  return placed(body, (parsed) => renderBody(parsed, scope, type), scope);
}

export async function graphqlText(
  { query, variables, operationName }: NonNullable<RequestStep['graphql']>,
  scope: Scope,
): Promise<string> {
  return toJson({
    // GraphQL's strings are escaped as JSON's are.
    query: await (query.at.text.includes('"') ? bodyText(query, JSON_TYPE, scope) : writtenText(query, scope)),
    ...(variables !== undefined && { variables: decodable(await writtenValue(variables, scope)) }),
    ...(operationName && { operationName: await writtenText(operationName, scope) }),
  });
}

async function multipartBody(
  fields: NonNullable<RequestStep['multipart']>,
  declared: DeclaredType,
  context: FlowContext,
): Promise<Body> {
  const text = (template?: WrittenTemplate): Promise<string> | undefined =>
    template && writtenText(template, scopeOf(context));
  const parts: Part[] = [];
  const described: RequestFiles['parts'] = [];
  for (const { name, value: written } of fields) {
    for (const part of written) {
      const slot = { ...valueRulesOf(context.flow), place: `the part ${name.text}` };
      const [given] = part.value ? await valuesOf(part.value, scopeOf(context), slot) : [];
      if (part.value && given === undefined) continue;
      const bytes = given instanceof Bytes ? given.buffer : undefined;
      const value = given === undefined || bytes ? undefined : textOf(given);
      const type = await text(part.type);
      const filename = await text(part.filename);
      const file = part.file && (await fileOf(part.file, context));
      const data = file?.bytes ?? bytes ?? Buffer.from(value ?? '');
      parts.push({ name: name.text, data, type, filename: filename ?? (file && path.posix.basename(file.name)) });
      described.push({ name: name.text, file: file?.name, value, type, filename });
    }
  }
  const { body, contentType } = encodeMultipart(parts);
  // A written type keeps its subtype and parameters, and takes our boundary.
  const written = /^multipart\//i.test(declared.type ?? '') && declared.type?.replace(/;\s*boundary=[^;]*/i, '');
  return {
    bytes: body,
    type: written ? contentType.replace(/^[^;]+/, () => written) : contentType,
    // Bytes from a variable are in no file that a curl command could name.
    files: described.some((part) => part.file === undefined && part.value === undefined)
      ? undefined
      : { parts: described },
  };
}
