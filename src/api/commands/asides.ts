import { type Asides, skippedJson } from '../../formats/write/asides';
import type { Deployment } from '../../planning/deployment/deployment';
import type { Findings } from '../../planning/flyover/result';
import { type Circumstances, warningsOf } from '../../planning/flyover/warnings';
import type { Problem } from '../../search/problem';
import { deploymentWarnings } from '../convert/to-deployment';
import type { Request } from '../request';

/**
 * What every command gives beside its answer.
 * @param own What only this command has to say.
 */
export function asidesOf(
  { scenario, remarks, now }: Request,
  problem: Problem,
  findings: Findings,
  { own = [], ...circumstances }: Omit<Circumstances, 'now'> & { own?: readonly string[] } = {},
): Asides {
  const warnings = warningsOf(problem, findings, { ...circumstances, now }).map(({ text }) => text);
  if (scenario.flight)
    warnings.unshift('The scenario holds a flight. This answer leaves out its firings and its newer orbits.');
  return { skipped: skippedJson(findings.skipped, problem), warnings: [...remarks, ...own, ...warnings] };
}

/** The same for a deployment, which has one satellite and so skips none. */
export function deploymentAsides(
  { scenario, remarks, now }: Request,
  deployment: Deployment,
  duration?: number,
): string[] {
  return [...remarks, ...deploymentWarnings(scenario, deployment, now, duration).map(({ text }) => text)];
}
