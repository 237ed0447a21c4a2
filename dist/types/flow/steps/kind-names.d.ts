/** The kinds of step, as results name them. This file imports nothing, because the library's types include it. */
export type StepKindName = 'request' | 'grpc' | 'browser' | 'receive' | 'send' | 'close' | 'websocket' | 'ghostInspector' | 'script' | 'group' | 'use' | 'set' | 'wait';
