/** The page's own address. The part after `#` holds `key=value` pairs, and is never sent to a server. */

const query = new URLSearchParams(location.search);

/** `?kiosk` shows only Learn, and never opens saved work. */
export const KIOSK = query.has('kiosk');

/** `&idle=` sets how long a kiosk waits for a touch before it starts its tour again. */
export const IDLE_SECONDS = Math.min(86_400, Math.max(5, Number(query.get('idle')) || 60));

export function addressPart(key: string): string | null {
  return new URLSearchParams(location.hash.slice(1)).get(key);
}

export function setAddress(key: string, value: string | undefined): void {
  const parts = new URLSearchParams(location.hash.slice(1));
  if (value === undefined) parts.delete(key);
  else parts.set(key, value);
  history.replaceState(null, '', parts.size > 0 ? `#${parts}` : location.pathname + location.search);
}

export function linkTo(parts: string): string {
  return `${location.origin}${location.pathname}#${parts}`;
}

/** Call before moving to another screen, so that the browser's Back returns to this one. */
export function markHistory(): void {
  history.pushState(null, '');
}
