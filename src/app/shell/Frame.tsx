import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { fileName } from '../../common/words';
import { type Example, EXAMPLES } from '../../scenario/examples';
import { writeScenario } from '../../scenario/parse';
import { type Workspace, WORKSPACES } from '../../scenario/share';
import { IconButton } from '../controls/Icon';
import { type Action, ActionMenu } from '../controls/overlays';
import { pickFiles } from '../inputs/ImportForm';
import { markHistory } from '../state/address';
import { download } from '../state/download';
import { redo, undo, useEditor } from '../state/editor';
import { bringInAll } from '../state/imports';
import { FIRST_PAGE, showPage } from '../state/page';
import { exampleWork, openUnchanged, switchWorkspace } from '../state/session';
import { titleOf } from '../state/storage';

const DIALOGS = {
  share: lazy(() => import('./ShareDialog')),
  saved: lazy(() => import('./SavedDialog')),
  about: lazy(() => import('./AboutDialog')),
};

const TITLES: Record<Workspace, string> = {
  flyover: 'Flyover',
  constellation: 'Constellation',
  deploy: 'Deploy',
};

const EXAMPLE_ACTIONS = Object.values<Example>(EXAMPLES).map((example): Action => ({
  label: example.title,
  detail: example.summary,
  run: () => openUnchanged(exampleWork(example)),
}));

function saveScenario(): void {
  const { scenario } = useEditor.getState();
  download(fileName(titleOf(scenario), 'json'), writeScenario(scenario), 'application/json');
}

/** The header, and under it a workspace's panels. Learn has no `exports`, nor any work to undo or share. */
export function Frame({
  exports,
  children,
}: {
  exports?: readonly Action[];
  children: ReactNode;
}): ReactNode {
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const workspace = useEditor((state) => state.workspace);
  const canUndo = useEditor(({ past }) => past.length > 0);
  const canRedo = useEditor(({ future }) => future.length > 0);
  const Dialog = dialog && DIALOGS[dialog];
  const opening = useMemo(
    (): Action[] => [
      { label: 'A file…', detail: 'A scenario, orbits or targets', run: () => pickFiles(bringInAll) },
      { label: 'Saved work…', detail: 'Kept in this browser as you go', run: () => setDialog('saved') },
    ],
    [],
  );
  const exporting = useMemo(
    () => [{ label: 'Scenario: to open again', run: saveScenario }, ...(exports ?? [])],
    [exports],
  );
  return (
    <>
      <header className="header">
        <h1>
          <img src="icon.svg" alt="" /> Overfly
        </h1>
        <nav className="tab-list" aria-label="Workspaces">
          {WORKSPACES.map((each) => (
            <a
              key={each}
              href={`#w=${each}`}
              aria-current={exports && each === workspace ? 'page' : undefined}
              onClick={(event) => [event.preventDefault(), markHistory(), switchWorkspace(each)]}
            >
              {TITLES[each]}
            </a>
          ))}
          <a
            href="#w=learn"
            aria-current={exports ? undefined : 'page'}
            onClick={(event) => [event.preventDefault(), markHistory(), showPage(FIRST_PAGE)]}
          >
            Learn
          </a>
        </nav>
        <div className="header-tools">
          {exports && (
            <>
              {' '}
              <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
              <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
              <ActionMenu label="Examples" actions={EXAMPLE_ACTIONS} />
              <ActionMenu label="Open" actions={opening} />
              <button type="button" className="quiet" onClick={() => setDialog('share')}>
                Share
              </button>
              <ActionMenu label="Export" actions={exporting} />
            </>
          )}
          <button type="button" className="quiet" onClick={() => setDialog('about')}>
            About
          </button>
        </div>
      </header>
      <main className={exports ? 'workspace' : 'learn'}>{children}</main>
      <Suspense>{Dialog && <Dialog onClose={() => setDialog(undefined)} />}</Suspense>
    </>
  );
}
