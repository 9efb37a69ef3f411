import type { ReactNode } from 'react';
import { version } from '../../../package.json';
import { Sheet } from '../controls/overlays';

export default function AboutDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Sheet title={`Overfly ${version}`} onClose={onClose}>
      <p>
        A satellite that drops a little lower goes round sooner, and one that rises goes round later.
        Meanwhile the Earth turns, so a gentle push days ahead moves its track by hundreds of kilometres.
        Overfly finds every such manoeuvre that ends over your target.
      </p>
      <p>
        The method is Ciara McGrath's:{' '}
        <cite>
          Analytical Methods for Satellite Constellation Reconfiguration and Reconnaissance using Low-Thrust
          Manoeuvres
        </cite>
        , PhD thesis, University of Strathclyde, 2018.
      </p>
      <p className="dim">
        Globe: CesiumJS. Imagery, coasts and borders: Natural Earth. Towns: GeoNames, CC BY 4.0. Gravity:
        EGM96, by NASA and NIMA. Atmosphere: Vallado. Current orbits, when you ask for them: CelesTrak.
      </p>
      <p className="dim">
        MIT licence. <a href="licences.md">The libraries' licences</a>. Everything runs in your browser.
      </p>
    </Sheet>
  );
}
