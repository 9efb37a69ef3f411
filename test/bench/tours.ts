import { finish } from '../../src/common/task';
import { solveTour } from '../../src/planning/tour/tour';
import { byScanning, everyRoute, seededTour } from '../support/exhaustive';
import { problemOf } from '../support/scenarios';
import { compare, fastest, megabytes, ms, report } from './measure';

function timed(run) {
  const began = performance.now();
  const value = run();
  return [performance.now() - began, value];
}

export function tours() {
  // First, so that the peak is its own.
  const ten = problemOf(seededTour(3, 10, { search: { days: 30, swathKm: 200, maxDeltaVMps: 100 } }));
  const began = performance.now();
  let first;
  const onDraft = () => (first ??= performance.now() - began);
  const [time, { routes, cutShort }] = timed(() => finish(solveTour(ten, false, { onDraft })));
  report(
    'A tour of ten targets, 30 days, precise: peak memory',
    `${routes.length} routes in ${ms(time)}${cutShort ? ', cut short' : ''}; the first in ${ms(first)}`,
    megabytes(process.resourceUsage().maxRSS * 1024),
    'under 500 MB',
  );

  const three = problemOf(seededTour(2, 3, { model: 'classic' }));
  const [ours] = fastest([() => finish(solveTour(three, false))], 2);
  const [scan, all] = timed(() => everyRoute(three, byScanning));
  compare(
    `Three targets, 7 days, 15 m/s: all ${all.length} routes of a 0.5 m/s grid by 60 s scans, against the tour`,
    [scan, ours],
    'at least 100×',
  );
  const [wide] = fastest(
    [
      () =>
        finish(
          solveTour(
            problemOf(seededTour(3, 3, { search: { days: 14, swathKm: 100, maxDeltaVMps: 40 } })),
            false,
          ),
        ),
    ],
    2,
  );
  report('Three targets, 14 days, 40 m/s, precise', 'one answer', ms(wide));
}
