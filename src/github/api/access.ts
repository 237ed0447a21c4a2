import type { Environment } from '../../http/proxy.js';
import { Fault } from '../../source/fault.js';
import { GitHub } from './client.js';
import { Transport } from './transport.js';

/** Connects to GITHUB_API_URL, which GitHub Enterprise sets, or to github.com. The caller must close `transport`. */
export function connect(token: string, repository: string, env: Environment): GitHub {
  if (!/^[\w.-]+\/[\w.-]+$/.test(repository)) throw new Fault(`The repository must be OWNER/NAME, not "${repository}"`);
  const apiUrl = env.GITHUB_API_URL || 'https://api.github.com';
  const api = URL.parse(apiUrl);
  if (!api || !/^https?:$/.test(api.protocol)) throw new Fault(`GITHUB_API_URL is not a URL: "${apiUrl}"`);
  const serverUrl = env.GITHUB_SERVER_URL || api.origin.replace('//api.', '//');
  return new GitHub({ token, repository, apiUrl, serverUrl }, new Transport(env));
}
