import type { ComponentChildren } from 'preact';
import type { Tone } from '../layout/blocks';
import { count } from '../messages/figures';

export interface Bar {
  label: ComponentChildren;
  value: number;
  tone?: Tone;
}

/** Labels and values are text, which wraps and is read aloud; only the bars are drawn. Negative ones point left. */
export function BarChart({ bars, figure = count }: { bars: Bar[]; figure?: (value: number) => string }) {
  const values = bars.map(({ value }) => value);
  const least = Math.min(0, ...values);
  const span = Math.max(0, ...values) - least || 1;
  const across = (length: number) => `${((100 * length) / span).toFixed(1)}%`;
  return (
    <ul class="bars">
      {bars.map(({ label, value, tone = 'plain' }) => (
        <li>
          <span>{label}</span>
          <svg aria-hidden="true">
            <rect
              class={tone}
              x={across(Math.min(0, value) - least)}
              y="20%"
              width={across(Math.abs(value))}
              height="60%"
              rx="2"
            />
            <line x1={across(-least)} x2={across(-least)} y1="0" y2="100%" />
          </svg>
          <b>{figure(value)}</b>
        </li>
      ))}
    </ul>
  );
}
