import type { ReactNode } from 'react';

const PATHS = {
  undo: 'M6 3 2.5 6.5 6 10M3 6.5h6.5a4 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3.5 3.5L10 10m3-3.5H6.5a4 3.5 0 0 0 0 7H9',
  close: 'm4 4 8 8m0-8-8 8',
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3v10m5-10v10',
  end: 'M4 4v8l6-4zm8.5 0v8',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  expand: 'M9.5 2.5h4v4m0-4L9 7m-2.5 6.5h-4v-4m0 4L7 9',
  aim: 'M8 1.5v3m0 7v3M1.5 8h3m7 0h3M8 3.5a4.5 4.5 0 1 0 .01 0',
  down: 'm4 6 4 4 4-4',
  up: 'm4 10 4-4 4 4',
  image: 'M8 2v8m-3-3 3 3 3-3M3 13.5h10',
  table: 'M2.5 3.5h11v9h-11zm0 3h11m-11 3h11M6.5 3.5v9',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton({
  icon,
  label,
  onClick,
  disabled,
}: {
  icon: IconName;
  label: string;
  onClick: () => void;
  disabled?: boolean;
}): ReactNode {
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      title={label}
      onClick={onClick}
      disabled={disabled}
    >
      <Icon name={icon} />
    </button>
  );
}
