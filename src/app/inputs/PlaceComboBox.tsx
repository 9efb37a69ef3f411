import { type ReactNode, useState } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover, Text } from 'react-aria-components';
import { pointText } from '../../formats/read/targets/coordinates';
import { aimOf } from '../../formats/read/targets/shapes';
import type { ScenarioTarget } from '../../scenario/schema/target';
import { Job, useJob } from '../jobs/use-job';

const placesJob = new Job((solver, query: string) => solver.places(query));

/** Towns and countries from lists that ship with the app, or typed coordinates. Enter takes the first match. */
export default function PlaceComboBox({
  label,
  onPick,
}: {
  label: string;
  onPick: (target: ScenarioTarget) => void;
}): ReactNode {
  const [query, setQuery] = useState('');
  const outcome = useJob(placesJob, query.trim() === '' ? undefined : query);
  const found = outcome?.value ?? [];
  const pick = (target: ScenarioTarget | undefined): void => {
    if (!target) return;
    onPick(target);
    setQuery('');
  };
  // The list on show may lag the typing, so Enter asks afresh.
  const pickFirst = (): void =>
    void placesJob.lane
      .run((solver) => solver.places(query))
      .then(
        ([first]) => pick(first?.target),
        () => {},
      );
  const nothing =
    outcome?.error ??
    (outcome?.input === query
      ? 'No town or country of that name. Try its coordinates, or click the globe.'
      : 'Searching…');
  return (
    <ComboBox
      aria-label={label}
      inputValue={query}
      onInputChange={setQuery}
      items={found.map((each, id) => ({ ...each, id }))}
      value={null}
      onChange={(id) => pick(id === null ? undefined : found[Number(id)]?.target)}
      allowsCustomValue
      allowsEmptyCollection={query.trim() !== ''}
    >
      <Input
        placeholder={label}
        onKeyDownCapture={({ key, currentTarget }) =>
          key === 'Enter' && !currentTarget.getAttribute('aria-activedescendant') && pickFirst()
        }
      />
      <Popover className="popover" placement="bottom start">
        <ListBox className="options" renderEmptyState={() => <p className="dim option">{nothing}</p>}>
          {({ target, detail }: (typeof found)[number]) => (
            <ListBoxItem className="option" textValue={target.name}>
              <Text slot="label">{target.name}</Text>
              <Text slot="description">
                {target.shape
                  ? detail[0].toUpperCase() + detail.slice(1)
                  : detail
                    ? `${detail} · ${pointText(aimOf(target))}`
                    : 'Latitude, longitude'}
              </Text>
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
