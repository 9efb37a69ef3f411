import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { run } from '../../api/run';
import type { Task } from '../../common/task';
import { KM } from '../../common/units';
import { figure } from '../../common/words';
import { earthOf } from '../../manoeuvre/model';
import type { Leg } from '../../planning/leg';
import { toOrbit } from '../../scenario/orbit';
import { populationOf, type Shell, shellOf } from '../../views/population';
import { type Catalogue, useCatalogue } from '../state/catalogue';
import '../styles/neighbours.css';

/** Small enough that the page never waits on one. */
const BATCH = 250;
const known = new WeakMap<Catalogue, Shell[]>();

function* measure({ records }: Catalogue): Task<Shell[]> {
  const shells: Shell[] = [];
  for (const { orbit } of records) {
    if (shells.length % BATCH === 0) yield shells.length / records.length;
    shells.push(shellOf(toOrbit(orbit)));
  }
  return shells;
}

function useShells(catalogue: Catalogue): Shell[] | undefined {
  const [, setMeasured] = useState<Catalogue>();
  useEffect(() => {
    if (known.has(catalogue)) return;
    const controller = new AbortController();
    run(measure(catalogue), controller).then(
      (shells) => {
        known.set(catalogue, shells);
        setMeasured(catalogue);
      },
      (error) => controller.signal.aborted || reportError(error),
    );
    return () => controller.abort();
  }, [catalogue]);
  return known.get(catalogue);
}

function Bands({ catalogue, legs }: { catalogue: Catalogue; legs: readonly Leg[] }): ReactNode {
  const shells = useShells(catalogue);
  const [{ problem, plan: first }] = legs;
  const { name } = problem.satellites[first.satellite];
  const others = useMemo(() => {
    // Debris shares its name with the rest of its cloud, so only one is taken for the satellite itself.
    const own = catalogue.records.findIndex((record) => record.name === name);
    return shells?.filter((_, k) => k !== own);
  }, [catalogue, shells, name]);
  const lowest = Math.min(...legs.map(({ plan }) => plan.lowestAltitude));
  const highest = Math.max(...legs.map(({ plan }) => plan.highestAltitude));
  const bands = useMemo(
    () => others && populationOf(others, earthOf(problem.model).radius, lowest, highest),
    [others, problem.model, lowest, highest],
  );
  const most = Math.max(1, ...(bands ?? []).map(({ living }) => living));
  return (
    <aside className="neighbours" aria-label="Other objects at these heights" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Height, km</th>
            <th scope="col" title="Objects whose mean altitude is in the band">
              Objects
            </th>
            <th scope="col" title="Others that pass through it between perigee and apogee">
              Crossing
            </th>
          </tr>
        </thead>
        <tbody>
          {bands?.map(({ low, high, living, crossing }) => (
            <tr key={low}>
              <th scope="row">
                {low / KM}–{high / KM}
              </th>
              <td className="living" style={{ backgroundSize: `${(100 * living) / most}% 70%` }}>
                {figure(living, 0)}
              </td>
              <td>{figure(crossing, 0)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="dim">
        {others ? `Of ${figure(others.length, 0)}` : 'Counting those'} in {catalogue.title}. Overfly does not
        screen for conjunctions.
      </p>
    </aside>
  );
}

/** A plot, and beside it how many objects of the loaded catalogue live at the heights that the plan visits. */
export function WithNeighbours({ legs, children }: { legs: readonly Leg[]; children: ReactNode }): ReactNode {
  const catalogue = useCatalogue(({ loaded }) => loaded);
  if (!catalogue || catalogue.records.length < 2) return children;
  return (
    <div className="with-neighbours">
      <div>{children}</div>
      <Bands catalogue={catalogue} legs={legs} />
    </div>
  );
}
