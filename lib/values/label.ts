/** The MPLS label that asks the router before the egress to take the label off. */
export const IMPLICIT_NULL = 3;

export const hexDigits = (label: number) => label.toString(16).toUpperCase().padStart(5, "0");

export function formatLabel(label: number): string {
  return label === IMPLICIT_NULL ? "implicit null" : `0x${hexDigits(label)}`;
}
