import type { BroughtOrbits } from '../../api/commands/newer-orbit';
import type { UpdateOptions } from '../../api/commands/update';
import type { Amended } from '../../api/services/flight-views';
import { InputError } from '../../common/input-error';
import { openingGoal } from '../../scenario/goals';
import type { Scenario } from '../../scenario/schema/scenario';
import type { Plan } from '../../search/plan';
import { errands, messageOf } from '../jobs/lane';
import { edit, open, useEditor } from './editor';
import { dismissErrors, notify } from './notices';
import { problemOf } from './problem';
import { startFor } from './start';

const openFlyover = (scenario: Scenario): void =>
  open({ scenario, selection: openingGoal(scenario), workspace: 'flyover' });

/** The flight is new work, saved apart from the search that it came from. */
export async function flyPlan(scenario: Scenario, plan: Plan): Promise<void> {
  try {
    openFlyover(
      await errands.run<Scenario>((solver) => solver.commit(scenario, problemOf(scenario).start, plan)),
    );
  } catch (error) {
    notify('error', messageOf(error));
  }
}

/** @throws Why the update was refused, and then nothing has changed. */
export async function amendFlight(options: UpdateOptions, brought?: BroughtOrbits): Promise<void> {
  const { scenario } = useEditor.getState();
  const next = await errands.run<Amended>((solver) =>
    solver.amendFlight(scenario, Date.now() / 1000, options, brought),
  );
  if (useEditor.getState().scenario !== scenario)
    throw new InputError('The flight changed while this update was being worked out. Try it again.');
  edit(() => ({ flight: next.scenario.flight, rehearsal: undefined }));
  if (next.remarks.length > 0) notify('warning', next.remarks.join(' '));
}

/** As `amendFlight`, with a refusal shown as a notice. @returns Whether it was taken. */
export async function tryToAmend(options: UpdateOptions, brought?: BroughtOrbits): Promise<boolean> {
  dismissErrors();
  try {
    await amendFlight(options, brought);
    return true;
  } catch (error) {
    notify('error', `${messageOf(error)} Nothing was changed.`);
    return false;
  }
}

/** Unlike the editor's undo, it also reaches updates from an earlier visit. */
export function undoUpdate(): void {
  edit(({ flight }) => ({ flight: flight && { ...flight, updates: flight.updates.slice(0, -1) } }));
}

/** A new search from the flight's latest orbit. The flight stays saved. */
export function planAfresh(): void {
  const { flight, rehearsal, ...scenario } = useEditor.getState().scenario;
  const orbit = flight?.updates.findLast(({ fix }) => fix)?.fix?.orbit;
  if (!orbit) return openFlyover(scenario);
  const [{ history, ephemeris, ...satellite }] = scenario.satellites;
  const satellites = [{ ...satellite, orbit }];
  openFlyover({ ...scenario, satellites, start: startFor(satellites) });
}
