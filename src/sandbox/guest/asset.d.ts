/** Hands the sandbox what an asset has built. It exists only there: see `Asset` in ../calls.ts. */
declare function provide(value: unknown): void;
