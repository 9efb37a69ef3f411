import { createContext, memo, type ReactNode, use } from 'react';
import {
  Button,
  Dialog,
  Heading,
  Menu,
  MenuItem,
  MenuTrigger,
  Modal,
  ModalOverlay,
  Popover,
  Text,
} from 'react-aria-components';
import { Icon, IconButton } from './Icon';

export function Sheet({
  title,
  wide,
  onClose,
  children,
}: {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <ModalOverlay className="backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className={wide ? 'sheet wide' : 'sheet'}>
        <Dialog className="sheet-body">
          <div className="spread">
            <Heading slot="title">{title}</Heading>
            <IconButton icon="close" label="Close" onClick={onClose} />
          </div>
          {children}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

export interface Action {
  readonly label: string;
  readonly detail?: string;
  readonly disabled?: boolean;
  readonly run: () => void;
}

const Actions = createContext<readonly Action[]>([]);

function ActionList(): ReactNode {
  return (
    <Menu className="options">
      {use(Actions).map(({ label, detail, disabled, run }) => (
        <MenuItem key={label} className="option" textValue={label} isDisabled={disabled} onAction={run}>
          <Text slot="label">{label}</Text>
          {detail && <Text slot="description">{detail}</Text>}
        </MenuItem>
      ))}
    </Menu>
  );
}

const Trigger = memo(function Trigger({ label }: { label: string }) {
  return (
    <MenuTrigger>
      <Button className="quiet">
        {label} <Icon name="down" />
      </Button>
      <Popover className="popover" placement="bottom end">
        <ActionList />
      </Popover>
    </MenuTrigger>
  );
});

/** Exports change with every answer. They come by context, so that a closed menu is not drawn again. */
export function ActionMenu({ label, actions }: { label: string; actions: readonly Action[] }): ReactNode {
  return (
    <Actions value={actions}>
      <Trigger label={label} />
    </Actions>
  );
}
