import { createStore, delMany, entries, get, set, type UseStore } from 'idb-keyval';
import { countOf } from '../../common/input-error';
import type { Scenario } from '../../scenario/schema/scenario';
import type { ScenarioDocument, Workspace } from '../../scenario/share';
import { fromStored, toStored } from './stored-work';

/** Saved work lies in slots, and a tab writes only to a slot whose lock it holds. Nothing is deleted unasked. */

export interface Saved {
  readonly slot: string;
  readonly title: string;
  readonly workspace?: Workspace;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
}

const stores = new Map<string, UseStore>();

/** Opened on first use, since even asking for storage throws where it is blocked. */
export function database(name: 'work' | 'index' | 'downloads'): UseStore {
  const store = stores.get(name) ?? createStore(`overfly-${name}`, name);
  stores.set(name, store);
  return store;
}

export function titleOf({ satellites, targets, deploy, flight }: Scenario): string {
  if (deploy && targets.length === 0)
    return `${countOf(deploy.planeOffsetsDeg.length, 'plane')} from ${satellites[0].name}`;
  const name = (list: readonly { name: string }[], noun: string): string =>
    list.length === 1 ? list[0].name : countOf(list.length, noun);
  return `${flight ? 'Flight of ' : ''}${name(satellites, 'satellite')} over ${name(targets, 'target')}`;
}

/** Newest first. */
export async function listSaved(): Promise<Saved[]> {
  const index = await entries<string, Omit<Saved, 'slot'>>(database('index'));
  return index.map(([slot, entry]) => ({ ...entry, slot })).sort((a, b) => b.savedAt - a.savedAt);
}

/** @throws InputError if it is damaged, or from a newer release. */
export async function loadSlot(slot: string): Promise<ScenarioDocument> {
  return fromStored(await get(slot, database('work')));
}

/** A large fleet takes a while to get ready, and a later save must not overtake it. */
let ready: Promise<unknown> = Promise.resolve();

export async function saveSlot(slot: string, work: ScenarioDocument): Promise<void> {
  const { scenario, workspace } = work;
  const prepare = (): Promise<unknown> => toStored(work);
  const stored = await (ready = ready.then(prepare, prepare));
  await Promise.all([
    set(slot, stored, database('work')),
    set(slot, { title: titleOf(scenario), workspace, savedAt: Date.now() }, database('index')),
  ]);
}

export async function deleteSlot(slot: string): Promise<void> {
  await Promise.all((['index', 'work'] as const).map((name) => delMany([slot], database(name))));
}

let release = (): void => {};

/** Takes a slot for this tab and lets go of the last. If another tab has it, or none is named, takes a new one. */
export async function claimSlot(wanted?: string): Promise<string> {
  release();
  const fresh = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
  if (!navigator.locks) return fresh;
  const slot = wanted ?? fresh;
  const held = await new Promise<boolean>((resolve, reject) => {
    const hold = (lock: Lock | null): Promise<void> | undefined => {
      resolve(lock !== null);
      return lock ? new Promise((done) => (release = done)) : undefined;
    };
    navigator.locks.request(`overfly-slot-${slot}`, { ifAvailable: true }, hold).catch(reject);
  });
  return held ? slot : claimSlot();
}
