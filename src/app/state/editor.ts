import { create } from 'zustand';
import { FIRST_SCENARIO } from '../../scenario/examples';
import { openingGoal } from '../../scenario/goals';
import type { ScenarioFilters } from '../../scenario/schema/filters';
import type { Scenario, ScenarioSearch } from '../../scenario/schema/scenario';
import type { ScenarioDocument, Selection } from '../../scenario/share';
import type { PlanKey } from '../../search/plan';

interface EditorState extends ScenarioDocument {
  readonly past: readonly ScenarioDocument[];
  readonly future: readonly ScenarioDocument[];
  /** Counts the times the work has been replaced rather than edited. Each is saved apart from the last. */
  readonly document: number;
}

const MOST_UNDO = 200;
/** Edits of one thing this close together are one step to undo: a drag, or a number being typed. */
const SAME_STEP_MS = 1200;

export const useEditor = create<EditorState>(() => ({
  scenario: FIRST_SCENARIO,
  selection: openingGoal(FIRST_SCENARIO),
  workspace: 'flyover',
  past: [],
  future: [],
  document: 0,
}));

let lastEdit = { what: '', at: 0 };

function present(): ScenarioDocument {
  const { scenario, selection, workspace } = useEditor.getState();
  return { scenario, selection, workspace };
}

function advance(change: Partial<EditorState>, what = ''): void {
  const { past } = useEditor.getState();
  const continued = what !== '' && what === lastEdit.what && Date.now() - lastEdit.at < SAME_STEP_MS;
  lastEdit = { what, at: Date.now() };
  useEditor.setState({
    ...change,
    past: continued ? past : [...past, present()].slice(-MOST_UNDO),
    future: [],
  });
}

/**
 * Precondition: the result would pass the schema. Fields check their own values against it first.
 * @param what Names the thing edited, if a run of such edits should undo as one.
 */
export function edit(change: (scenario: Scenario) => Partial<Scenario>, what?: string): void {
  const { scenario } = useEditor.getState();
  advance({ scenario: { ...scenario, ...change(scenario) } }, what);
}

export function editSearch(change: Partial<ScenarioSearch>): void {
  edit(({ search }) => ({ search: { ...search, ...change } }), Object.keys(change).join());
}

export function editFilters(change: ScenarioFilters): void {
  edit(
    ({ search }) => ({ search: { ...search, filters: { ...search.filters, ...change } } }),
    Object.keys(change).join(),
  );
}

/** New satellites or targets, without whatever named the old ones. */
export function replacing({ mission, reconfigure }: Scenario, change: Partial<Scenario>): Partial<Scenario> {
  return {
    ...change,
    flight: undefined,
    rehearsal: undefined,
    mission: change.targets ? undefined : mission,
    reconfigure: reconfigure && { ...reconfigure, pin: undefined, exclude: undefined },
  };
}

/** Takes up other work. What was there stays saved, and one undo away. */
export function open(work: ScenarioDocument): void {
  advance({ ...work, document: useEditor.getState().document + 1 });
}

export function select(selection: Selection): void {
  useEditor.setState({ selection });
}

export function selectPlan({ satellite, target, signedDeltaV, time }: PlanKey): void {
  select({ satellite, target, signedDeltaV, time });
}

export function undo(): void {
  const { past, future } = useEditor.getState();
  lastEdit.what = '';
  if (past.length > 0)
    useEditor.setState({ ...past[past.length - 1], past: past.slice(0, -1), future: [present(), ...future] });
}

export function redo(): void {
  const { past, future } = useEditor.getState();
  lastEdit.what = '';
  if (future.length > 0)
    useEditor.setState({ ...future[0], past: [...past, present()], future: future.slice(1) });
}
