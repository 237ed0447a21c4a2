// The calls that a script can make out of its sandbox. All arguments and results are passed as JSON.

export type ScriptApi = 'runscope' | 'postman' | 'dynatrace' | 'uptrends' | 'jetbrains' | 'bruno';

export type Header = [name: string, value: string];

export interface ScriptInfo {
  phase: 'library' | 'init' | 'before' | 'after' | 'script';
  stepName: string;
  description?: string;
  /** The row of `data`, counting from 0, and how many there are. */
  iteration: number;
  iterationCount: number;
  /** The flow names a vendor's API, so a check that cannot fail gets that vendor's verdict, and a warning. */
  followsVendor?: boolean;
  postman?: {
    requestId?: string;
    /** The names of the flow, the groups and the step, and of the one among them that has the script. */
    location: string[];
    owner: string;
    /** Absent where the environment's name in Postman is not known. */
    environment?: { name?: string };
  };
}

export interface ScriptRequest {
  method: string;
  url: string;
  headers: Header[];
  body?: string;
  /** The body is multipart or not text, so `body` is left out. */
  opaque?: boolean;
  /** For a multipart body, the text parts and the file names. */
  parts?: Header[];
  /** For a request that is not built yet, the content type that its body gets unless a header sets one. */
  impliedType?: string;
}

export interface ScriptResponse {
  status: number;
  statusText: string;
  headers: Header[];
  /** The headers in the order and the case in which they came. */
  received?: Header[];
  durationMs: number;
  size: number;
}

export interface ResponseChange {
  headers?: Header[];
  body?: string;
}

/** A request that the script sends itself. */
export interface SideRequest extends ScriptRequest {
  auth?: { kind: 'bearer'; token: string } | { kind: 'basic' | 'digest'; username: string; password: string };
}

export type SideResponse = ScriptResponse & { body: string };

export interface ScriptCookie {
  name: string;
  value: string;
  domain?: string;
  path?: string;
  secure?: boolean;
  httpOnly?: boolean;
}

export type VariableScope = 'local' | 'data' | 'environment' | 'collection' | 'globals';

/** A value that is read from a scope keeps its placeholders. */
export type ScopeToRead = VariableScope | 'strongest';

/**
 * Changes which steps run. Requests count from 1, and a `step` of null is the end of the flow.
 * Of two steps of one name a jump takes the last, unless it says otherwise.
 */
export type Steering =
  | { kind: 'skipThis' }
  | { kind: 'skipNext'; count: number }
  | { kind: 'skipRequests'; numbers: number[] }
  | { kind: 'jump'; step: string | null; takesFirst?: boolean };

/** What the runner supplies. Variables are JSON text, so that numbers keep their digits; no text means no variable. */
export interface ScriptHost {
  request(): ScriptRequest | undefined;
  response(): ScriptResponse | undefined;
  responseBody(): string | undefined;
  changeRequest(request: ScriptRequest): void;
  changeResponse(change: ResponseChange): void;
  variable(which: { name: string; scope?: ScopeToRead }): string | undefined;
  variableNames(which: { scope?: ScopeToRead }): string[];
  setVariable(change: {
    name: string;
    json?: string;
    scope?: VariableScope;
    /** The placeholders in it that the flow's author wrote are filled at each use. */
    isTemplate?: boolean;
  }): void;
  clearVariables(scope: VariableScope): void;
  /** The value of `{{placeholder}}`, if it names a variable or is written in the step's request. */
  placeholder(placeholder: string): Promise<string | undefined>;
  /** Whether the flow's author wrote `{{placeholder}}`, in a script or the step's request. If not, it is data. */
  isWritten(placeholder: string): boolean;
  /** What is sent for this text, if it is the whole URL or body of a request that is still to be built. */
  asSent(text: string): Promise<string | undefined>;
  secret(name: string): string;
  /** The text of a JavaScript file that a script requires, by its path in the collection. */
  moduleSource(file: string): Promise<string>;
  cookies(which: { url?: string }): Promise<ScriptCookie[]>;
  setCookie(change: { url: string; cookie: ScriptCookie }): Promise<void>;
  removeCookies(which: { url: string; name?: string }): Promise<void>;
  metric(name: string): number | undefined;
  setMetric(metric: { name: string; value: number }): void;
  steer(steering: Steering & { at?: ScriptPosition }): void;
  send(request: SideRequest, signal: AbortSignal): Promise<SideResponse>;
}

/** A place in one of the sandbox's scripts. Lines and columns count from 1. */
export interface ScriptPosition {
  script: number;
  line: number;
  column: number;
  /** The script's own code was running, not a library's that it called. */
  direct: boolean;
}

export interface Failure {
  message: string;
  at?: ScriptPosition;
  hint?: string;
  isAssertion?: boolean;
  expected?: string;
  actual?: string;
}

export interface TestReport {
  name: string;
  at?: ScriptPosition;
  failure?: Failure;
  warn?: boolean;
}

export type TestInStack = Omit<TestReport, 'at'> & { stack: string | undefined };

export interface CallReply {
  id: number;
  response?: SideResponse;
  error?: string;
}

/** The calls that the sandbox answers without the runner. */
export interface SandboxCalls {
  log(text: string): void;
  test(report: TestReport): void;
  fail(failure: Failure): void;
  randomBytes(count: number): number[];
  startSending(sending: { id: number; request: SideRequest }): void;
  /** Waits this many milliseconds at most. */
  nextReply(milliseconds: number): Promise<CallReply | undefined>;
}

export type Calls = Omit<ScriptHost, 'send'> & SandboxCalls;

/** The functions that a guest is handed. No script can reach them. */
export interface Bridge {
  /** Makes a call and waits. The answer is `{ value }`, `{ error }`, or `PLAIN_TEXT` and a text. */
  ask(call: string): string;
  /** Makes a call without waiting; calls keep their order. */
  tell(call: string): void;
  /** Sends a `TestInStack` as a `TestReport`. Each call out of the sandbox is slow, and this saves one per test. */
  tellTest(test: string): void;
  /** The innermost `ScriptPosition` in a stack trace, or null. */
  locate(stack: string): string;
  /** Evaluates the current script. Unless it is a library, that gives a function which runs it. */
  evaluate(): unknown;
  asset(name: string): Asset;
  /** QuickJS's own regular expressions are slow. */
  mayHoldLongNumber(json: string): boolean;
}

/** An asset runs as a function's body, and hands over what it built by calling `provide`. */
export type Asset = (provide: (value: unknown) => void, require: (name: string) => unknown) => void;

export interface Guest {
  load(library: string): void;
  begin(info: string): void;
  /** Runs the script's next pending task, and returns whether there may be more. */
  turn(): boolean;
}

export const PLAIN_TEXT = "'";

/** The globals through which rewritten scripts report; see rewrite.ts. */
export const HOOKS = {
  async: '__stepgateAsync',
  thrown: '__stepgateThrown',
  number: '__stepgateNumber',
  unused: '__stepgateUnused',
};
