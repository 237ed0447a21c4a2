import type { Diagnostic } from '../../source/diagnostic.js';
import { excerptOf } from '../excerpt.js';
import { detailsOf, type Detail, type Failure } from '../failures.js';
import { placeOf } from '../names.js';
import { pairs, tag, type Child } from './dom.js';

const LONGEST_VALUE = 2000;

function problem(place: Omit<Diagnostic, 'message'>, title: Child, details: Detail[]): HTMLElement {
  const excerpt = excerptOf(place);
  const source = excerpt && tag('code', '', excerpt[0], tag('mark', '', excerpt[1]), excerpt[2]);
  const sentences = details.filter(([label]) => !label).map(([, text]) => tag('p', 'sentence', text));
  const values = details.filter(([label]) => label);
  return tag(
    'div',
    `problem ${place.warn ? 'warning' : 'failed'}`,
    title && tag('p', 'sentence title', title),
    place.file !== undefined && tag('p', 'place', placeOf(place)),
    source && tag('p', 'source', tag('span', 'line', String(place.line)), source),
    ...sentences,
    values.length > 0 && pairs(values.map(([label, text]) => [label, tag('span', label, text)])),
  );
}

export function failureBlock(failure: Failure): HTMLElement {
  const { text, source } = failure;
  const details = detailsOf(failure, LONGEST_VALUE);
  return problem(failure, text !== undefined && !source?.includes(text) && text, details);
}

export function diagnosticBlock(diagnostic: Diagnostic): HTMLElement {
  return problem(diagnostic, diagnostic.message, diagnostic.hint ? [['hint', diagnostic.hint]] : []);
}
