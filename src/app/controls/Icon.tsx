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
  online: 'M4.5 12.5a3 3 0 0 1-.3-6 4 4 0 0 1 7.7.6 2.7 2.7 0 0 1-.4 5.4z',
  star: 'm8 1.8 1.9 4 4.3.6-3.1 3 .7 4.4L8 11.7l-3.8 2.1.7-4.4-3.1-3 4.3-.6z',
  fire: 'M8 1.5c.5 3 4.5 4.5 4.5 8.5a4.5 4.5 0 0 1-9 0c0-1.5.7-2.7 1.7-3.7.3 1 .8 1.5 1.4 1.7C6.3 5.5 6.8 3.2 8 1.5z',
  flood: 'M1.5 4q2.2-2 4.3 0t4.4 0 4.3 0m-13 4q2.2-2 4.3 0t4.4 0 4.3 0m-13 4q2.2-2 4.3 0t4.4 0 4.3 0',
  volcano: 'M1.5 14 6 7h4l4.5 7zM8 4.5v-3m-2.5 3L4 3m6.5 1.5L12 3',
  storm: 'M9.5 1.5 3.5 9h4l-1 5.5 6-7.5h-4z',
  ship: 'M1.5 10h13L12 14H4zM8 10V1.5L12.5 7H8',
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
  pressed,
}: {
  icon: IconName;
  label: string;
  onClick: () => void;
  disabled?: boolean;
  pressed?: boolean;
}): ReactNode {
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      aria-pressed={pressed}
      title={label}
      onClick={onClick}
      disabled={disabled}
    >
      <Icon name={icon} />
    </button>
  );
}
