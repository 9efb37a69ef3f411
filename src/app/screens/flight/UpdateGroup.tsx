import { type ReactNode, useState } from 'react';
import { TimeField } from '../../controls/fields';
import { Sheet } from '../../controls/overlays';
import { Group, Progress } from '../../controls/parts';
import { ImportForm } from '../../inputs/ImportForm';
import { messageOf } from '../../jobs/lane';
import { useCatalogue } from '../../state/catalogue';
import { celestrakAddress, loadFromCelestrak } from '../../state/celestrak';
import { useEditor } from '../../state/editor';
import { tryToAmend, undoUpdate } from '../../state/flight';
import { notify } from '../../state/notices';

async function fetchOrbit(catalogNumber: number): Promise<void> {
  try {
    await loadFromCelestrak(celestrakAddress('', String(catalogNumber)), String(catalogNumber));
    await tryToAmend({}, { satellites: useCatalogue.getState().loaded?.records ?? [], remarks: [] });
  } catch (error) {
    notify('error', `${messageOf(error)} Nothing was changed.`);
  }
}

/** @param catalogNumber Null if the satellite has none to ask CelesTrak for. */
export function UpdateGroup({ catalogNumber }: { catalogNumber: number | null }): ReactNode {
  const [importing, setImporting] = useState(false);
  const [fetching, setFetching] = useState(false);
  const updated = useEditor(({ scenario }) => Boolean(scenario.flight?.updates.length));
  const fetchNewest = (number: number): void => {
    setFetching(true);
    void fetchOrbit(number).finally(() => setFetching(false));
  };
  return (
    <Group title="Update">
      <p className="dim">Drop in a newer orbit, and the firings are corrected if they need it.</p>
      <div className="flight-actions">
        <button type="button" className="primary" onClick={() => setImporting(true)}>
          Newer orbit…
        </button>
        {catalogNumber !== null && (
          <button
            type="button"
            disabled={fetching}
            title={`Asks celestrak.org for number ${catalogNumber}`}
            onClick={() => fetchNewest(catalogNumber)}
          >
            Fetch from CelesTrak
          </button>
        )}
        <button type="button" disabled={!updated} onClick={undoUpdate}>
          Undo update
        </button>
      </div>
      {fetching && <Progress label="Asking CelesTrak" />}
      {importing && (
        <Sheet title="A newer orbit" onClose={() => setImporting(false)}>
          <ImportForm
            help="This satellite's latest TLE, OMM, state vector or ephemeris."
            onDone={() => setImporting(false)}
          />
        </Sheet>
      )}
    </Group>
  );
}

export interface MissedDraft {
  readonly start?: string;
  readonly end?: string;
}

export function MissedGroup({
  draft,
  onChange,
}: {
  draft: MissedDraft;
  onChange: (draft: MissedDraft) => void;
}): ReactNode {
  const { start, end } = draft;
  const mark = async (): Promise<void> => {
    if (start && end && (await tryToAmend({ missed: [{ start, end }] }))) onChange({});
  };
  return (
    <Group title="Missed firings">
      <p className="dim">If the thruster was off, give the times, or pick a firing in the table.</p>
      <TimeField label="From" value={start} onChange={(text) => onChange({ start: text, end })} />
      <TimeField label="Until" value={end} onChange={(text) => onChange({ start, end: text })} />
      <div className="flight-actions">
        <button type="button" disabled={!start || !end} onClick={mark}>
          Mark as missed
        </button>
      </div>
    </Group>
  );
}
