import { type ReactNode, useState } from 'react';
import { toSpan } from '../../api/convert/to-span';
import { LIMITS } from '../../common/limits';
import { dateText } from '../../common/words';
import { PLAN_FORMATS, type PlanFormat } from '../../formats/write/plan-formats';
import type { Leg } from '../../planning/leg';
import { positive } from '../../scenario/schema/fields';
import { NumberField, SelectField, TimeField } from '../controls/fields';
import { Sheet } from '../controls/overlays';
import { messageOf } from '../jobs/lane';
import { savePlan, useScreening } from './exports';

const FORMATS = Object.fromEntries(
  Object.entries(PLAN_FORMATS).flatMap(([format, each]) => ('spanned' in each ? [[format, each.label]] : [])),
);
const DAYS = positive(LIMITS.days).optional();

const onClose = (): void => useScreening.setState({ members: undefined });

/** Chooses an ephemeris and its span. A span that cannot be written leaves the sheet open, with the reason. */
export default function ScreeningSheet({ members }: { members: readonly (readonly Leg[])[] }): ReactNode {
  const [format, setFormat] = useState<PlanFormat>('oem-covariance');
  const [spanStart, setStart] = useState<string>();
  const [spanDays, setDays] = useState<number>();
  const [{ busy, failure }, setStatus] = useState<{ busy?: boolean; failure?: string }>({});
  const exact = members.some(([{ problem }]) => !problem.satellites[0].spacecraft.thrustError);
  const submit = (): void => {
    setStatus({ busy: true });
    savePlan(format, members, toSpan({ spanStart, spanDays }, format)).then(onClose, (error) =>
      setStatus({ failure: messageOf(error) }),
    );
  };
  return (
    <Sheet title="Hand over for screening" onClose={onClose}>
      <p className="dim">
        Overfly does not screen for conjunctions: send this file to a service that does. Its covariance is the
        plan's own error budget, flown with no corrections.
      </p>
      <SelectField label="Format" value={format} options={FORMATS} onChange={setFormat} />
      <TimeField
        label="From"
        value={spanStart}
        placeholder={dateText(members[0][0].problem.start)}
        onChange={setStart}
      />
      <NumberField
        wide
        label="Length"
        unit="days"
        value={spanDays}
        schema={DAYS}
        placeholder="To the end of the plan"
        onChange={setDays}
      />
      {exact && format !== 'oem' && (
        <p className="alert warning">
          The spacecraft has no thrust error, so the covariance takes its thrust as exact.
        </p>
      )}
      {failure && (
        <p className="alert error" role="alert">
          {failure}
        </p>
      )}
      <div>
        <button type="button" className="primary" disabled={busy} onClick={submit}>
          {busy ? 'Writing…' : 'Save'}
        </button>
      </div>
    </Sheet>
  );
}
