import { formatUtcMicroseconds } from '../../astro/time';
import { orbitAt } from '../../scenario/orbit-at';
import { type Example, EXAMPLES } from '../../scenario/examples';
import { attempt, InputError } from '../../common/input-error';
import { openingGoal } from '../../scenario/goals';
import {
  packLink,
  unpackLink,
  type ScenarioDocument,
  type Workspace,
  workspaceFor,
  WORKSPACES,
} from '../../scenario/share';
import { messageOf } from '../jobs/lane';
import { addressPart, linkTo, setAddress } from './address';
import { notify } from './notices';
import { pageInAddress, showPage } from './page';
import { problemOf } from './problem';
import { claimSlot, listSaved, loadSlot, saveSlot } from './storage';
import { keepWork, patiently, storageFailed, storageWorked } from './storage-health';
import { open, useEditor } from './editor';

/** Where the work comes from when the page opens, and its saving from then on. */

const SAVE_DELAY_MS = 250;
/** A large catalogue takes some seconds to store. */
const SAVE_PATIENCE_MS = 10_000;
const TAB_SLOT = 'overfly-slot';

/** The slot that the present document is saved to, claimed at its first change. */
let home: { document: number; slot?: Promise<string>; wanted?: string } = { document: 0 };

async function save(state: ScenarioDocument & { document: number }): Promise<void> {
  try {
    if (home.document !== state.document) home = { document: state.document };
    const slot = await patiently((home.slot ??= claimSlot(home.wanted)), SAVE_PATIENCE_MS);
    await patiently(saveSlot(slot, state), SAVE_PATIENCE_MS);
    sessionStorage.setItem(TAB_SLOT, slot);
    storageWorked();
    void keepWork();
    // The link no longer describes the work, and a reload should find the saved copy instead.
    if (linkText() !== null && state.document === useEditor.getState().document) setAddress('s', undefined);
  } catch (error) {
    storageFailed(error);
  }
}

function autosave(): void {
  let pending: (ScenarioDocument & { document: number }) | undefined;
  const flush = (): void => {
    if (pending) void save(pending);
    pending = undefined;
  };
  useEditor.subscribe((state, before) => {
    if (
      state.scenario === before.scenario &&
      state.selection === before.selection &&
      state.workspace === before.workspace
    )
      return;
    if (state.document !== before.document) flush();
    if (state.workspace !== before.workspace) {
      const { scenario, selection, workspace } = before;
      left.set(workspace, {
        work: { scenario, selection, workspace },
        slot: home.slot?.catch(() => undefined) ?? Promise.resolve(home.wanted),
      });
      setAddress('w', state.workspace === 'flyover' ? undefined : state.workspace);
    }
    // Work that changes is brought out from under the lesson.
    showPage(undefined);
    if (opening) return;
    if (!pending) setTimeout(flush, SAVE_DELAY_MS);
    pending = state;
  });
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', flush);
}

const linkText = (): string | null => addressPart('s');

/**
 * Work that is too large for a link may fit with only the orbits in use, which give the same plans.
 * @throws InputError if it does not.
 */
export function shareLink(): { link: string; trimmed: boolean } {
  const work = useEditor.getState();
  const whole = attempt(() => packLink(work));
  if (!(whole instanceof InputError)) return { link: linkTo(`s=${whole}`), trimmed: false };
  // A flight holds only for the orbits that it was committed with.
  if (work.scenario.flight) throw whole;
  const { start } = problemOf(work.scenario);
  const satellites = work.scenario.satellites.map((satellite) => {
    const { history, ephemeris, ...rest } = satellite;
    return { ...rest, orbit: orbitAt(satellite, start) };
  });
  const scenario = { ...work.scenario, start: `${formatUtcMicroseconds(start)}Z`, satellites };
  return { link: linkTo(`s=${packLink({ ...work, scenario })}`), trimmed: true };
}

let opening = false;

/** Opens work that can be had again, from a link, a slot or an example, so it is not saved until it is changed. */
export function openUnchanged(work: ScenarioDocument, slot?: string): void {
  opening = true;
  open(work);
  opening = false;
  home = { document: useEditor.getState().document, wanted: slot };
}

export async function openSlot(slot: string): Promise<void> {
  openUnchanged(await patiently(loadSlot(slot), SAVE_PATIENCE_MS), slot);
}

export function exampleWork({ scenario }: Example): ScenarioDocument {
  return { scenario, selection: openingGoal(scenario), workspace: workspaceFor(scenario) };
}

const FIRST_EXAMPLES: Record<Workspace, Example> = {
  flyover: EXAMPLES.wildfire,
  constellation: EXAMPLES['four-fires'],
  deploy: EXAMPLES['fire-fleet-launch'],
};

/** What each workspace held when it was last on show. */
const left = new Map<Workspace, { work: ScenarioDocument; slot?: Promise<string | undefined> }>();

/** Each workspace keeps work of its own: what it last held, or last saved, or else its example. */
export async function switchWorkspace(workspace: Workspace): Promise<void> {
  if (workspace === useEditor.getState().workspace) return showPage(undefined);
  const kept = left.get(workspace);
  try {
    const slot = kept
      ? await patiently(Promise.resolve(kept.slot))
      : (await patiently(listSaved())).find((saved) => saved.workspace === workspace)?.slot;
    openUnchanged(
      kept?.work ??
        (slot ? await patiently(loadSlot(slot), SAVE_PATIENCE_MS) : exampleWork(FIRST_EXAMPLES[workspace])),
      slot,
    );
  } catch {
    // Storage that is blocked, stuck or damaged has been reported already.
    openUnchanged(kept?.work ?? exampleWork(FIRST_EXAMPLES[workspace]));
  }
  useEditor.setState({ past: [] });
  setAddress('s', undefined);
}

function openLink(): boolean {
  const text = linkText();
  if (text === null) return false;
  try {
    openUnchanged(unpackLink(text));
    return true;
  } catch (error) {
    notify('error', `The link could not be opened. ${messageOf(error)}`);
    return false;
  }
}

async function openLastWork(): Promise<void> {
  try {
    const saved = await listSaved();
    const last = saved.find(({ slot }) => slot === sessionStorage.getItem(TAB_SLOT)) ?? saved[0];
    const work = last && (await loadSlot(last.slot));
    // Storage may be slow enough for the user to have begun without it.
    if (work && useEditor.getState().past.length === 0) openUnchanged(work, last.slot);
  } catch (error) {
    if (error instanceof InputError)
      notify('warning', `Your saved work could not be opened, and has been left as it is. ${error.message}`);
    else storageFailed(error);
  }
}

/** @param usual The workspace for an address that names none. */
async function followAddress(usual?: Workspace): Promise<void> {
  const workspace = WORKSPACES.find((each) => each === (addressPart('w') ?? usual));
  if (linkText() !== null) return void openLink();
  if (workspace) await switchWorkspace(workspace);
  else showPage(pageInAddress());
}

export async function startSession(): Promise<void> {
  const linked = openLink();
  if (!linked) await patiently(openLastWork()).catch(() => undefined);
  autosave();
  if (linkText() === null) await followAddress();
  useEditor.setState({ past: [] });
  // So that Back can tell this screen from the next.
  if (location.hash === '' && useEditor.getState().workspace !== 'flyover')
    setAddress('w', useEditor.getState().workspace);
  addEventListener('hashchange', () => followAddress('flyover'));
}
