import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod';
import { InputError } from '../common/input-error';
import { parseJson } from '../common/json';
import { LIMITS } from '../common/limits';
import { GOALS } from './goals';
import { parseScenario, validate } from './parse';
import { mustBe, object, oneOf } from './schema/fields';
import type { Scenario } from './schema/scenario';

const number = z.number(mustBe('a number'));

/** A standing wish for the best plan of a kind; one plan by its key; a mission's event and satellite; a route by its finish; or a deployment's plane. */
const selection = z.union(
  [
    oneOf(GOALS),
    object({ satellite: number, target: number, signedDeltaV: number, time: number }),
    // At exactly this ΔV, rather than the listed plan nearest to it.
    object({ satellite: number, target: number, signedDeltaV: number, time: number, slid: z.literal(true) }),
    object({ event: number, satellite: number.optional() }),
    object({ finish: number, leg: number.optional() }),
    object({ strategy: oneOf(['cheapest', 'fastest', 'balanced']), plane: number.optional() }),
  ],
  mustBe('a goal or a plan'),
);

export const WORKSPACES = ['flyover', 'constellation', 'deploy'] as const;
export type Workspace = (typeof WORKSPACES)[number];

/** Where a scenario belongs: in the wanted workspace, if it can be shown there. */
export function workspaceFor(
  { deploy, targets, mission, reconfigure, flight, rehearsal }: Scenario,
  wanted?: Workspace,
): Workspace {
  if (targets.length > 0 && (flight ?? rehearsal)) return 'flyover';
  if (deploy && (targets.length === 0 || (wanted ?? 'deploy') === 'deploy')) return 'deploy';
  return wanted && wanted !== 'deploy' ? wanted : (mission ?? reconfigure) ? 'constellation' : 'flyover';
}

export type Selection = z.infer<typeof selection>;

/** What a share link and the browser's storage hold. */
export interface ScenarioDocument {
  readonly scenario: Scenario;
  readonly selection: Selection;
  readonly workspace: Workspace;
}

/** @throws InputError */
export function parseDocument(value: unknown): ScenarioDocument {
  const parts = (value ?? {}) as Record<string, unknown>;
  const scenario = parseScenario(parts.scenario);
  const wanted = validate(oneOf(WORKSPACES).optional(), parts.workspace, 'The workspace');
  return {
    scenario,
    selection: validate(selection, parts.selection, 'The selection'),
    workspace: workspaceFor(scenario, wanted),
  };
}

const megabytes = `${LIMITS.linkBytes / 2 ** 20} MB`;

/**
 * Deflated JSON in URL-safe base 64, for the part of a link after `#s=`, which is never sent to a server.
 * @throws InputError if it is too large for a link.
 */
export function packLink({ scenario, selection, workspace }: ScenarioDocument): string {
  const bytes = strToU8(JSON.stringify({ scenario, selection, workspace }));
  if (bytes.length > LIMITS.linkBytes)
    throw new InputError(`This scenario is over ${megabytes}, too large for a link. Save it as a file.`);
  return btoa(strFromU8(deflateSync(bytes, { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** Deflate expands by at most about a thousand times, so this bounds how far past the limit unpacking goes. */
const SIP = 1024;

function inflate(packed: Uint8Array): string {
  const bytes = new Uint8Array(LIMITS.linkBytes);
  let size = 0;
  const stream = new Inflate((chunk) => {
    if (size + chunk.length > bytes.length)
      throw new InputError(`The link unpacks to more than the limit of ${megabytes}.`);
    bytes.set(chunk, size);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += SIP)
    stream.push(packed.subarray(at, at + SIP), at + SIP >= packed.length);
  return strFromU8(bytes.subarray(0, size));
}

/** @throws InputError */
export function unpackLink(text: string): ScenarioDocument {
  let json: string;
  try {
    json = inflate(strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true));
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('The link is damaged or cut short. Ask for it again, or for the scenario as a file.');
  }
  return parseDocument(parseJson(json));
}
