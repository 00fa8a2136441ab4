import type { FormEvent, ReactNode } from "react";
import { Button } from "./Button";
import { Notice } from "./Notice";
import { useOverlays } from "./useOverlays";

interface Props {
  readonly title: string;
  /** The label of the button that goes ahead. Without one, the dialog only shows something. */
  readonly confirm?: string;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  readonly wide?: boolean;
  readonly error?: string;
  /** Further buttons. */
  readonly actions?: ReactNode;
  onConfirm?(): void;
  onClose(): void;
  readonly children: ReactNode;
}

/** A modal question or short form. Render it only while it is open. */
export function Dialog({
  title,
  confirm,
  danger,
  disabled,
  wide,
  error,
  actions,
  onConfirm,
  onClose,
  children,
}: Props) {
  const overlays = useOverlays();
  if (!overlays) return null;

  function submit(event: FormEvent): void {
    event.preventDefault();
    // React passes events up through portals, to a drawer's form behind this one.
    event.stopPropagation();
    if (!disabled) onConfirm?.();
  }
  return (
    <overlays.ModalBox title={title} danger={danger} wide={wide} isDismissable={!confirm} onClose={onClose}>
      <form onSubmit={submit} className="@container flex flex-col gap-3.5">
        {children}
        {error && <Notice kind="error">{error}</Notice>}
        <div className="mt-1 flex flex-wrap justify-end gap-2">
          <Button onPress={onClose}>{confirm ? "Cancel" : "Close"}</Button>
          {actions}
          {confirm && (
            <Button type="submit" variant={danger ? "danger" : "primary"} isDisabled={disabled}>
              {confirm}
            </Button>
          )}
        </div>
      </form>
    </overlays.ModalBox>
  );
}
