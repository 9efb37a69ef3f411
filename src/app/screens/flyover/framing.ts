import { create } from 'zustand';
import { clamp } from '../../../common/maths';
import { DEGREE, KM } from '../../../common/units';
import type { Problem } from '../../../search/problem';
import type { Scene } from '../../globe/scene';
import { showReach } from '../reach/layer';
import type { Handle } from './slide';

const useFraming = create<Pick<Scene, 'frame'> & { problem?: Problem }>(() => ({}));

/** Where the user last asked the globe to look, until the next edit. */
export function useFrame(problem: Problem | undefined): Scene['frame'] {
  return useFraming((asked) => (asked.problem === problem ? asked.frame : undefined));
}

const RANGE = { least: 250 * KM, most: 6000 * KM };

/** The target, with the whole fan in sight. */
export function frameFlyover({ problem, opportunity: { closest }, fan }: Handle): void {
  const { latitude, longitude } = closest.covered?.place ?? problem.targets[closest.target];
  const range = clamp(2.6 * Math.max(...fan.passes.map(({ miss }) => miss)), RANGE.least, RANGE.most);
  showReach(false);
  // On a phone the globe is far above the plan card.
  document.querySelector('.globe')?.scrollIntoView({ block: 'nearest' });
  useFraming.setState({
    problem,
    frame: { latitudeDeg: latitude / DEGREE, longitudeDeg: longitude / DEGREE, range },
  });
}
