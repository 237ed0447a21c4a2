// These functions are sent to the page as source text, so none may refer to anything outside itself.

/** `present` only requires that the element exists. The others also require that it is visible. */
export type Need = 'present' | 'visible' | 'enabled' | 'editable' | 'clickable';

/** Why the element does not meet the need, or undefined when it does. */
export async function shortfall(element: Element, need: Need): Promise<string | undefined> {
  if (need === 'present') return undefined;
  const box = element.getBoundingClientRect();
  const hasRoom = (box.width > 0 && box.height > 0) || getComputedStyle(element).display === 'contents';
  if (!hasRoom || getComputedStyle(element).visibility !== 'visible') return 'is hidden or empty';
  if (need === 'visible') return undefined;
  if (element.matches(':disabled')) return 'is disabled';
  if (need === 'editable' && !element.matches(':read-write, input:not([readonly])')) return 'takes no text';
  if (need !== 'clickable') return undefined;

  element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  const before = element.getBoundingClientRect();
  await new Promise((resolve) => setTimeout(resolve, 20));
  const after = element.getBoundingClientRect();
  if (before.x !== after.x || before.y !== after.y) return 'is moving';
  const { left, right, top, bottom } = element.getClientRects()[0] ?? after;
  const x = (Math.max(left, 0) + Math.min(right, innerWidth)) / 2;
  const y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
  const hit = (element.getRootNode() as Document).elementFromPoint(x, y);
  if (!hit) return 'is outside the window';
  if (element.contains(hit) || hit.closest('label')?.control === element) return undefined;
  return `is covered by ${hit.localName}${hit.id ? `#${hit.id}` : [...hit.classList].map((name) => `.${name}`).join('')}`;
}

export function visibleText(element: Element): string {
  if (element.matches('input, textarea, select')) return (element as HTMLInputElement).value;
  return ((element as Partial<HTMLElement>).innerText ?? element.textContent ?? '').trim();
}

/** Prepares a field for typing. A field that cannot be typed into, such as a date, gets its value here. */
export function beginFilling(element: Element, value: string): 'type' | 'done' | 'refused' {
  const field = element as HTMLInputElement;
  field.focus();
  if (element.matches('input') && /^(checkbox|radio|file|button|submit|reset|image)$/.test(field.type))
    return 'refused';
  if (element.matches('input') && /date|time|month|week|color|range/.test(field.type)) {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set?.call(field, value);
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
    return field.value === value ? 'done' : 'refused';
  }
  if (element.matches('input, textarea')) field.select();
  else getSelection()?.selectAllChildren(element);
  return 'type';
}

/** Chooses the option, or says why it cannot. */
export function chooseOption(element: Element, wanted: string): string | undefined {
  if (!(element instanceof HTMLSelectElement)) return 'is not a <select>';
  const options = [...element.options].filter(({ disabled }) => !disabled);
  const option = options.find(({ value }) => value === wanted) ?? options.find(({ label }) => label.trim() === wanted);
  if (!option) return `has no option "${wanted}", only ${options.map(({ value }) => `"${value}"`).join(', ')}`;
  option.selected = true;
  for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
  return undefined;
}

export function isChecked(element: Element): boolean {
  return element.matches(':checked, [aria-checked=true]');
}
