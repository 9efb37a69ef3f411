import { create } from 'zustand';
import { LEVELS } from '../../learn/pilot-levels';
import { MOST_SEED } from '../../learn/rules';
import { addressPart, KIOSK, setAddress } from './address';
import { notify } from './notices';
import { useEditor } from './editor';

/** The page of Learn that is on show. It lies over the user's work, which it never changes. */
export interface Page {
  /** Pilot, a step of the lesson, or the challenge. */
  readonly step: string;
  readonly round?: number;
  /** Of Pilot, from 1. */
  readonly level?: number;
}

export const FIRST_PAGE: Page = { step: 'track' };

export const usePage = create<{ page?: Page }>(() => ({}));

export function pageAddress({ step, round }: Page): string {
  return `w=learn&step=${encodeURIComponent(step)}${round === undefined ? '' : `&round=${round}`}`;
}

export function showPage(page: Page | undefined): void {
  if (!page && !usePage.getState().page) return;
  usePage.setState({ page });
  if (KIOSK) return;
  const { workspace } = useEditor.getState();
  if (page) setAddress('s', undefined);
  setAddress('w', page ? 'learn' : workspace === 'flyover' ? undefined : workspace);
  setAddress('step', page?.step);
  setAddress('round', page?.round?.toString());
  setAddress('level', page?.level?.toString());
}

export function pageInAddress(): Page | undefined {
  if (addressPart('w') !== 'learn') return undefined;
  const text = addressPart('round');
  const round = text !== null && /^\d+$/.test(text) && +text <= MOST_SEED ? +text : undefined;
  if (text !== null && round === undefined)
    notify('warning', `The link's round must be a whole number up to ${MOST_SEED}, so this is a new one.`);
  const asked = addressPart('level');
  const level = asked !== null && /^\d$/.test(asked) && LEVELS[+asked - 1] ? +asked : undefined;
  if (asked !== null && level === undefined)
    notify('warning', `The link's level must be from 1 to ${LEVELS.length}, so this is the first.`);
  return { step: addressPart('step') ?? FIRST_PAGE.step, round, level };
}
