import { create } from 'zustand';
import { fileName } from '../../common/words';
import type { Row } from '../../formats/write/csv';
import { type EphemerisSpan, PLAN_FORMATS, type PlanFormat } from '../../formats/write/plan-formats';
import type { Leg } from '../../planning/leg';
import type { Action } from '../controls/overlays';
import { errands, messageOf } from '../jobs/lane';
import { download } from '../state/download';
import { notify } from '../state/notices';
import type * as CsvWriters from '../../formats/write/csv';

/** Each satellite's legs, in order. */
type Members = readonly (readonly Leg[])[];

/** What is being handed over for screening, while the sheet that asks how is open. */
export const useScreening = create<{ members?: Members }>(() => ({}));

export async function savePlan(format: PlanFormat, members: Members, span?: EphemerisSpan): Promise<void> {
  const { extension, type } = PLAN_FORMATS[format];
  const files: [name: string, text: string][] = [];
  for (const legs of members) {
    const { satellites, targets } = legs[legs.length - 1].problem;
    const number = members.length > 1 ? `${files.length + 1} ` : '';
    const holding = format === 'firings' ? 'firings of ' : '';
    files.push([
      fileName(`${number}${holding}${satellites[0].name} over ${targets[0].name}`, extension),
      await errands.run((solver) => solver.write(format, legs, Date.now() / 1000, span)),
    ]);
  }
  if (files.length === 1) download(...files[0], type);
  else download(`route-${format}.zip`, await errands.run((solver) => solver.zip(files)));
}

/** @param members None if nothing is chosen. */
export function planExports(members: Members): Action[] {
  const disabled = members.length === 0;
  const direct = (format: PlanFormat): Action => ({
    label: PLAN_FORMATS[format].label,
    detail: members.length > 1 ? 'A zip, with a file for each satellite' : undefined,
    disabled,
    run: () =>
      void savePlan(format, members).catch((error) =>
        notify('error', `The plan could not be exported. ${messageOf(error)}`),
      ),
  });
  return [
    ...(['firings', 'opm', 'oem'] as const).map(direct),
    { label: 'For screening: with covariance…', disabled, run: () => useScreening.setState({ members }) },
    ...(['czml', 'kml', 'geojson'] as const).map(direct),
  ];
}

type Writers = typeof CsvWriters;

/** The writer is loaded only when asked for. With no `write`, there is nothing to export yet. */
export function csvExport(
  label: string,
  stem: string,
  write: ((writers: Writers) => string | Row[]) | undefined,
): Action {
  const save = async (): Promise<void> => {
    const writers = await import('../../formats/write/csv');
    const content = write?.(writers) ?? [];
    download(
      fileName(stem, 'csv'),
      typeof content === 'string' ? content : writers.writeCsv(content),
      'text/csv',
    );
  };
  return { label: `CSV: ${label}`, disabled: !write, run: () => void save() };
}
