export const PLACEHOLDER = /\{\{(?!\{)(.{1,500}?)\}\}/g;

/** Applies `change` to what stands between the placeholders. */
export function aroundPlaceholders(text: string, change: (part: string) => string): string {
  const parts = text.split(PLACEHOLDER);
  return parts.map((part, index) => (index % 2 === 0 ? change(part) : `{{${part}}}`)).join('');
}
