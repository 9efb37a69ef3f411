import { get, set } from 'idb-keyval';
import { InputError, printable } from '../../common/input-error';
import { dateText, durationText } from '../../common/words';
import { keepCatalogue, read } from './catalogue';
import { recall, remember } from './memory';
import { database } from './storage';
import { patiently } from './storage-health';
import { takeWeather } from './weather';

export const CELESTRAK_GROUPS = {
  resource: 'Earth resources',
  weather: 'Weather',
  stations: 'Space stations',
  planet: 'Planet',
  spire: 'Spire',
  cubesat: 'CubeSats',
  science: 'Space and Earth science',
  'iridium-NEXT': 'Iridium NEXT',
  oneweb: 'OneWeb',
  starlink: 'Starlink',
  active: 'All active satellites',
} as const;

/** CelesTrak's data changes no oftener than this, and it blocks those who ask again after a refusal. */
const KEEP_MS = 2 * 3600 * 1000;
const TIMEOUT_MS = 90_000;
/** Far more than any reason that it gives. A page from a proxy may run on. */
const LONGEST_REASON = 5000;

interface Reply {
  /** Milliseconds since 1970. */
  readonly at: number;
  readonly text: string;
}

/** Why there are no current orbits, and the older ones that could stand in. */
export class CelestrakFailure extends InputError {
  constructor(
    message: string,
    readonly stored?: { readonly age: string; readonly use: () => Promise<void> },
  ) {
    super(message);
  }
}

/** It is an answer, and no reason to stop asking. */
export class NoMatch extends InputError {
  constructor() {
    super('CelesTrak has no match for that name or number.');
  }
}

const replies = new Map<string, Reply>();
const unmatched = new Map<string, number>();
const REFUSAL = 'celestrak-refusal';

const isRecent = (at = NaN): boolean => Math.abs(Date.now() - at) < KEEP_MS;

export const SPACE_WEATHER_ADDRESS = 'https://celestrak.org/SpaceData/SW-Last5Years.csv';

/** JSON, because six-digit catalogue numbers do not come as TLE. */
export function celestrakAddress(group: string, query: string): string {
  const wanted = query.trim();
  const [key, value] =
    wanted === '' ? ['GROUP', group] : [/^\d{1,9}$/.test(wanted) ? 'CATNR' : 'NAME', wanted];
  return `https://celestrak.org/NORAD/elements/gp.php?${key}=${encodeURIComponent(value)}&FORMAT=json`;
}

/** Storage may be blocked or stuck, and then the reply is kept for this visit only. */
async function quietly<T>(ask: () => Promise<T>): Promise<T | undefined> {
  try {
    return await ask();
  } catch {
    return undefined;
  }
}

function reasonIn(body: string): string {
  const text = body.slice(0, 20 * LONGEST_REASON);
  const words = /^\s*</.test(text) ? text.replace(/<(script|style)[^]*?<\/\1>|<[^<>]*>/gi, ' ') : text;
  return printable(words).replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON);
}

function refusalError({ at, text }: Reply): InputError {
  const until = dateText(60 * Math.ceil((at + KEEP_MS) / 60_000)).slice(11, 16);
  return new InputError(`${text} Overfly will not ask it again before ${until} UTC, or it may block you.`);
}

/** After any refusal, CelesTrak's policy is to stop: so it holds for every request, tab and visit. */
async function download(address: string): Promise<Reply> {
  if (isRecent(unmatched.get(address))) throw new NoMatch();
  const earlier = recall<Reply>(REFUSAL);
  if (earlier && isRecent(earlier.at)) throw refusalError(earlier);
  let response: Response;
  let text: string;
  try {
    response = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT_MS), credentials: 'omit' });
    text = await response.text();
  } catch {
    throw new InputError('CelesTrak could not be reached from this page.');
  }
  const empty =
    response.status === 404 || (response.ok && /^\s*(?:No GP data found|\[\s*\]\s*$)/i.test(text));
  if (empty && address !== SPACE_WEATHER_ADDRESS) {
    unmatched.set(address, Date.now());
    throw new NoMatch();
  }
  if (response.status === 200 && /^\s*(?:\[|DATE,)/.test(text)) return { at: Date.now(), text };
  const what = response.status === 200 ? 'sent a message in place of data' : `refused (${response.status})`;
  const reason = reasonIn(text);
  const refusal = {
    at: Date.now(),
    text: `CelesTrak ${what}${reason && `: "${reason}"`}${reason.endsWith('.') ? '' : '.'}`,
  };
  remember(REFUSAL, refusal);
  throw refusalError(refusal);
}

async function open({ at, text }: Reply, title: string): Promise<void> {
  const contents = await read(title, text);
  if (contents.kind === 'weather')
    return takeWeather(`CelesTrak, fetched ${dateText(at / 1000).slice(0, 16)} UTC`, contents.reading);
  if (contents.kind !== 'orbits') throw new InputError("CelesTrak's reply holds no orbits.");
  keepCatalogue(`CelesTrak, ${title}, fetched ${dateText(at / 1000).slice(0, 16)} UTC`, contents);
}

async function load(address: string, title: string): Promise<void> {
  const own = replies.get(address);
  // Another tab may have stored a newer one.
  const stored = isRecent(own?.at)
    ? own
    : await quietly(() => patiently(get<Reply>(address, database('downloads'))));
  const kept = stored && stored.at > (own?.at ?? 0) ? stored : own;
  if (kept && isRecent(kept.at)) return open(kept, title);
  try {
    const reply = await download(address);
    await open(reply, title);
    replies.set(address, reply);
    void quietly(() => set(address, reply, database('downloads')));
  } catch (error) {
    if (!(error instanceof Error) || error instanceof NoMatch) throw error;
    const age = kept && durationText(Math.max(0, Date.now() - kept.at) / 1000);
    throw new CelestrakFailure(
      error.message,
      kept && age ? { age, use: () => open(kept, title) } : undefined,
    );
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** One request at a time, across tabs too, made only when the user asks and never repeated by itself. */
export function loadFromCelestrak(address: string, title: string): Promise<void> {
  const turn = async (): Promise<void> => {
    let begun = false;
    const work = (): Promise<void> => ((begun = true), load(address, title));
    // Where storage is blocked, so are locks.
    await (navigator.locks?.request('overfly-celestrak', work) ?? work()).catch((error) => {
      if (begun) throw error;
      return work();
    });
  };
  const done = queue.then(turn);
  queue = done.catch(() => undefined);
  return done;
}
