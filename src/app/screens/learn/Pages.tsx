import type { ReactNode } from 'react';
import { LEVELS } from '../../../learn/pilot-levels';
import { FIRST_PAGE, showPage, usePage } from '../../state/page';
import { Challenge } from './Challenge';
import { Lesson } from './Lesson';
import { Pilot } from './Pilot';
import { Stage } from './stage';
import { STEPS } from './steps';
import '../../styles/learn.css';
import '../../styles/challenge.css';
import '../../styles/pilot.css';
import '../../styles/pilot-map.css';

const PARTS = { Pilot: { step: 'pilot' }, Lesson: FIRST_PAGE, Challenge: { step: 'challenge' } };

interface NumbersProps {
  readonly label: string;
  readonly titles: readonly { readonly title: string }[];
  /** From 0. */
  readonly current: number;
  readonly onPick: (position: number) => void;
}

function Numbers({ label, titles, current, onPick }: NumbersProps): ReactNode {
  return (
    <div className="numbers" role="group" aria-label={label}>
      <span className="dim" aria-hidden="true">
        {label}
      </span>
      {titles.map(({ title }, k) => (
        <button
          key={title}
          type="button"
          aria-label={`${k + 1}: ${title}`}
          title={title}
          aria-current={k === current ? 'step' : undefined}
          onClick={() => onPick(k)}
        >
          {k + 1}
        </button>
      ))}
    </div>
  );
}

/** Pilot, the lesson and the challenge, as Learn and a kiosk both show them. @param visit Changing it starts the page afresh. */
export function Pages({ touring, visit = 0 }: { touring?: boolean; visit?: number }): ReactNode {
  const page = usePage((state) => state.page) ?? FIRST_PAGE;
  const part = page.step === 'pilot' ? 'Pilot' : page.step === 'challenge' ? 'Challenge' : 'Lesson';
  const step = STEPS.find(({ id }) => id === page.step) ?? STEPS[0];
  const { level = 1 } = page;
  return (
    <>
      <nav className="steps" aria-label="Pilot, lesson and challenge">
        {Object.entries(PARTS).map(([name, first]) => (
          <button
            key={name}
            type="button"
            aria-current={name === part ? 'page' : undefined}
            onClick={() => name !== part && showPage(first)}
          >
            {name}
          </button>
        ))}
        {part === 'Pilot' && (
          <Numbers
            label="Level"
            titles={LEVELS}
            current={level - 1}
            onPick={(k) => showPage({ step: 'pilot', level: k + 1 })}
          />
        )}
        {part === 'Lesson' && (
          <Numbers
            label="Step"
            titles={STEPS}
            current={STEPS.indexOf(step)}
            onPick={(k) => showPage({ step: STEPS[k].id })}
          />
        )}
      </nav>
      {part === 'Pilot' && <Pilot key={`${level} ${visit}`} level={level} />}
      {part === 'Lesson' && <Lesson key={`${step.id} ${visit}`} step={step} touring={touring} />}
      {part === 'Challenge' && <Challenge key={visit} round={page.round} />}
      <Stage />
    </>
  );
}
