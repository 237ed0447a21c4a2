import { DYNAMIC_VARIABLES, looksDynamic, randomWord, type GeneratedPart } from '../../sandbox/dynamic-variables.js';
import { code, harmless, joined, text, type Code, type Text } from '../draft/text.js';

function expressionFor(part: GeneratedPart): Code {
  switch (part.kind) {
    case 'uuid':
      return code`uuid()`;
    case 'timestamp':
      return code`timestamp()`;
    case 'now':
      return code`now()`;
    case 'boolean':
      return code`randomInt(0, 1) == 1`;
    case 'letters':
      return code`lower(randomString(${part.length}))`;
    case 'mixedCase':
      return code`randomString(${part.length})`;
    case 'hex':
      return code`substring(md5(uuid()), 0, ${part.length})`;
    case 'integer':
      return code`randomInt(${part.min}, ${part.max})`;
    case 'secondsFromNow':
      return code`now("YYYY-MM-DDTHH:mm:ss.SSS[Z]", randomInt(${part.min}, ${part.max}))`;
    case 'choice': {
      const choices = part.choices.map((choice) => text(choice));
      return code`[${joined(choices, ', ')}][randomInt(0, ${choices.length - 1})]`;
    }
  }
}

/** The template for a dynamic variable such as `{{$guid}}`. An unknown `$random` name gets a random word as a stand-in. */
export function dynamicVariable(name: string): { value: Text; isStandIn: boolean } | undefined {
  const parts = DYNAMIC_VARIABLES.get(name);
  if (!parts && !looksDynamic(name)) return undefined;
  const pieces = (parts ?? [randomWord]).map((part) =>
    typeof part === 'string' ? part : harmless(expressionFor(part)),
  );
  return { value: text(...pieces), isStandIn: !parts };
}
