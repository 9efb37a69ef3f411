import type { Instant } from '../../astro/time';
import type { Progress } from '../../common/task';
import type { Scenario } from '../../scenario/schema/scenario';
import type { Plan } from '../../search/plan';
import type { BroughtOrbits } from '../commands/newer-orbit';
import type { UpdateOptions } from '../commands/update';
import type { FlightScenario } from '../convert/to-flight';
import type { Amended, FlightView, RehearsalView } from './flight-views';
import { sparing } from './progress';

/** Most visits fly no plan, so all of this loads when first needed. */
export const flightServices = {
  async commit(scenario: Scenario, start: Instant, plan: Plan): Promise<FlightScenario> {
    return (await import('../commands/commit')).committedTo(scenario, start, plan);
  },
  async flight(scenario: Scenario): Promise<FlightView> {
    return (await import('./flight-views')).flightView(scenario);
  },
  async amendFlight(
    scenario: Scenario,
    now: Instant,
    options: UpdateOptions,
    brought?: BroughtOrbits,
  ): Promise<Amended> {
    return (await import('./flight-views')).amended(scenario, now, options, brought);
  },
  async rehearse(scenario: Scenario, onProgress: Progress): Promise<RehearsalView> {
    return (await import('./flight-views')).rehearsalView(scenario, sparing(onProgress));
  },
};
