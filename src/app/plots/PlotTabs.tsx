import { createContext, memo, type ReactNode, Suspense, use, useCallback, useState } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { IconButton } from '../controls/Icon';
import { Boundary } from '../controls/parts';

interface Props {
  /** By title. One that is false is left out, and one that is undefined has nothing to draw yet. */
  readonly plots: Readonly<Record<string, ReactNode>>;
  /** A tab to bring forward whenever `because` changes to something. */
  readonly raise?: { readonly title: string; readonly because: unknown };
  readonly onChange?: (title: string) => void;
}

const ShownPlot = createContext<ReactNode>(undefined);

function Plot(): ReactNode {
  return (
    <Boundary fallback="This plot could not be drawn.">
      <Suspense>{use(ShownPlot) ?? <p className="placeholder">Nothing to plot yet.</p>}</Suspense>
    </Boundary>
  );
}

/**
 * Tabs lay the page out whenever they are drawn. So the plot comes by context and the titles as one string, and a new
 * answer passes them by.
 */
const Panels = memo(function Panels({
  titles,
  title,
  onPick,
}: {
  titles: string;
  title: string;
  onPick: (title: string) => void;
}) {
  const [tall, setTall] = useState(false);
  return (
    <Tabs
      className={tall ? 'tabs plots enlarged' : 'tabs plots'}
      selectedKey={title}
      onSelectionChange={(key) => onPick(String(key))}
    >
      <TabList className="tab-list" aria-label="Plots">
        {titles.split('\n').map((each) => (
          <Tab key={each} id={each}>
            {each}
          </Tab>
        ))}
      </TabList>
      <IconButton
        icon={tall ? 'down' : 'up'}
        label={tall ? 'Make the plots smaller' : 'Make the plots larger'}
        onClick={() => setTall(!tall)}
      />
      <TabPanel key={title} id={title} className="plot-panel">
        <Plot />
      </TabPanel>
    </Tabs>
  );
});

export function PlotTabs({ plots, raise, onChange }: Props): ReactNode {
  const titles = Object.keys(plots).filter((title) => plots[title] !== false);
  const because = raise?.because;
  const [asked, setAsked] = useState({ title: titles[0], seen: because });
  const wanted = raise && because && because !== asked.seen ? raise.title : asked.title;
  const title = titles.includes(wanted) ? wanted : titles[0];
  const onPick = useCallback(
    (picked: string) => {
      setAsked({ title: picked, seen: because });
      onChange?.(picked);
    },
    [because, onChange],
  );
  return (
    <ShownPlot value={plots[title]}>
      <Panels titles={titles.join('\n')} title={title} onPick={onPick} />
    </ShownPlot>
  );
}
