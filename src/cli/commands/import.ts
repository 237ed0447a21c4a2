import type { Command } from 'commander';
import type { ImportFlags } from '../import.js';

const DETAILS = `
A file's format is told by its content: Runscope and BlazeMeter, Postman, Bruno, Swagger and OpenAPI, HAR,
VCR, Dynatrace, Uptrends, Monitrics, monitor YAML, .http files and curl commands.
"stepgate run FILE" runs such a file as it is.

Examples:
  stepgate import shop.postman_collection.json staging.postman_environment.json --out checks
  stepgate import runscope-bucket.zip --out checks
  stepgate import https://api.example.com/openapi.yaml --split --out checks
  pbpaste | stepgate import - >> orders.flow.yaml`;

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description("convert other tools' files to flows")
    .argument('<files...>', 'files, folders, zip archives, URLs, or - for standard input')
    .option('--out <folder>', 'where to write the flows (default: here; what - gives is printed)')
    .option('--all', "keep a recording's static assets, and turn on an API description's writing operations")
    .option('--split', 'write one flow for each path of an API description')
    .option('--force', 'overwrite files that exist')
    .addHelpText('after', DETAILS)
    .action(async (files: string[], flags: ImportFlags) => {
      const { runImport } = await import('../import.js');
      process.exitCode = await runImport(files, flags);
    });
}
