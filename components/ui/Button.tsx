import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps } from "react-aria-components";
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

interface Props extends Omit<ButtonProps, "children" | "className"> {
  readonly variant?: keyof typeof VARIANTS;
  readonly icon?: LucideIcon;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Button({ variant, icon: Icon, className, children, ...props }: Props) {
  return (
    <AriaButton {...props} className={classes(buttonClass(variant), className)}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </AriaButton>
  );
}

export function IconButton({
  label,
  icon: Icon,
  className,
  ...props
}: Omit<Props, "children" | "variant"> & { label: string; icon: LucideIcon }) {
  return (
    <AriaButton {...props} aria-label={label} className={classes(BASE, VARIANTS.quiet, "size-7", className)}>
      <Icon size={15} aria-hidden>
        <title>{label}</title>
      </Icon>
    </AriaButton>
  );
}
