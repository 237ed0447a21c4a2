import type { DataNode } from '../../data/data-node.js';
import type { Fields } from '../draft/fields.js';
import type { DraftStep } from '../draft/step.js';
import { text, type Text } from '../draft/text.js';
import { durationOf } from '../monitors/request.js';
import type { Read } from '../monitors/templates.js';

/** A browser step's `do`. */
export function actionsOf(interactions: DataNode, step: DraftStep, read: Read): Fields[] | undefined {
  const actions = interactions.items.flatMap((interaction) => {
    const action = actionOf(interaction, read);
    if (!action || Object.values(action).includes(undefined)) {
      step.lose(interaction, `The interaction "${interaction.get('type').text}" has no counterpart as it is written`);
      return [];
    }
    if (typeof action.as === 'string') step.sets.push(action.as);
    return { ...action, timeout: action.wait ? undefined : durationOf(interaction.get('timeout_ms').number) };
  });
  return actions.length > 0 ? actions : undefined;
}

/** A member that is needed and missing comes out as undefined. */
function actionOf(node: DataNode, read: Read): Fields | undefined {
  const template = (key: string, ...others: string[]): Text | undefined =>
    node.either(key, ...others).filled ? read(node.either(key, ...others).text) : undefined;
  const selector = template('selector');
  const value = read(node.either('value', 'text').text);
  const as = node.get('var_name').text || undefined;
  const type = node.get('type').text;
  switch (type) {
    case 'click':
    case 'hover':
    case 'check':
    case 'uncheck':
      return { [type]: selector };
    case 'fill':
    case 'type':
      return { fill: selector, value };
    case 'select':
    case 'select_option':
      return { select: selector, value };
    case 'wait_for_selector':
      return { waitFor: selector };
    case 'get_text':
      return as ? { text: selector, as } : { waitFor: selector };
    case 'get_attribute':
      return { attribute: selector, name: node.either('attribute', 'name', 'value').text || undefined, as };
    case 'press':
      return { press: template('key', 'value'), ...(selector && { on: selector }) };
    case 'navigate':
    case 'goto':
      return { goto: template('url', 'value') };
    case 'screenshot':
      return { screenshot: template('name', 'var_name') ?? text('page') };
    case 'wait':
      return { wait: durationOf(node.either('duration_ms', 'value', 'timeout_ms').number) };
    default:
      return undefined;
  }
}
