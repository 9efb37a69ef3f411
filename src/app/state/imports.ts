import { create } from 'zustand';
import { countOf } from '../../common/input-error';
import { type Reading, remarksOn } from '../../formats/read/reading';
import type { Source, TableReading } from '../../formats/read/recognise';
import { requireSize } from '../../formats/read/syntax/text';
import type { Columns } from '../../formats/read/targets/columns';
import type { TablePreview } from '../../formats/read/targets/sheet';
import { openingGoal } from '../../scenario/goals';
import type { Scenario } from '../../scenario/schema/scenario';
import type { ScenarioTarget } from '../../scenario/schema/target';
import { type Workspace, workspaceFor } from '../../scenario/share';
import { errands, messageOf } from '../jobs/lane';
import { announce, keepCatalogue, read, satellitesFor, withSatellites } from './catalogue';
import { open, replacing, useEditor } from './editor';
import { amendFlight } from './flight';
import { dismiss, dismissErrors, notify, useNotices } from './notices';
import { prepareFleet } from './problem';
import { takeWeather } from './weather';

/** What the last import of targets was understood as. It is on show for as long as those targets stand. */
export interface Review {
  readonly title: string;
  readonly targets: readonly ScenarioTarget[];
  /** For a table: it can be read again with other columns. */
  readonly table?: TablePreview;
  readonly source?: Source;
  /** Why the table gives no targets as it is. Those above are then still the ones from before. */
  readonly failure?: string;
}

export const useReview = create<{ review?: Review }>(() => ({}));

export const closeReview = (): void => useReview.setState({ review: undefined });

useEditor.subscribe(({ scenario }) => {
  const { review } = useReview.getState();
  if (review && review.targets !== scenario.targets) closeReview();
});

/** The notice about the last targets, which stops being true when others replace them. */
let lastNotice: number | undefined;

function takeTargets(title: string, reading: Reading<ScenarioTarget>): void {
  if (lastNotice !== undefined) dismiss(lastNotice);
  const { scenario, workspace } = useEditor.getState();
  const next = { ...scenario, ...replacing(scenario, { targets: reading.records }) };
  open({
    scenario: next,
    selection: openingGoal(next),
    workspace: workspaceFor(next, workspace === 'deploy' ? 'flyover' : workspace),
  });
  announce(title, countOf(reading.records.length, 'target'), reading);
  lastNotice = useNotices.getState().notices.at(-1)?.id;
}

const showReview = (review: Omit<Review, 'targets'>): void =>
  useReview.setState({ review: { ...review, targets: useEditor.getState().scenario.targets } });

const readTable = (source: Source, columns?: Columns): Promise<TableReading | undefined> =>
  errands.run<TableReading | undefined>((solver) => solver.readTable(source, columns));

/** Reads the table under review again, and takes its targets if it now gives any. */
export async function assignColumns(columns: Columns): Promise<void> {
  const { title = '', table, source, targets, failure } = useReview.getState().review ?? {};
  if (!table || !source || !targets) return;
  const asked: Review = { title, source, targets, failure, table: { ...table, columns } };
  useReview.setState({ review: asked });
  const outcome = await readTable(source, columns).catch((error: unknown) => messageOf(error));
  if (useReview.getState().review !== asked || !outcome) return;
  if (typeof outcome === 'string') return showReview({ ...asked, failure: outcome });

  if (!outcome.failure) {
    dismissErrors();
    takeTargets(title, outcome.reading);
  }
  showReview({ title, source, table: outcome.table, failure: outcome.failure });
}

/**
 * Takes in a file or pasted text, whatever it holds. A failure changes nothing.
 * @returns Why it failed, if it did.
 */
export async function bringIn(input: File | string): Promise<string | undefined> {
  const title = typeof input === 'string' ? 'Pasted text' : input.name;
  let source: Source | undefined;
  try {
    if (typeof input !== 'string') requireSize(input.size);
    source = typeof input === 'string' ? input : new Uint8Array(await input.arrayBuffer());
    const contents = await read(title, source);
    const { scenario, workspace } = useEditor.getState();
    const take = (next: Scenario, wanted?: Workspace): void =>
      open({ scenario: next, selection: openingGoal(next), workspace: workspaceFor(next, wanted) });
    if (contents.kind === 'scenario') {
      take(
        contents.scenario,
        workspace === 'constellation' && !contents.scenario.deploy ? workspace : undefined,
      );
      announce(title, 'scenario opened', { problems: [], notes: contents.note ? [contents.note] : [] });
    } else if (contents.kind === 'orbits' && scenario.flight) {
      await amendFlight({}, { satellites: contents.satellites, remarks: remarksOn(contents.reading) });
    } else if (contents.kind === 'orbits') {
      const satellites = satellitesFor(scenario, contents.satellites);
      await prepareFleet(satellites);
      const { scenario: present } = useEditor.getState();
      keepCatalogue(title, contents);
      take({ ...present, ...withSatellites(present, satellites) }, workspace);
    } else if (contents.kind === 'weather') takeWeather(title, contents.reading);
    else {
      takeTargets(title, contents.reading);
      showReview({ title, table: contents.table, source: contents.table && source });
    }
    return undefined;
  } catch (error) {
    const unread = source ? await readTable(source).catch(() => undefined) : undefined;
    if (unread?.failure)
      showReview({
        title,
        source,
        table: unread.table,
        failure: 'Say what the columns are, and it will be read.',
      });
    return `${title}: ${error instanceof DOMException ? 'It could not be opened. Is it a folder?' : messageOf(error)}`;
  }
}

export async function bringInAll(inputs: Iterable<File | string>): Promise<void> {
  dismissErrors();
  for (const input of [...inputs]) {
    const failure = await bringIn(input);
    if (failure) notify('error', `${failure} Nothing was changed.`);
  }
}
