import { DAY, DEGREE, HOUR, KM, MINUTE } from './units';

/** Quantities as people read them, each with its unit. */

export function figure(value: number, decimals: number): string {
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split('.');
  const sign = value < 0 && Number(`${whole}${fraction ?? ''}`) > 0 ? '−' : '';
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

/** The two largest units: "1 d 16 h". */
export function durationText(seconds: number): string {
  const pair = (large: number, small: number, names: [string, string]): string => {
    const count = Math.round(seconds / small);
    return `${figure(Math.floor((count * small) / large), 0)} ${names[0]} ${count % (large / small)} ${names[1]}`;
  };
  if (seconds >= DAY - 30) return pair(DAY, HOUR, ['d', 'h']);
  if (seconds >= HOUR - 0.5) return pair(HOUR, MINUTE, ['h', 'min']);
  return seconds >= MINUTE - 0.5
    ? pair(MINUTE, 1, ['min', 's'])
    : `${figure(seconds, seconds < 10 ? 1 : 0)} s`;
}

export function speedText(speed: number): string {
  const size = Math.abs(speed);
  return `${figure(speed, size === 0 || size >= 100 ? 0 : size < 0.1 ? 2 : 1)} m/s`;
}

export function distanceText(length: number): string {
  const size = Math.abs(length);
  return `${figure(length / KM, size >= 100 * KM ? 0 : size < KM ? 2 : 1)} km`;
}

export function angleText(angle: number, decimals = 1): string {
  return `${figure(angle / DEGREE, decimals)}°`;
}

/** Rounded down, so that no plan looks as sure as it was asked to be when it is not, and never as a certainty. */
export function chanceText(chance: number): string {
  const percent = Math.floor(100 * chance + 1e-6);
  return percent < 1 ? '<1%' : chance > 0.995 ? '>99%' : `${percent}%`;
}

/** In per cent. A share that is not nothing, or not everything, is never rounded to look so. */
export function coveredText(share: number): string {
  const percent = 100 * share;
  if (percent > 0 && percent < 0.1) return '<0.1';
  return percent > 99.9 && percent < 100 - 1e-6 ? '>99.9' : figure(percent, 1);
}

export function massText(mass: number): string {
  return mass >= 1 ? `${figure(mass, 2)} kg` : `${figure(mass * 1000, mass < 0.01 ? 2 : 1)} g`;
}

/** "2026-04-27 10:24:03". The caller says that it is UTC. */
export function dateText(instant: number): string {
  return new Date(Math.round(instant) * 1000).toISOString().slice(0, 19).replace('T', ' ');
}

/** Seconds after midnight as "10:24". */
export function clockText(seconds: number): string {
  return new Date(Math.round(seconds * 1000)).toISOString().slice(11, 16);
}

/** A name that is safe on every file system, from any text. */
export function fileName(stem: string, extension: string): string {
  const plain = stem
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-');
  return `${plain.slice(0, 80).replace(/^-|-$/g, '') || 'overfly'}.${extension}`;
}

/** Keeps each figure on the same line as its unit. */
export function unbroken(text: string): string {
  return text.replace(/(?<=\d) (?=(?:d|days|h|min|s|km|m\/s)\b)|(?<=\d [dh]) (?=\d)/g, '\u00a0');
}
