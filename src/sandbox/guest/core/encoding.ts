const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Base64 of text whose characters are bytes. */
export function btoa(value: unknown): string {
  const bytes = String(value);
  if (/[^\0-\xff]/.test(bytes)) throw new TypeError('btoa takes only characters up to U+00FF');
  return bytes.replace(/[^]{1,3}/g, (group) => {
    const bits = (group.charCodeAt(0) << 16) | (group.charCodeAt(1) << 8) | group.charCodeAt(2);
    const digits = [18, 12, 6, 0].map((shift) => ALPHABET[(bits >> shift) & 63]);
    return digits
      .slice(0, group.length + 1)
      .join('')
      .padEnd(4, '=');
  });
}

/** Reads both alphabets, padded or not. */
export function atob(value: unknown): string {
  const digits = String(value).replace(/\s/g, '').replace(/=+$/, '').replaceAll('-', '+').replaceAll('_', '/');
  if (/[^A-Za-z0-9+/]/.test(digits) || digits.length % 4 === 1) throw new TypeError('The text is not Base64');
  return digits.replace(/.{1,4}/g, (group) => {
    const bits = [...group.padEnd(4, 'A')].reduce((sum, digit) => (sum << 6) | ALPHABET.indexOf(digit), 0);
    return String.fromCharCode(bits >> 16, (bits >> 8) & 255, bits & 255).slice(0, group.length - 1);
  });
}

export const urlSafe = (base64: string): string => base64.replaceAll('+', '-').replaceAll('/', '_');

export const utf8Bytes = (value: unknown): string => unescape(encodeURIComponent(String(value)));

/** Base64 of the text's UTF-8. */
export const encodeBase64 = (value: unknown): string => btoa(utf8Bytes(value));

export function decodeBase64(value: unknown): string {
  const bytes = atob(value);
  try {
    return decodeURIComponent(escape(bytes));
  } catch {
    return bytes;
  }
}
