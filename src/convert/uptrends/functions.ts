import type { DataNode } from '../../data/data-node.js';
import { compileRegex } from '../../expression/query/regex.js';
import { numberIn, splitArguments } from '../draft/placeholders.js';
import { code, harmless, joined, secret, text, type Code, type Operand, type Text } from '../draft/text.js';
import { constantCase } from '../names.js';
import { dateTime } from './date-time.js';

const XML_ENTITIES = [
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&apos;'],
] as const;

/** `name` is in lower case, without its `@`. */
export function builtIn(name: string, argument: Text): Code | undefined {
  const value = argument.operand;
  switch (name) {
    case 'datetime':
      return dateTime(argument);
    case 'randomint': {
      const [least, most] = splitArguments(argument).map(numberIn);
      return least && most && harmless(code`randomInt(${least}, ${most})`);
    }
    case 'urlencode':
      return code`urlEncode(${value})`;
    case 'urldecode':
      return code`urlDecode(${value})`;
    case 'base64encode':
      return code`base64(${value})`;
    case 'base64decode':
      return code`base64Decode(${value})`;
    case 'jsonencode':
      return code`substring(toJson(string(${value})), 1, -1)`;
    case 'xmlencode':
      return XML_ENTITIES.reduce(
        (inner, [mark, entity]) => code`replace(${inner}, ${text(mark)}, ${text(entity)})`,
        code`${value}`,
      );
    default:
      return undefined;
  }
}

export function userDefined(definition: DataNode, argument: Text): Code | undefined {
  const value = argument.operand;
  switch (definition.get('Type').text) {
    case 'Regex':
      return search(definition.get('Regex').text, value);
    case 'Mapping': {
      const pairs = definition
        .get('Mappings')
        .items.map((pair) => code`${text(pair.get('Key').text)}: ${text(pair.get('Value').text)}`);
      return code`default({ ${joined(pairs, ', ')} }[string(${value})], ${value})`;
    }
    case 'Hash':
      return hash(definition, value);
    case 'JwtDecode':
      return code`toJson(jwt(${value}))`;
    default:
      return undefined;
  }
}

function search(pattern: string, value: Operand): Code | undefined {
  try {
    compileRegex(pattern);
    return code`capture(${value}, ${text(pattern)})`;
  } catch {
    return undefined;
  }
}

/** The key of an HMAC is left to a secret: one in an expression would be written out. */
function hash(definition: DataNode, value: Operand): Code | undefined {
  const key = secret(constantCase(`${definition.get('Name').text} key`));
  const digests = new Map([
    ['md5', code`md5(${value})`],
    ['sha1', code`sha1(${value})`],
    ['sha256', code`sha256(${value})`],
    ['hmacsha1', code`hmacSha1(${value}, ${key})`],
    ['hmacsha256', code`hmacSha256(${value}, ${key})`],
  ]);
  const digest = digests.get(definition.get('HashAlgorithm').text.toLowerCase().replace(/[-_]/g, ''));
  return digest && harmless(digest);
}
