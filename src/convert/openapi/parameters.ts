import type { DataNode } from '../../data/data-node.js';
import { toJson } from '../../expression/json.js';
import { isObject, type Value } from '../../expression/value.js';
import { isSecretName, wordsOf } from '../../secrets/names.js';
import type { Request } from '../draft/step.js';
import { secret, text, Text } from '../draft/text.js';
import { nounOf } from '../nouns.js';
import { exampleOf } from './examples.js';
import { sample } from './sample.js';
import { Schema } from './schema.js';
import { formEntries, joinedValue, pathMarks } from './styles.js';
import type { OperationDraft } from './operation-draft.js';
import type { ParameterVariables } from './variables.js';

const VAGUE_NAME = /^(id|uuid|key|name|slug)$/i;

interface Chosen {
  value: Value;
  /** The description gives it as an example. */
  isExample: boolean;
  isMadeUp: boolean;
}

/** The operation's own replace those of its path. */
export function parametersOf({ operation, document, attempt }: OperationDraft): DataNode[] {
  const written = [operation.pathItem, operation.node].flatMap((owner) => owner.get('parameters').items);
  const resolved = written.flatMap((parameter) => attempt(() => document.references.resolve(parameter)) ?? []);
  return [
    ...new Map(
      resolved.map((node) => [`${node.get('in').text.toLowerCase()} ${node.get('name').text}`, node]),
    ).values(),
  ];
}

/** Fills in the path, and sends the parameters that are required or have an example. */
export function addParameters(target: OperationDraft, parameters: DataNode[], variables: ParameterVariables): void {
  const { request, step, attempt } = target;
  request.url = text(request.url, pathOf(target, parameters, variables));
  const optional: string[] = [];
  for (const parameter of parameters) {
    const [name, place] = [parameter.get('name').text, parameter.get('in').text.toLowerCase()];
    if (!/^(query|header|cookie|path|body|formdata)$/.test(place))
      step.note(parameter, `The parameter "${name}" is not sent: "in: ${place}" names no place that can be imported`);
    if (!/^(query|header|cookie)$/.test(place) || isSettled(request, name, place)) continue;
    const chosen = attempt(() => choose(parameter, target));
    if (!chosen) continue;
    const isWanted = chosen.isExample && !parameter.get('deprecated').flag;
    if (!parameter.get('required').flag && !isWanted) optional.push(name);
    else if (needsVariable(name, place, chosen)) {
      const pairs = place === 'query' ? request.query : request.headers;
      pairs.add(name, text(variables.declare(name, chosen.value, true, parameter)));
    } else if (place === 'query') {
      for (const [key, value] of formEntries(name, chosen.value, parameter)) request.query.add(key, text(value));
    } else if (place === 'cookie') {
      const value = joinedValue(chosen.value, parameter);
      addCookie(request, name, text(variables.declare(name, value, chosen.isMadeUp, parameter)));
    } else if (/^authorization$/i.test(name)) request.headers.add(name, text(secret('AUTHORIZATION')));
    else request.headers.add(name, text(joinedValue(chosen.value, parameter)));
  }
  if (optional.length > 0) step.remarks.push(`Optional parameters: ${optional.join(', ')}`);
}

/** A made-up value is meant to be replaced, which is easiest in a variable. A credential becomes a secret instead. */
function needsVariable(name: string, place: string, { value, isMadeUp }: Chosen): boolean {
  return isMadeUp && place !== 'cookie' && !Array.isArray(value) && !isObject(value) && !isSecretName(name);
}

export function addCookie({ headers }: Request, name: string, value: Text): void {
  const others = headers.get('cookie');
  if (others) others.replace([others, `; ${name}=`, value]);
  else headers.add('Cookie', text(`${name}=`, value));
}

/** By the security scheme, the body or the response. */
function isSettled({ headers, query, auth }: Request, name: string, place: string): boolean {
  if (place === 'query') return query.list.some((pair) => pair.credential && pair.name.constant === name);
  if (place !== 'header') return false;
  return /^(accept|content-type)$/i.test(name) || !!headers.get(name) || (!!auth && /^authorization$/i.test(name));
}

function pathOf(target: OperationDraft, parameters: DataNode[], variables: ParameterVariables): Text {
  const { operation, attempt } = target;
  // A fragment only tells apart operations that share a path.
  const parts = operation.path
    .replace(/#.*/s, '')
    .replace(/^\/?/, '/')
    .split(/\{([^{}]+)\}/);
  const pieces = parts.map((part, index) => {
    if (index % 2 === 0) return part;
    const name = part.replace(/^\+|[+*]$/g, '');
    const parameter = parameters.find(
      (node) => node.get('in').text.toLowerCase() === 'path' && node.get('name').text === name,
    );
    const { value = 1, isMadeUp = true } = (parameter && attempt(() => choose(parameter, target))) ?? {};
    const rules = parameter ?? operation.node;
    const { prefix, separator } = pathMarks(value, rules);
    if (Array.isArray(value) || isObject(value)) {
      return (
        prefix +
        encodeURI(Buffer.from(joinedValue(value, rules, separator)).toString()).replace(/[/?#]/g, encodeURIComponent)
      );
    }
    const owner = VAGUE_NAME.test(name) ? nounOf(parts[index - 1] ?? '') : '';
    return text(
      prefix,
      variables.declare(owner ? `${owner} ${wordsOf(name).join(' ')}` : name, value, isMadeUp, rules),
    );
  });
  return new Text(pieces);
}

function choose(parameter: DataNode, { document: { references } }: OperationDraft): Chosen {
  const [media] = parameter.get('content').members;
  const schema = new Schema(
    [(media ?? parameter).has('schema') ? (media ?? parameter).get('schema') : parameter],
    references,
  );
  const example = exampleOf(parameter, references) ?? (media && exampleOf(media, references)) ?? schema.example;
  const isMadeUp = !(example ?? schema.get('default') ?? schema.get('enum') ?? schema.get('const'));
  const isPlainId = isMadeUp && !schema.get('type') && parameter.get('in').text.toLowerCase() === 'path';
  const value = example ? example.value : isPlainId ? 1 : sample(schema);
  return { value: media && typeof value !== 'string' ? toJson(value) : value, isExample: !!example, isMadeUp };
}
