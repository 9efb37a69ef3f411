import type { CSSProperties, ReactNode } from 'react';

export interface LegendItem {
  readonly label: string;
  readonly colour: string;
  readonly shape: 'line' | 'dashed' | 'dot' | 'ring' | 'area' | 'hatch';
}

export function Legend({ items }: { items: readonly LegendItem[] }): ReactNode {
  return (
    <ul className="legend">
      {items.map(({ label, colour, shape }) => (
        <li key={label}>
          <span className={`swatch ${shape}`} style={{ '--colour': colour } as CSSProperties} />
          {label}
        </li>
      ))}
    </ul>
  );
}
