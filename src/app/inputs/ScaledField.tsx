import type { ReactNode } from 'react';
import type * as z from 'zod';
import { between } from '../../scenario/schema/fields';
import { NumberField } from '../controls/fields';

interface Props {
  readonly label: string;
  readonly unit?: string;
  readonly placeholder?: string;
  /** The shown unit, in the scenario's: 60 for minutes of a key in seconds. */
  readonly scale: number;
  readonly value: number | undefined;
  readonly schema: z.ZodNumber | z.ZodOptional<z.ZodNumber>;
  readonly onChange: (value: number | undefined) => void;
}

const tidy = (value: number): number => +value.toPrecision(12);

/** A scenario's number in a handier unit, with its range said in that unit too. */
export function ScaledField({ scale, value, schema, onChange, ...row }: Props): ReactNode {
  if (scale === 1) return <NumberField {...row} {...{ value, schema, onChange }} />;
  const { minValue, maxValue } = 'unwrap' in schema ? schema.unwrap() : schema;
  const [least, most] = [(minValue ?? 0) / scale, (maxValue ?? Infinity) / scale];
  const rule = between(Math.ceil(tidy(100 * least)) / 100, Math.floor(tidy(most)));
  return (
    <NumberField
      {...row}
      value={value === undefined ? undefined : tidy(value / scale)}
      schema={'unwrap' in schema ? rule.optional() : rule}
      onChange={(shown: number | undefined) =>
        onChange(shown === undefined ? undefined : tidy(shown * scale))
      }
    />
  );
}
