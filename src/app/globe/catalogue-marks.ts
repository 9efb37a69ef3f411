import { useEffect, useMemo, useState } from 'react';
import { GroundPoint } from '../../astro/geodesy';
import type { Instant } from '../../astro/time';
import type * as Sketch from '../../manoeuvre/classic/sketch';
import { toOrbit } from '../../scenario/orbit';
import { INK } from '../plots/theme';
import { chooseSatellites, FAMILIAR, useCatalogue } from '../state/catalogue';
import { pointUnder } from './paths';
import type { Mark } from './scene';
import { renderer } from './webgl';

/** More than this hides the Earth, and leaves no ground to click. The list in the chooser has them all. */
const MOST_SHOWN = 400;

const ground = new GroundPoint();

/**
 * The satellites of the catalogue, as dots to choose by clicking.
 * @param except The name of one that is drawn already.
 */
export function useCatalogueMarks(time: Instant, except?: string): Mark[] {
  const { records } = useCatalogue(({ loaded }) => loaded ?? FAMILIAR);
  // A model is too large to hold up the first answer for. If it cannot be fetched, there are no dots.
  const [sketch, setSketch] = useState<typeof Sketch>();
  useEffect(() => {
    if (renderer() !== 'none') import('../../manoeuvre/classic/sketch').then(setSketch, () => {});
  }, []);
  const flying = useMemo(() => {
    const stride = Math.ceil(records.length / MOST_SHOWN);
    return records
      .filter((_, k) => k % stride === 0)
      .flatMap((record) => {
        const course = sketch?.sketchCourse(toOrbit(record.orbit));
        return course
          ? [
              {
                record,
                course,
                id: {
                  tip: `${record.name}\nClick to plan for it`,
                  onClick: () => chooseSatellites([record]),
                },
              },
            ]
          : [];
      });
  }, [records, sketch]);
  return useMemo(
    () =>
      flying
        .filter(({ record }) => record.name !== except)
        .map(({ record, course, id }) => {
          course.groundAt(time - record.epoch, Infinity, ground);
          return { ...pointUnder(ground, course.model.earth), colour: INK.dim, size: 5, id };
        }),
    [flying, time, except],
  );
}
