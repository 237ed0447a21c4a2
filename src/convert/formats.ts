import { bruno } from './bruno/format.js';
import { curl } from './curl/format.js';
import { dynatrace } from './dynatrace/format.js';
import type { FolderFormat, Format, TextFormat } from './format.js';
import { har } from './har/format.js';
import { httpFile } from './http-file/format.js';
import { monitorYaml } from './monitor-yaml/format.js';
import { monitrics } from './monitrics/format.js';
import { openapi } from './openapi/format.js';
import { postman } from './postman/format.js';
import { postmanV3 } from './postman-v3/format.js';
import { runscope } from './runscope/format.js';
import { uptrends } from './uptrends/format.js';
import { vcr } from './vcr/format.js';

/** The first that recognises a file reads it. */
export const FORMATS: Format[] = [runscope, postman, openapi, har, vcr, dynatrace, uptrends, monitrics, monitorYaml];

/** These are asked before a file is parsed as JSON or YAML. */
export const TEXT_FORMATS: TextFormat[] = [httpFile, curl];

/** These are asked first of all, about whatever was named on disk. */
export const FOLDER_FORMATS: FolderFormat[] = [bruno, postmanV3];
