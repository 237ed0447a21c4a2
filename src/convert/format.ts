import type { DataNode } from '../data/data-node.js';
import type { ReadReferenced } from '../contract/references.js';
import type { SourceFile } from '../source/source-file.js';
import type { DraftEnvironment, DraftFlow } from './draft/flow.js';
import type { Neighbours } from './input/neighbours.js';

export interface ReadContext {
  /** Keep a recording's static assets, and turn on an API description's writing operations. */
  all: boolean;
  /** One flow for each path of an API description. */
  split: boolean;
  /** Present when the files are read for a run, with the name that `--env` gave. */
  run?: { environment?: string };
  /** The file's name without its folder and endings, for a flow that has no name of its own. */
  fileTitle: string;
  /** Reads a text file that this one names. */
  readReferenced: ReadReferenced;
  /** The files on disk around this one. */
  files: Neighbours;
  /** For what concerns no one flow or step; those have their own `note`. */
  warn: (at: DataNode, message: string) => void;
}

export interface Reading {
  flows: DraftFlow[];
  /** Those that belong to no one flow. */
  environments?: DraftEnvironment[];
}

/** Another tool's kind of JSON or YAML file. */
export interface Format {
  /** As messages show it. */
  name: string;
  /** Goes by the content alone, and never throws. */
  recognises(root: DataNode): boolean;
  /** Throws a `Fault` where nothing can be made of the file. */
  read(root: DataNode, context: ReadContext): Reading | Promise<Reading>;
  /** Is offered a file that is neither JSON nor YAML; undefined leaves the syntax error standing. */
  parseLoosely?(file: SourceFile): DataNode | undefined;
}

/** A kind of file that is neither JSON nor YAML. `--env` chooses among the environments that it gives. */
export interface TextFormat {
  name: string;
  /** Goes by the file's name or its text, and never throws. */
  recognises(file: SourceFile): boolean;
  /** Places are made with `new DataNode(file, offset, …)`. */
  read(file: SourceFile, context: ReadContext): Reading | Promise<Reading>;
}

/**
 * A collection that is a folder of files. A flow's places may lie in any of them, and `--env` chooses among the
 * environments that it gives. `flow/collection-folders.ts` must know such a folder too.
 */
export interface FolderFormat {
  name: string;
  /** `named` is the absolute path of a folder, or of a file that may be a part of a collection. Never throws. */
  recognises(named: string, isFolder: boolean, files: Neighbours): boolean;
  read(named: string, context: ReadContext): Promise<Reading>;
}
