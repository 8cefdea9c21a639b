import type { Evidence } from '@tenkyo/matching';
import { t } from '../visit';
import { type Bar, BarChart } from './bar-chart';

const signed = (weight: number) => `${weight < 0 ? '−' : '+'}${Math.abs(weight).toFixed(1)}`;

export function EvidenceChart({ evidence }: { evidence: Evidence[] }) {
  const bars = evidence.map(({ ja, en, weight }): Bar => ({
    label: t(ja, en),
    value: weight,
    tone: weight < 0 ? 'bad' : 'good',
  }));
  return (
    <figure class="evidence">
      <BarChart bars={bars} figure={signed} />
      <figcaption>
        {t(
          '＋は同一、−は別であることを示す証拠の重み（ビット）。',
          'Weights in bits: + speaks for one identity, − against.',
        )}
      </figcaption>
    </figure>
  );
}
