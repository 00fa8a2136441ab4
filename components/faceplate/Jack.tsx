import { memo } from "react";
import type { Port } from "@/lib/values/ports";
import { classes } from "../ui/classes";

const FILLS = {
  solid: "bg-member",
  striped: "striped",
  hatched: "hatched",
  outlined: "bg-jack inset-ring-[1.5px] inset-ring-[#9c86f5]",
};

/** How a page marks a port. Each mark has a shape as well as a colour. */
export interface PortLook {
  readonly fill?: keyof typeof FILLS;
  /** Dimmed and struck through. */
  readonly disabled?: boolean;
  /** A triangle in the corner. */
  readonly alert?: boolean;
  /** A bar along the foot, from 0 to 1. */
  readonly load?: number;
  /** The same in words, for the tooltip and screen readers. */
  readonly text?: string;
}

interface Props extends PortLook {
  readonly id: string;
  readonly port: Port;
  readonly hasLink: boolean;
  readonly fibre: boolean;
  readonly selected: boolean;
  readonly focused: boolean;
}

/** A chassis has 768 of these, so one is drawn again only when it changes, and is a single plain box if it has no marks. */
export const Jack = memo(function Jack(props: Props) {
  const { id, port, hasLink, fibre, selected, focused, fill, disabled, alert, load = 0, text } = props;
  const number = port.slice(port.indexOf(":") + 1);
  const description = [`Port ${port}`, text, disabled ? "disabled" : hasLink && "link"].filter(Boolean).join(", ");
  return (
    <div
      id={id}
      role="option"
      aria-selected={selected}
      aria-label={description}
      title={description}
      data-port={port}
      className={classes(
        "h-[26px] min-w-0 cursor-pointer text-center font-mono text-[10px] leading-[26px] whitespace-nowrap outline-offset-2 outline-white hover:brightness-125",
        (disabled || hasLink || alert || load > 0) && "relative overflow-hidden",
        fibre ? "rounded-[7px]" : "rounded-[3px]",
        fill ? FILLS[fill] : "bg-jack",
        disabled ? "text-[#c9c9d6] line-through" : "text-white",
        selected && "ring-2 ring-picked",
        focused && "group-focus-visible/plate:outline-2",
      )}
    >
      {disabled && (
        <span className="absolute inset-0 bg-[linear-gradient(135deg,#0008_46%,#ff8a94_47%,#ff8a94_53%,#0008_54%)]" />
      )}
      {disabled ? <span className="relative">{number}</span> : number}
      {hasLink && <span className="absolute top-0.5 right-0.5 size-[5px] rounded-full bg-lit" />}
      {alert && (
        <span className="absolute top-0 left-0 border-t-8 border-r-8 border-t-[#ff6b76] border-r-transparent" />
      )}
      {load > 0 && (
        <span
          className="absolute bottom-0 left-0 h-[3px] min-w-0.5 bg-[#5eead4]"
          style={{ width: `${Math.min(1, load) * 100}%` }}
        />
      )}
    </div>
  );
});
