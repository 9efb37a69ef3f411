import { memo, type ReactNode, Suspense, useState } from 'react';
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

/** The titles come as one string, so that the list is built again only when they change. */
const Titles = memo(function Titles({ joined }: { joined: string }) {
  return (
    <TabList className="tab-list" aria-label="Plots">
      {joined.split('\n').map((each) => (
        <Tab key={each} id={each}>
          {each}
        </Tab>
      ))}
    </TabList>
  );
});

export function PlotTabs({ plots, raise, onChange }: Props): ReactNode {
  const titles = Object.keys(plots).filter((title) => plots[title] !== false);
  const [asked, setAsked] = useState({ title: titles[0], seen: raise?.because });
  const [tall, setTall] = useState(false);
  const wanted = raise?.because && raise.because !== asked.seen ? raise.title : asked.title;
  const title = titles.includes(wanted) ? wanted : titles[0];
  return (
    <Tabs
      className={tall ? 'tabs plots enlarged' : 'tabs plots'}
      selectedKey={title}
      onSelectionChange={(key) => [
        setAsked({ title: String(key), seen: raise?.because }),
        onChange?.(String(key)),
      ]}
    >
      <Titles joined={titles.join('\n')} />
      <IconButton
        icon={tall ? 'down' : 'up'}
        label={tall ? 'Make the plots smaller' : 'Make the plots larger'}
        onClick={() => setTall(!tall)}
      />
      <TabPanel key={title} id={title} className="plot-panel">
        <Boundary fallback="This plot could not be drawn.">
          <Suspense>{plots[title] ?? <p className="placeholder">Nothing to plot yet.</p>}</Suspense>
        </Boundary>
      </TabPanel>
    </Tabs>
  );
}
