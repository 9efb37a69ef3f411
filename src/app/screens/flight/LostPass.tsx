import type { ReactNode } from 'react';
import { chanceText, dateText, speedText } from '../../../common/words';
import { deltaVOfFirings } from '../../../manoeuvre/firing-train';
import { isGoingHome } from '../../../planning/flight/flight';
import type { Standing } from '../../../planning/flight/update';
import { tryToAmend } from '../../state/flight';

/** What can be done instead: each choice is an update, and can be undone. */
export function LostPass({ standing: { alternatives, wayHome, flight } }: { standing: Standing }): ReactNode {
  return (
    <div className="lost-pass" role="group" aria-label="Next passes">
      <p className="dim">
        {alternatives.length > 0 ? 'Fly to a later pass instead:' : 'No later pass is within your limits.'}
      </p>
      {alternatives.map(({ time, burns, successProbability }, k) => (
        <button key={time} type="button" onClick={() => tryToAmend({ take: k + 1 })}>
          <span>{dateText(time).slice(0, 16)} UTC</span>
          <span className="dim">
            {speedText(deltaVOfFirings(burns))}, chance {chanceText(successProbability)}
          </span>
        </button>
      ))}
      {!isGoingHome(flight) && (
        <button type="button" onClick={() => tryToAmend({ take: 'home' })}>
          <span>
            {flight.problem.search.ending === 'stay' ? 'Stop firing' : 'Just go back to the intended orbit'}
          </span>
          <span className="dim">{speedText(deltaVOfFirings(wayHome))}</span>
        </button>
      )}
    </div>
  );
}
