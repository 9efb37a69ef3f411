import { Children, type ReactNode, useEffect, useRef, useState } from 'react';
import { clamp } from '../../../common/maths';
import { TURN } from '../../../common/units';
import { figure, unbroken } from '../../../common/words';
import { Boundary, Fold } from '../../controls/parts';
import { prefersStillness } from '../../globe/webgl';
import { KIOSK, linkTo, markHistory } from '../../state/address';
import { notify } from '../../state/notices';
import { useEditor } from '../../state/editor';
import { pageAddress, showPage } from '../../state/page';
import { openUnchanged } from '../../state/session';
import { ShareButton } from './parts';
import { useStaged } from './stage';
import { type Step, STEPS } from './steps';
import { useProgress } from './use-progress';

/** How long a kiosk's tour stays on each step. */
export const TOUR_SECONDS = 16;

/** Down the slider, up it, and back, on its notches. */
function swept({ range: [least, most, step], initial }: Step['slider'], share: number): number {
  const swing = -Math.sin(TURN * share);
  const value = initial + swing * (swing < 0 ? initial - least : most - initial);
  return clamp(least + step * Math.round((value - least) / step), least, most);
}

function markOf({ choices, answer, because }: Step['prediction'], guess: number): string {
  return `${guess === answer ? 'You were right:' : 'Not quite: it is'} “${choices[answer]}”. ${because}`;
}

/** @param touring Whether the slider moves by itself. */
export function Lesson({ step, touring }: { step: Step; touring?: boolean }): ReactNode {
  const { id, title, words, task, slider, prediction, equations, View } = step;
  const [min, max, notch] = slider.range;
  const [dragged, setValue] = useState<number>();
  const [guess, setGuess] = useState<number>();
  const [marked, setMarked] = useState(false);
  const lever = useRef<HTMLInputElement>(null);
  // Moving the slider without a guess passes the question by.
  const asking = !touring && guess === undefined && dragged === undefined;
  if (!marked && guess !== undefined && dragged !== undefined && prediction.shownBy(dragged)) setMarked(true);
  const share = useProgress(Boolean(touring) && !prefersStillness(), TOUR_SECONDS);
  const value = touring ? swept(slider, share) : (dragged ?? slider.initial);
  const reading = useStaged((staged) => staged.reading);
  const next = STEPS[STEPS.indexOf(step) + 1];
  const text = `${figure(value, notch < 1 ? 1 : 0)} ${slider.unit}`;
  const openInPlanner = (): void => {
    if (useEditor.getState().past.length > 0)
      notify('info', 'Your own plan is one Undo away, and under Open → Saved work.');
    markHistory();
    openUnchanged({
      scenario: step.scenario(value),
      selection: useStaged.getState().selection ?? 'soonest',
      workspace: 'flyover',
    });
  };
  useEffect(() => void scrollTo(0, 0), []);
  return (
    <>
      <section className="page" aria-label="Lesson">
        <h2>{title}</h2>
        <p className="words">{words}</p>
        <div className="lever">
          {asking ? (
            <div className="question" role="group" aria-label="Your prediction">
              <p>
                <span className="dim">Guess first: </span>
                {prediction.question}
              </p>
              {prediction.choices.map((choice, k) => (
                <button key={choice} type="button" onClick={() => [setGuess(k), lever.current?.focus()]}>
                  {choice}
                </button>
              ))}
            </div>
          ) : (
            <p role="status" aria-label="Task" className={marked ? 'marked' : undefined}>
              {guess === undefined
                ? task
                : marked
                  ? markOf(prediction, guess)
                  : `You guessed “${prediction.choices[guess]}”. ${task}`}
            </p>
          )}
          <p className="spread" aria-hidden="true">
            <span className="dim">{slider.label}</span>
            <strong>{text}</strong>
          </p>
          <input
            ref={lever}
            type="range"
            aria-label={slider.label}
            aria-valuetext={text}
            {...{ min, max, value }}
            step={notch}
            onChange={({ target }) => setValue(+target.value)}
          />
          <p
            role="status"
            aria-label="What happens"
            aria-live={touring ? 'off' : undefined}
            className="reading"
          >
            {!asking && reading && unbroken(reading)}
          </p>
        </div>
        <Fold title="The equations">
          <dl className="equations">
            {equations(value).map(({ lines, meaning }) => (
              <div key={meaning}>
                <dt>{Children.toArray(lines)}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </Fold>
        <div className="page-actions">
          {!KIOSK && (
            <>
              <button type="button" onClick={openInPlanner}>
                Open in the planner
              </button>
              <ShareButton
                label="Link"
                link={linkTo(pageAddress({ step: id }))}
                about="This link opens this step of the lesson."
              />
            </>
          )}
          <button
            type="button"
            className="primary"
            onClick={() => showPage({ step: next?.id ?? 'challenge' })}
          >
            {next ? 'Next' : 'Play the challenge'}
          </button>
        </div>
      </section>
      <div className={asking ? 'page-plot veiled' : 'page-plot'}>
        <Boundary fallback="This plot could not be drawn.">
          <View value={value} onValue={setValue} />
        </Boundary>
      </div>
    </>
  );
}
