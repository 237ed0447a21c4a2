/** Anybody's text as a YAML value. */
export const scalar = (text: string): string =>
  /^https?:\/\/[\w./:-]*[\w/]$/.test(text) ? text : JSON.stringify(text);

/** With a contract, the first step is exempt from it, since few descriptions list `/`. */
export const firstFlow = (hasContract: boolean): string => `name: First check
tags: [smoke]
steps:
  - name: The API answers
    get: /${hasContract ? '\n    contract: false' : ''}
    assert:
      - status == 200
      - duration < 5000

  # Steps hand values on. Put in paths of your own, and take the # away:
  #
  # - name: Log in
  #   post: /login
  #   json: { email: test@example.com, password: "{{secrets.PASSWORD}}" }
  #   extract:
  #     token: $.token
  # - name: Read the profile
  #   get: /me
  #   auth: { bearer: "{{token}}" }
  #   assert:
  #     - $.email == "test@example.com"
`;

interface ConfigOptions {
  baseUrl: string;
  startsApp: boolean;
  openApi?: string;
}

export function config({ baseUrl, startsApp, openApi }: ConfigOptions): string {
  const purpose = startsApp
    ? 'Where the app answers, on your machine and in the workflow.'
    : 'For runs on your machine. A pull request is checked against its own preview.';
  const sections = [
    `# ${purpose}\nbaseUrl: ${scalar(baseUrl)}`,
    openApi && `# Every response has to agree with this description.\ncontract: ${scalar(openApi)}`,
    `# Chosen with --env production, or the Action's "environment" input:
#
# environments:
#   production:
#     baseUrl: https://api.example.com`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
