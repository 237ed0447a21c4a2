import { isRaw, type Expression } from '../../expression/syntax/tree.js';
import type { Template } from '../../expression/template.js';
import { references } from '../../expression/references.js';
import { spanWithin } from '../../data/yaml/node.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import { locate } from '../../source/source-file.js';
import type { Flow } from '../flow.js';
import { traitsOf, type Step } from '../steps/step.js';
import { Written, type WrittenTemplate, type WrittenValue } from '../written.js';
import { flowsWithin, stepsOf, withItsDefaults } from './outline.js';

/** Warns of requests that would go out otherwise than their author meant. An imported flow follows its own tool. */
export function requestWarnings(root: Flow): Diagnostic[] {
  const flows = flowsWithin(root).filter(({ scriptApi }) => scriptApi === undefined);
  const steps = flows.flatMap((flow) => stepsOf(flow).map((step) => withItsDefaults(step, flow.defaults)));
  const usedAsUrl = new Set(steps.flatMap((step) => traitsOf(step).urls(step)).flatMap(namesAtStart));
  const definitions = [...flows.flatMap(({ variables }) => variables), ...steps.flatMap(definitionsIn)];
  return [
    ...definitions.filter(({ name }) => usedAsUrl.has(name)).flatMap(unencodedValues),
    ...steps.flatMap(bareLineFeeds),
    // A gRPC method's name, such as `acme.io/Get`, has the same form.
    ...steps.flatMap((step) => (step.kind === 'grpc' ? [] : traitsOf(step).urls(step))).flatMap(missingScheme),
  ];
}

interface Definition {
  name: string;
  value: WrittenValue;
}

function definitionsIn(step: Step): Definition[] {
  const named = step.kind === 'set' ? step.set : step.kind === 'use' ? step.with : undefined;
  return (named ?? []).map(({ name, value }) => ({ name: name.text, value }));
}

/** The variables that a URL reads before its first `/` or `?`, where values are not encoded. */
function namesAtStart(url: WrittenTemplate | undefined): string[] {
  const parts = url?.parsed.parts ?? [];
  const end = parts.findIndex((part) => typeof part === 'string' && /[/?#]/.test(part));
  return parts
    .slice(0, end < 0 ? undefined : end)
    .flatMap((part) => (typeof part === 'string' ? [] : references(part).map(({ name }) => name)));
}

function unencodedValues({ name, value }: Definition): Diagnostic[] {
  if (!(value instanceof Written)) return [];
  return valuesInQuery(value.parsed).map((part) => ({
    ...locate(spanWithin(value.at, part.offset, part.length)),
    message: `${part.text} is not encoded here, though "${name}" is used as a URL`,
    hint: `A value with "&", "#" or "+" would change the query. Write {{urlEncode(${part.text})}}, or use the step's "query".`,
    warn: true,
  }));
}

const NEEDS_NO_ENCODING = /^(urlEncode|uuid|base64Url|hex)$/;

function valuesInQuery({ parts }: Template): Expression[] {
  const start = parts.findIndex((part) => typeof part === 'string' && part.includes('?'));
  return (start < 0 ? [] : parts.slice(start))
    .filter((part) => typeof part !== 'string')
    .filter((part) => !isRaw(part) && !(part.kind === 'call' && NEEDS_NO_ENCODING.test(part.name)));
}

/** A first segment such as `report.json` may well be a path, so only what is plainly a host counts. */
const HOST_AT_START = /^(localhost:\d+|\d+(\.\d+){3}:\d+|www\.[\w.-]+|[\w.-]+\.(com|net|org|io|dev)(:\d+)?)(?=\/)/i;

function missingScheme(url: WrittenTemplate | undefined): Diagnostic[] {
  const host = url && HOST_AT_START.exec(url.at.text)?.[0];
  if (!host) return [];
  const message = `"${host}" has no scheme, so it is taken for a path of the base URL`;
  const hint = 'Start the URL with http:// or https://. If it is a path, start it with "/".';
  return [{ ...locate(spanWithin(url.at, 0, host.length)), message, hint, warn: true }];
}

function bareLineFeeds(step: Step): Diagnostic[] {
  if (step.kind !== 'request' || !step.body) return [];
  const type = step.headers?.findLast(({ name }) => /^content-type$/i.test(name.at.text))?.values?.[0];
  const { at } = step.body;
  if (!/^\s*multipart\//i.test(type?.at.text ?? '') || !/^--[^\r\n]*\n/m.test(at.text)) return [];
  const message = 'This multipart body has LF line ends, and multipart needs CRLF';
  const hint = 'Many servers will find no parts in it. Use "multipart", or write \\r\\n in double quotes.';
  return [{ ...locate(spanWithin(at, 0, at.text.indexOf('\n'))), message, hint, warn: true }];
}
