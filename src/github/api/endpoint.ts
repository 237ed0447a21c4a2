// The parameters and results of Octokit's endpoints, as the `GitHub` class takes and returns them.
import type { Octokit } from '@octokit/rest';

export type Rest = Octokit['rest'];

/** One of Octokit's typed methods, such as `rest.repos.createCommitStatus`. */
export type Endpoint = (parameters: never) => Promise<{ data: unknown }>;

/** The client adds `owner` and `repo`. Octokit's index signature is dropped, so a misspelt name does not compile. */
export type ParametersOf<E extends Endpoint> = Named<NonNullable<Parameters<E>[0]>>;

type Named<T> = { [K in keyof T as string extends K ? never : Exclude<K, 'owner' | 'repo'>]: T[K] };

export type DataOf<E extends Endpoint> = Awaited<ReturnType<E>>['data'];

/** One item of an endpoint's list, whether the list is the whole response or a field of it. */
export type ItemOf<E extends Endpoint> =
  DataOf<E> extends (infer Item)[] ? Item : Extract<DataOf<E>[keyof DataOf<E>], unknown[]>[number];
