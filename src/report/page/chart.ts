import { fill, localTime, svg, tag } from './dom.js';

export interface Point {
  at: string;
  value?: number;
  failed?: boolean;
}

const HEIGHT = 72;
const MARGIN = 6;

/** A line over the latest runs, each of which has a tooltip. It stretches sideways, so x is a percentage. */
export function chart(
  title: string,
  points: Point[],
  format: (value: number) => string,
  formatTime = localTime,
): HTMLElement {
  const values = points.flatMap(({ value }) => value ?? []);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const slot = 100 / points.length;
  const x = (index: number): string => `${(index + 0.5) * slot}%`;
  const y = (value: number): number => HEIGHT - MARGIN - ((value - low) / (high - low || 1)) * (HEIGHT - 2 * MARGIN);

  const lines = points.map(({ value }, index) => {
    const before = points[index - 1]?.value;
    if (value === undefined || before === undefined) return undefined;
    return svg('line', { class: 'trend', x1: x(index - 1), y1: y(before), x2: x(index), y2: y(value) });
  });
  const runs = points.map(({ at, value, failed }, index) => {
    const reading = [formatTime(at), failed && 'failed', value !== undefined && format(value)].filter(Boolean);
    return svg(
      'g',
      { class: failed ? 'run down' : 'run' },
      svg('title', {}, reading.join(' · ')),
      svg('rect', { x: `${index * slot}%`, width: `${slot}%`, height: HEIGHT }),
      value !== undefined && svg('circle', { cx: x(index), cy: y(value), r: 2 }),
    );
  });
  const range = values.length > 0 ? `${format(Math.min(...values))} to ${format(Math.max(...values))}` : '';
  const drawing = svg('svg', { width: '100%', height: HEIGHT, role: 'img', 'aria-label': `${title}: ${range}` });
  const axis = svg('line', { class: 'axis', x1: 0, x2: '100%', y1: y(0), y2: y(0) });
  const ends = [points[0], points.at(-1)].map((point) => point && tag('span', '', formatTime(point.at)));
  return tag(
    'figure',
    'chart',
    tag('figcaption', '', tag('span', 'name', title), tag('span', 'note', range)),
    fill(drawing, [axis, ...lines, ...runs]),
    tag('p', 'note', ...ends),
  );
}
