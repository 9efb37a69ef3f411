import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../common/input-error';
import { DAY, KM } from '../../../common/units';
import {
  chanceText,
  dateText,
  distanceText,
  durationText,
  figure,
  speedText,
  unbroken,
} from '../../../common/words';
import { leadsWithChance, leastSureText } from '../../../formats/write/headline';
import { sectionTitle } from '../../../formats/write/mission';
import type { Move, Section } from '../../../planning/constellation/mission';
import { totalsOf } from '../../../planning/constellation/totals';
import { totalDeltaV } from '../../../planning/flyover/choices';
import type { ScenarioPreference } from '../../../scenario/schema/scenario';
import { lookAhead, type Option } from '../../../views/mission-overview';
import { type Column, DataTable } from '../../controls/DataTable';
import { Select } from '../../controls/fields';
import { IconButton } from '../../controls/Icon';
import { type Action, ActionMenu } from '../../controls/overlays';
import { LongList } from '../../controls/parts';
import { Cautions } from '../../plan/Cautions';
import { manoeuvreText } from '../../plan/words';
import { useEditor } from '../../state/editor';
import { editReconfigure, prefer } from './edits';
import type { Flown } from './jobs';

export function Summary({ flown: { campaign, overview } }: { flown: Flown }): ReactNode {
  const { sections, skipped, planes } = overview;
  const { duration, deltaV, spread } = totalsOf(sections, skipped);
  const visits = sections.filter(({ kind }) => kind === 'observe').length;
  const empty = sections.reduce((count, { unfilled }) => count + unfilled.length, 0);
  const slotted = sections.flatMap(({ moves }) => moves.filter(({ slot }) => slot).map(({ plan }) => plan));
  if (planes.length === 0) return <h2 className="headline">None of these orbits can be planned for.</h2>;
  const what =
    visits === 1
      ? campaign.regions[sections.find(({ kind }) => kind === 'observe')?.target ?? 0].name
      : countOf(visits, 'observation');
  return (
    <>
      <h2 className="headline">
        {unbroken(`${what} in ${figure(duration / DAY, 1)} days, for ${speedText(deltaV)} in all.`)}
      </h2>
      <p className="dim">
        {empty > 0 && `${countOf(empty, 'slot')} cannot be filled. `}
        {speedText(deltaV / planes.flat().length)} a satellite, with a spread of {speedText(spread)}.{' '}
        {leastSureText(slotted, campaign.problem, 'slot')}
      </p>
    </>
  );
}

export function Warnings({ flown: { campaign, overview } }: { flown: Flown }): ReactNode {
  const { problem } = campaign;
  return (
    <Cautions
      problem={problem}
      findings={overview}
      own={overview.warnings}
      duration={lookAhead(problem, overview.sections)}
    />
  );
}

export function Preferences(): ReactNode {
  const { satellites, targets, reconfigure = {} } = useEditor((state) => state.scenario);
  const nameIn = (list: readonly { name: string }[], reference: string | number): string =>
    typeof reference === 'number' ? (list[reference]?.name ?? `number ${reference}`) : reference;
  const text = ({ satellite, target, time }: ScenarioPreference): string =>
    `${nameIn(satellites, satellite)}${time ? ', one plan,' : ''} for ${target === undefined ? 'every region' : nameIn(targets, target)}`;
  return (
    <ul>
      {(['pin', 'exclude'] as const).flatMap((kind) =>
        (reconfigure[kind] ?? []).map((preference, k, all) => (
          <li key={`${kind} ${k}`} className="spread small">
            <span className="name">
              <strong>{kind === 'pin' ? 'Pinned' : 'Excluded'}:</strong> {text(preference)}
            </span>
            <IconButton
              icon="close"
              label={`Undo: ${text(preference)}`}
              onClick={() => editReconfigure({ [kind]: all.toSpliced(k, 1) }, '')}
            />
          </li>
        )),
      )}
    </ul>
  );
}

