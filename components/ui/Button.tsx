import type { LucideIcon } from "lucide-react";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { classes } from "./classes";

const VARIANTS = {
  plain: "border border-edge bg-surface hover:bg-sunken",
  primary: "bg-accent-solid font-medium text-white hover:brightness-110",
  danger: "border border-bad/40 bg-surface text-bad hover:bg-bad-soft",
  quiet: "text-muted hover:bg-sunken hover:text-ink",
};

const BASE =
  "inline-flex shrink-0 cursor-pointer items-center justify-center gap-1.5 rounded-md whitespace-nowrap disabled:cursor-default disabled:opacity-50";

export function buttonClass(variant: keyof typeof VARIANTS = "plain"): string {
  return classes(BASE, "h-8 px-3", VARIANTS[variant]);
}

interface BareProps extends Omit<ComponentProps<"button">, "onClick" | "disabled"> {
  readonly isDisabled?: boolean;
  onPress?(): void;
}

/** The browser's own button: a table has two in each row, and React Aria's is slow to draw. */
function BareButton({ isDisabled, onPress, ...props }: BareProps) {
  function press(event: MouseEvent<HTMLButtonElement>): void {
    // It may stand in a row that can be clicked too.
    event.stopPropagation();
    // Safari does not focus a clicked button, and a drawer or a dialog gives the focus back to whatever had it.
    if (onPress) event.currentTarget.focus();
    onPress?.();
  }
  return <button type="button" {...props} disabled={isDisabled} onClick={press} />;
}

interface Props extends BareProps {
  readonly variant?: keyof typeof VARIANTS;
  readonly icon?: LucideIcon;
  readonly children: ReactNode;
}

export function Button({ variant, icon: Icon, className, children, ...props }: Props) {
  return (
    <BareButton {...props} className={classes(buttonClass(variant), className)}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </BareButton>
  );
}

export function IconButton({
  label,
  icon: Icon,
  className,
  ...props
}: Omit<Props, "children" | "variant"> & { label: string; icon: LucideIcon }) {
  return (
    <BareButton {...props} aria-label={label} className={classes(BASE, VARIANTS.quiet, "size-7", className)}>
      <Icon size={15} aria-hidden>
        <title>{label}</title>
      </Icon>
    </BareButton>
  );
}
