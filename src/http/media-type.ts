/** Matches a lower-case type without parameters whose body is JSON, or a series of JSON values. */
export const JSON_MEDIA_TYPE = /[/+.-](?:nd|geo)?json(?:l|lines|5|c)?(?:-[\w.-]+)?$|\/csp-report$/;

/** A content type in lower case and without its parameters. */
export function essenceOf(contentType: string): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase();
}

/** A content type's parameters, in lower case and without quotes. */
export function parametersOf(contentType: string): Map<string, string> {
  const found = contentType.toLowerCase().matchAll(/;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g);
  return new Map(Array.from(found, ([, name = '', quoted, bare = '']) => [name, quoted ?? bare]));
}