const COLUMNS: Column<Move>[] = [
  { heading: 'Satellite', value: ({ problem }) => problem.satellites[0].name },
  {
    heading: 'Slot',
    value: ({ plane, slot }) =>
      `${plane + 1} ${slot === undefined ? 'home' : slot === 'ascending' ? 'north' : 'south'}`,
  },
  {
    heading: 'Arrival',
    unit: 'd',
    value: ({ plan }) => plan.time,
    cell: ({ plan, problem }) => figure((plan.time - problem.start) / DAY, 2),
  },
  {
    heading: 'ΔV',
    unit: 'm/s',
    value: ({ plan }) => totalDeltaV(plan),
    cell: ({ plan }) => figure(totalDeltaV(plan), 2),
  },
  {
    heading: 'Miss',
    unit: 'km',
    value: ({ plan }) => plan.miss,
    cell: ({ plan, slot }) => (slot ? figure(plan.miss / KM, 1) : ''),
  },
  {
    heading: 'Utility',
    value: ({ utility }) => utility ?? 0,
    cell: ({ utility }) => (utility === undefined ? '' : figure(utility, 2)),
  },
];

const WITH_CHANCE = COLUMNS.toSpliced(4, 0, {
  heading: 'Chance',
  value: ({ plan }) => plan.successProbability,
  cell: ({ plan, slot }) => (slot ? chanceText(plan.successProbability) : ''),
});

interface SlotsProps {
  readonly flown: Flown;
  readonly section: Section;
  readonly move?: Move;
  readonly onSection: (event: number) => void;
  readonly onMove: (move: Move) => void;
}

export function Slots({
  flown: { overview, campaign },
  section,
  move,
  onSection,
  onMove,
}: SlotsProps): ReactNode {
  const options = useMemo(() => {
    const moving = overview.sections.filter(({ kind }) => kind === 'manoeuvre' || kind === 'return');
    return Object.fromEntries(
      moving.map((each) => [
        each.event,
        `${sectionTitle(each, campaign.problem)} · ${durationText(each.end - each.start)}`,
      ]),
    );
  }, [overview, campaign]);
  return (
    <div className="plan-table slots">
      <div className="spread">
        <Select
          aria-label="Manoeuvre"
          value={String(section.event)}
          options={options}
          onChange={(event) => onSection(+event)}
        />
      </div>
      {section.unfilled.length > 0 && (
        <LongList
          items={section.unfilled.map(({ plane, pass, reason }) => `Plane ${plane + 1}, ${pass}: ${reason}`)}
        />
      )}
      {section.moves.length > 0 && (
        <DataTable
          label="Assignments"
          columns={leadsWithChance(campaign.problem) ? WITH_CHANCE : COLUMNS}
          essential={5}
          rows={section.moves}
          selected={move}
          onSelect={onMove}
        />
      )}
    </div>
  );
}

/** @param option A point picked in a plot, which is not the assigned plan. */
export function Steering({
  flown,
  section,
  move,
  option,
}: {
  flown: Flown;
  section: Section;
  move?: Move;
  option?: Option;
}): ReactNode {
  const { target } = section;
  const subject = option
    ? { ...option, time: section.start + option.duration }
    : move?.slot && { ...move.plan, satellite: move.satellite };
  if (target === undefined || !subject) return null;
  const { satellite, time, signedDeltaV, miss } = subject;
  const actions = (kind: 'pin' | 'exclude', verb: string): Action[] => [
    { label: `${verb} this plan`, run: () => prefer(kind, satellite, target, { time, signedDeltaV }) },
    { label: `${verb} this satellite`, run: () => prefer(kind, satellite, target) },
  ];
  return (
    <div className="steering">
      {option && (
        <p className="small">
          <strong>{flown.campaign.problem.satellites[satellite].name}</strong>, not assigned:{' '}
          {manoeuvreText(subject)}, {dateText(time).slice(5, 16)} UTC, miss {distanceText(miss)}
        </p>
      )}
      <div className="row small">
        <span className="dim">Overrule the choice:</span>
        <ActionMenu label="Pin" actions={actions('pin', 'Always use')} />
        <ActionMenu label="Exclude" actions={actions('exclude', 'Never use')} />
      </div>
    </div>
  );
}
