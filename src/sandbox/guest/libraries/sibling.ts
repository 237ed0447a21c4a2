/** Another library, loaded when first asked for. The name is no literal, which keeps the bundler from following it. */
export function sibling<T>(name: string): T {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(name) as T;
}
