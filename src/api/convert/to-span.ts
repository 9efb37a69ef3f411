import { InputError, quote } from '../../common/input-error';
import { DAY } from '../../common/units';
import { type EphemerisSpan, PLAN_FORMATS, type PlanFormat } from '../../formats/write/plan-formats';
import { parseUtc } from '../../astro/time';

export interface SpanOptions {
  /** For an OEM or OCM: when its ephemeris starts, in UTC. By default, when the plan does. */
  readonly spanStart?: string;
  /** How long it runs. By default, to just after the flyover or the last burn. */
  readonly spanDays?: number;
}

/**
 * @param optionPrefix `--` on the command line.
 * @throws InputError
 */
export function toSpan(
  { spanStart, spanDays }: SpanOptions,
  format: PlanFormat | undefined,
  optionPrefix = '',
): EphemerisSpan {
  if (spanStart === undefined && spanDays === undefined) return {};
  const [startName, daysName] = optionPrefix ? ['--span-start', '--span-days'] : ['spanStart', 'spanDays'];
  const spanned = Object.entries(PLAN_FORMATS).flatMap(([name, each]) => ('spanned' in each ? name : []));
  if (!format || !spanned.includes(format))
    throw new InputError(
      `${spanDays === undefined ? startName : daysName} needs ${optionPrefix}as to be one of ${spanned.join(', ')}.`,
    );
  if (spanDays !== undefined && !(Number.isFinite(spanDays) && spanDays > 0))
    throw new InputError(`${daysName} must be a number above 0, not ${quote(String(spanDays))}.`);
  const start = spanStart === undefined ? undefined : parseUtc(String(spanStart));
  if (spanStart !== undefined && start === undefined)
    throw new InputError(
      `${startName} must be a UTC time such as 2026-03-01T12:00:00Z, not ${quote(String(spanStart))}.`,
    );
  return { start, duration: spanDays && spanDays * DAY };
}
