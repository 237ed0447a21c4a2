import type { Message } from '../exchange.js';

export interface Credentials {
  username: string;
  password: string;
}

export type CredentialListener = (value: string, name: string, supplier?: 'seen') => void;

export function withAuthorization(message: Message, value: string): Message {
  return { ...message, headers: [...message.headers, ['Authorization', value]] };
}

export function basicAuthorization({ username, password }: Credentials, onCredential?: CredentialListener): string {
  const encoded = Buffer.from(`${username}:${password}`).toString('base64');
  onCredential?.(password, 'password');
  onCredential?.(encoded, 'authorization');
  return `Basic ${encoded}`;
}

/** A quoted string, as the parameters of an `Authorization` header take it. */
export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
