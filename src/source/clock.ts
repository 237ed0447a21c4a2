/** Milliseconds on a steady clock, which all threads share. The global `performance` would load several of Node's modules. */
export function now(): number {
  return process.uptime() * 1000;
}
