import { memo, type ReactNode } from 'react';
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

export const ActionMenu = memo(function ActionMenu({
  label,
  actions,
}: {
  label: string;
  actions: readonly Action[];
}): ReactNode {
  return (
    <MenuTrigger>
      <Button className="quiet">
        {label} <Icon name="down" />
      </Button>
      <Popover className="popover" placement="bottom end">
        <Menu className="options">
          {actions.map(({ label: text, detail, disabled, run }) => (
            <MenuItem key={text} className="option" textValue={text} isDisabled={disabled} onAction={run}>
              <Text slot="label">{text}</Text>
              {detail && <Text slot="description">{detail}</Text>}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
});
