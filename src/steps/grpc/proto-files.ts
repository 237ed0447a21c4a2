import { existsSync } from 'node:fs';
import path from 'node:path';
import protobuf from 'protobufjs';
import { Fault, messageOf } from '../../source/fault.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Workspace } from '../../source/workspace.js';

/** These only declare options, which change nothing in a message, so nobody has to keep a copy of them. */
const OPTION_FILES =
  /^(google\/api\/(annotations|client|field_behavior|field_info|http|resource|routing|visibility)|google\/protobuf\/descriptor|(buf\/)?validate\/validate|(.*\/)?gogoproto\/gogo|protoc-gen-openapiv2\/options\/annotations)\.proto$/;

/** The types of these .proto files and of all that they import. All paths are absolute. */
export async function readProtoFiles(
  files: string[],
  importPaths: string[],
  workspace: Workspace,
): Promise<protobuf.Root> {
  const root = new protobuf.Root();
  const seen = new Set<string>();

  async function read(file: string): Promise<void> {
    if (seen.has(file)) return;
    seen.add(file);
    const source = await workspace.readText(file);
    const { imports = [], weakImports = [] } = parse(source, root);
    for (const name of [...imports, ...weakImports]) {
      const builtIn = protobuf.common.get(name);
      if (builtIn) {
        if (!seen.has(name)) root.addJSON(builtIn.nested ?? {});
        seen.add(name);
        continue;
      }
      const folders = [...importPaths, ...foldersAbove(file, name)];
      const found = folders.map((folder) => path.join(folder, name)).find((candidate) => existsSync(candidate));
      if (found) await read(found);
      else if (!OPTION_FILES.test(name) && !weakImports.includes(name)) throw missingImport(source, name);
    }
  }

  for (const file of files) await read(file);
  // An extension of a type that was left out is an option's declaration.
  root.deferred = [];
  try {
    root.resolveAll();
  } catch (error) {
    throw new Fault(`Cannot use ${files.map((file) => workspace.nameOf(file)).join(', ')}: ${messageOf(error)}`);
  }
  return root;
}

/** The file's own folder and, for an import such as `shop/v1/money.proto`, the folders that could be its root. */
function foldersAbove(file: string, imported: string): string[] {
  const folders = [path.dirname(file)];
  for (let depth = imported.split('/').length; depth > 1; depth--) folders.push(path.dirname(folders.at(-1) ?? ''));
  return folders;
}

function parse(source: SourceFile, root: protobuf.Root): protobuf.IParserResult {
  try {
    return protobuf.parse(source.text, root);
  } catch (error) {
    const [, problem = messageOf(error), line] = /^(.*) \((?:.*, )?line (\d+)\)$/s.exec(messageOf(error)) ?? [];
    throw new Fault(`Cannot read ${source.name}${line ? `:${line}` : ''}: ${problem}`);
  }
}

function missingImport(source: SourceFile, name: string): Fault {
  const { line } = source.locate(Math.max(0, source.text.indexOf(name)));
  return new Fault(`Cannot find "${name}", which ${source.name}:${line} imports`, {
    hint: 'Name the folder that this path starts in under "importPaths".',
  });
}
