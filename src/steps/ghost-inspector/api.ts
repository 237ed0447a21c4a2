import { textOf, tryParseJson } from '../../expression/json.js';
import { isObject, type Value, type ValueObject } from '../../expression/value.js';
import type { Header, HttpResponse } from '../../http/exchange.js';
import { Fault } from '../../source/fault.js';
import type { FlowContext } from '../../run/context.js';
import type { StepRecord } from '../../run/step-record.js';
import { DEFAULT_RESPONSE_LIMIT, DEFAULT_TIMEOUT_MS } from '../request/build.js';
import { send } from '../request/send.js';
import { encodePairs } from '../request/url.js';

interface ApiResponse {
  response: HttpResponse;
  /** One for each run: a test with several browsers or rows of data has several. */
  results: ValueObject[];
}

/** A POST where there is a form. Throws unless the answer holds results. */
export async function ask(
  url: string,
  form: Header[] | undefined,
  record: StepRecord,
  context: FlowContext,
): Promise<ApiResponse> {
  const request = {
    method: form ? 'POST' : 'GET',
    url,
    headers: form ? [['Content-Type', 'application/x-www-form-urlencoded'] as Header] : [],
    body: form && Buffer.from(encodePairs(form)),
    timeoutMs: DEFAULT_TIMEOUT_MS,
    // A redirect would take the key along.
    followRedirects: false,
    maxResponseSize: DEFAULT_RESPONSE_LIMIT,
  };
  const { response } = await send({ request, files: {} }, { cookies: false }, record, context);
  const json = tryParseJson(response.text());
  const { code, message, data = [] } = isObject(json) ? json : ({} as ValueObject);
  if (code !== 'SUCCESS' || response.status >= 300) {
    const answer = `${response.status} ${response.statusText}`.trim();
    throw new Fault(
      message ? `Ghost Inspector refused: ${textOf(message)}` : `Ghost Inspector answered ${answer}, and no result`,
    );
  }
  const results = objectsIn(data);
  if (results.length === 0 || results.some(({ _id, passing }) => !_id && typeof passing !== 'boolean')) {
    throw new Fault("Ghost Inspector's answer holds no result");
  }
  return { response, results };
}

export const objectsIn = (value: Value | undefined): ValueObject[] =>
  (Array.isArray(value) ? value : [value]).filter(isObject);
