import type { Document } from './document.js';

/** Each engine is loaded on first use. Its `answer` takes and returns only JSON values, so it can run in a worker. */
const ENGINES = {
  singularPath: () => import('./json-path/singular.js'),
  jsonPath: () => import('./json-path/standard.js'),
  locatedPath: () => import('./json-path/located.js'),
  scriptPath: () => import('./json-path/script-dialect.js'),
  regex: () => import('./regex.js'),
  xpath: () => import('./markup/xpath.js'),
  css: () => import('./markup/css.js'),
  likeJson: () => import('./like/json.js'),
  likeXml: () => import('./like/xml.js'),
  schema: () => import('./schema/validate.js'),
};

export type EngineName = keyof typeof ENGINES;
type AnswerFunction<Name extends EngineName> = Awaited<ReturnType<(typeof ENGINES)[Name]>>['answer'];
export type Question<Name extends EngineName> = Parameters<AnswerFunction<Name>>[0];
export type QueryResult<Name extends EngineName> = ReturnType<AnswerFunction<Name>>;

interface Engine<Name extends EngineName> {
  /** Work that depends on the question alone, and that must not be interrupted. */
  prepare?(question: Question<Name>): unknown;
  answer(question: Question<Name>, document: Document): QueryResult<Name>;
}

export async function loadEngine<Name extends EngineName>(name: Name): Promise<Engine<Name>> {
  return (await ENGINES[name]()) as Engine<Name>;
}
