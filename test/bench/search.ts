import { deepStrictEqual, ok } from 'node:assert';
import { solvePacked } from '../../src/api/transport/solve-batch';
import { solveFlyover } from '../../src/planning/flyover/solve';
import { accessOf } from '../../src/search/access-to';
import { scan } from '../support/scan';
import { CAIRNGORMS, problemOf } from '../support/scenarios';
import { compare, fastest, fastestOn, report, times } from './measure';

/** Every grid solution's time and miss, by one way of finding them. */
function grid(problem, find) {
  return problem.satellites.flatMap((_, satellite) => {
    const access = accessOf(problem, satellite, 0);
    return access
      .grid(problem.search.deltaVStep)
      .flatMap((deltaV) => find(access, access.model.course(deltaV)));
  });
}

const bySearch = (problem) => grid(problem, (access, course) => access.solutionsOf(course));
export const byScan = (problem) =>
  grid(problem, ({ target, search }, course) =>
    scan(course, target, search.sensor.halfSwath, search.duration),
  );

const inColumns = (problem) => solvePacked({ problem, satellite: 0, target: 0 });

const cairngorms = (change = {}, search = {}) =>
  problemOf({ ...CAIRNGORMS, ...change, search: { ...CAIRNGORMS.search, ...search } });

export function search() {
  const problem = cairngorms();
  const [found, scanned] = [bySearch(problem), byScan(problem)];
  deepStrictEqual(found.length, scanned.length);
  ok(
    found.every(
      ({ time, signedMiss }, k) =>
        Math.abs(time - scanned[k].time) < 0.01 && Math.abs(Math.abs(signedMiss) - scanned[k].miss) < 1,
    ),
  );
  compare(
    `Cairngorms grid: a 60 s scan against the search, the same ${found.length} solutions`,
    fastest([byScan, bySearch].map((run) => () => run(problem))),
    'at least 200×',
  );
}

/** V8 takes what has once been kept to be long-lived for good, so this is apart from `search`, and objects come last. */
export function answer() {
  const problem = cairngorms();
  const against = (solve) => fastest([byScan, solve].map((run) => () => run(problem)));
  compare(
    'Cairngorms: the scan against the whole answer, with opportunities and every column, as a worker hands it over',
    against(inColumns),
    'at least 150×',
  );
  compare('The scan against the same as objects in order, as the library gives it', against(solveFlyover));
}

export function scaling() {
  const usual = cairngorms();
  const fleet = { ...usual, satellites: Array.from({ length: 10 }, () => usual.satellites).flat() };
  compare('240 satellites against 24, whole answer', fastestOn([fleet, usual], solveFlyover), 'about 10×');
  // By 30 days every burn fits, so both searches cover the same ΔV for nearly all their length.
  const spans = [300, 30].map((days) => cairngorms({}, { days, maxDeltaVMps: 40 }));
  compare('300 days against 30, grid solutions', fastestOn(spans, bySearch), 'about 10×');
  const gridless = [100, 10].map((days) =>
    cairngorms({}, { days, maxDeltaVMps: 40, deltaVStepMps: undefined }),
  );
  const [long, short] = fastestOn(gridless, solveFlyover).map((time, k) => ({
    time,
    count: solveFlyover(gridless[k]).opportunities.length,
  }));
  report(
    '100 days against 10, opportunities',
    `${times(long.count / short.count)} as many exist`,
    `${times(long.time / long.count / (short.time / short.count))} the cost of each`,
    'about 1×',
  );
}

export function models() {
  for (const drag of ['free', 'compensated']) {
    const pair = [cairngorms({ model: 'precise' }, { drag }), cairngorms()];
    compare(
      `Cairngorms, whole answer: precise with ${drag} drag against classic`,
      fastestOn(pair, solveFlyover),
      'at most 5×',
    );
  }
}
