import { lazy, memo, type ReactNode, useLayoutEffect, useMemo } from 'react';
import { LimitsGroup } from '../../inputs/LimitsGroup';
import { SatelliteGroup } from '../../inputs/SatelliteGroup';
import { TargetGroup } from '../../inputs/TargetGroup';
import { PlotTabs } from '../../plots/PlotTabs';
import { Frame } from '../../shell/Frame';
import { selectPlan, useEditor } from '../../state/editor';
import { useReachLayer } from '../reach/layer';
import { ReachCurve } from '../reach/parts';
import { flyPlan } from '../../state/flight';
import { solve, stopSolving } from './answer';
import { useChoice } from './choice';
import { CardHandle } from './DeltaVHandle';
import { flyoverExports, PrintedPlan } from './exports';
import { FlyoverGlobe } from './FlyoverGlobe';
import { PlanCard } from '../../plan/PlanCard';
import { PlanTable } from './PlanTable';
import { useTrajectories } from '../../plan/trajectories';
import { useHandle } from './slide';
import { Verdict } from './Verdict';

// Fetched at once, since it is the first tab, but not waited for.
const solutionMap = import('./SolutionMap');
const SolutionMap = lazy(() => solutionMap);
const SurfacePlot = lazy(() => import('./SurfacePlot'));
const TradeOff = lazy(async () => ({ default: (await import('./charts')).TradeOff }));
const Distance = lazy(async () => ({ default: (await import('./charts')).Distance }));
const Altitude = lazy(async () => ({ default: (await import('./charts')).Altitude }));
const CheckPlot = lazy(async () => ({ default: (await import('../../plan/charts')).CheckPlot }));

// An edit brings an answer, then its trajectories, then its fan. What is memoised is drawn only for its own.
const Inputs = memo(function Inputs({ satellite, target }: { satellite: number; target: number }) {
  return (
    <div className="inputs">
      <SatelliteGroup focus={satellite} />
      <TargetGroup focus={target} />
      <LimitsGroup />
    </div>
  );
});

export function Flyover(): ReactNode {
  // Straight from the store, so that the worker starts before React has drawn the edit.
  useLayoutEffect(() => {
    solve(useEditor.getState().scenario);
    const unsubscribe = useEditor.subscribe(
      ({ scenario }, before) => scenario !== before.scenario && solve(scenario),
    );
    return () => [unsubscribe(), stopSolving()][0];
  }, []);
  const choice = useChoice();
  const { answer, found, plan, check } = choice;
  const handle = useHandle(answer, found);
  const exports = useMemo(() => flyoverExports(choice), [choice]);
  const traced = useTrajectories(answer?.problem, plan);
  const reach = useReachLayer(({ opened }) => opened);
  const plots = {
    'Solution map': answer && (
      <SolutionMap answer={answer} found={found} handle={handle} onPick={selectPlan} />
    ),
    '3D surface': answer && <SurfacePlot answer={answer} found={found} />,
    'Trade-off': answer && found && <TradeOff answer={answer} found={found} />,
    Distance: traced && <Distance traced={traced} />,
    Orbit: traced && <Altitude traced={traced} />,
    Check: check !== undefined && <CheckPlot check={check} />,
    Reach: reach !== undefined && <ReachCurve />,
  };
  return (
    <Frame exports={exports}>
      <section className="results" aria-label="Results">
        <Verdict choice={choice} />
        {answer && found && plan && (
          <>
            <PlanTable answer={answer} found={found} />
            <PlanCard problem={answer.problem} found={found} plan={plan} check={check}>
              {handle && <CardHandle handle={handle} found={plan} />}
              <button
                type="button"
                title="Commit to it, then bring in new orbits and correct it until the flyover"
                onClick={() => flyPlan(answer.scenario, plan)}
              >
                Fly this plan
              </button>
            </PlanCard>
          </>
        )}
      </section>
      <Inputs satellite={found?.satellite ?? 0} target={found?.target ?? 0} />
      <FlyoverGlobe choice={choice} handle={handle} traced={traced} />
      <PlotTabs plots={plots} raise={{ title: reach ? 'Reach' : 'Check', because: reach ?? check }} />
      <PrintedPlan choice={choice} />
    </Frame>
  );
}
