import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { GLOSSARY } from './glossary';

/** A label that explains itself on hover or on a tap, if the glossary has it. */
export function Term({ children }: { children: string }): ReactNode {
  const meaning = GLOSSARY[children];
  if (!meaning) return children;
  return (
    <DialogTrigger>
      <Button className="term" excludeFromTabOrder aria-label={`Explain: ${children}`}>
        <span title={meaning}>{children}</span>
      </Button>
      <Popover className="popover hint" placement="bottom start">
        <Dialog aria-label={children}>{meaning}</Dialog>
      </Popover>
    </DialogTrigger>
  );
}
