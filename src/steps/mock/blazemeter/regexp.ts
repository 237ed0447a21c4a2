import { Fault, messageOf } from '../../../source/fault.js';

/** A pattern as Java has it, where flags such as `(?i)` stand at the start. */
export function javaRegExp(pattern: string, isWhole = false): RegExp {
  const [, flags = '', source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
  try {
    return new RegExp(isWhole ? `^(?:${source})$` : source, isWhole ? flags : `${flags}g`);
  } catch (error) {
    throw new Fault(messageOf(error));
  }
}
