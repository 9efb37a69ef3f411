import { type ComponentProps, lazy, type ReactNode, Suspense } from 'react';

// Fetched at once, but the first answer does not wait for it.
const comboBox = import('./PlaceComboBox');
const PlaceComboBox = lazy(() => comboBox);

export function PlaceSearch(props: ComponentProps<typeof PlaceComboBox>): ReactNode {
  return (
    <Suspense fallback={<input placeholder={props.label} disabled aria-hidden="true" />}>
      <PlaceComboBox {...props} />
    </Suspense>
  );
}
