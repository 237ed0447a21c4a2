import type { Escape } from '../escape.js';
import type { Value } from '../value.js';
import type { Arguments } from './arguments.js';

export interface FunctionDefinition {
  /** An optional parameter ends in `?`, and a final `...` allows any number of further arguments. */
  parameters: string[];
  description: string;
  /** The part of the response that the function reads. */
  reads?: 'content' | 'headers';
  /** The function returns a list of matches, so `[]` means that nothing exists. */
  listsMatches?: boolean;
  /** Given `body` as its first argument, the function reads the bytes that came, and not their text. */
  readsBytes?: boolean;
  /** Set when the argument at index `at` is written in another language, such as XPath. */
  language?: { name: 'regex' | 'xpath' | 'css'; at: number; escape: Escape };
  /** Only `default` lacks this function, because its first argument may be missing. */
  run?: (args: Arguments) => Value | Promise<Value>;
}

export type FunctionTable = Record<string, FunctionDefinition>;
