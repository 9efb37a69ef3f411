import { useEffect, useState } from 'react';
import { type Atlas, loadAtlas } from '../../plots/atlas';

/** Undefined until it has come. A map is still of use without it. */
export function useAtlas(): Atlas | undefined {
  const [atlas, setAtlas] = useState<Atlas>();
  useEffect(() => void loadAtlas('coarse').then(setAtlas, () => {}), []);
  return atlas;
}

/** In degrees: a plot of the whole world cannot show less. */
const FINEST = 1;

/** Longitudes and latitudes for one line on a plot of the whole world, with a gap after each coast. */
export function coastPoints({ coasts }: Atlas): number[][] {
  return coasts.flatMap(({ points }) => {
    const kept = [[points[0], points[1]]];
    for (let k = 2; k < points.length; k += 2) {
      const [x, y] = kept[kept.length - 1];
      if (Math.hypot(points[k] - x, points[k + 1] - y) > FINEST || k + 2 === points.length)
        kept.push([points[k], points[k + 1]]);
    }
    return kept.length > 3 ? [...kept, [NaN, NaN]] : [];
  });
}
