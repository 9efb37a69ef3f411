/**
 * The least time in ms that each function takes. Other work on the machine only ever adds, and they take
 * turns so that a slow spell falls on all of them alike.
 */
export function fastest(runs, seconds = 5) {
  const least = runs.map(() => Infinity);
  const end = performance.now() + 1000 * seconds;
  for (let round = 0; round < 3 || performance.now() < end; round++) {
    runs.forEach((run, k) => {
      // A quick one is repeated for as long as the slowest takes, or it would never be compiled as well.
      const turn = Math.min(1500, Math.max(200, ...least.filter(Number.isFinite)));
      for (const until = performance.now() + turn; performance.now() < until;) {
        const start = performance.now();
        run();
        least[k] = Math.min(least[k], performance.now() - start);
      }
    });
  }
  return least;
}

export const fastestOn = (inputs, run) => fastest(inputs.map((input) => () => run(input)));

export const ms = (time) =>
  time >= 1000 ? `${(time / 1000).toFixed(2)} s` : `${time.toFixed(time < 100 ? 1 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 20 ? 1 : 0)}×`;
export const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(0)} MB`;

/** One row of the report. */
export function report(what, measured, result, goal = '') {
  console.log(`| ${what} | ${measured} | ${result} | ${goal} |`);
}

export function compare(what, [slow, quick], goal) {
  report(what, `${ms(slow)} against ${ms(quick)}`, times(slow / quick), goal);
}
