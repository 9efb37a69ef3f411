import { create } from 'zustand';
import type { Scene } from '../../globe/scene';

interface ReachLayer {
  /** Given while the globe shows reach rather than the plan. It is new at each opening. */
  readonly opened?: object;
  /** What the map adds to the globe's scene. */
  readonly scene?: Pick<Scene, 'areas' | 'groundTip'>;
}

/** All that a screen need know of the reach map, whose code is not loaded until it is opened. */
export const useReachLayer = create<ReachLayer>(() => ({}));

export function showReach(shown: boolean): void {
  useReachLayer.setState(({ opened }) => ({ opened: shown ? (opened ?? {}) : undefined }));
}
