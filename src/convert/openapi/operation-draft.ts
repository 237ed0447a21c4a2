import type { ApiDocument } from '../../contract/document.js';
import type { Operation } from '../../contract/operations.js';
import type { DraftStep, Request } from '../draft/step.js';

/** An operation, and the step that is being made of it. */
export interface OperationDraft {
  document: ApiDocument;
  operation: Operation;
  step: DraftStep;
  request: Request;
  /** A broken `$ref` costs only the part that needs it, and is noted on the step. */
  attempt: <Result>(work: () => Result) => Result | undefined;
}
