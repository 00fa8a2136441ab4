/** The rows of the VLAN that a show command names, or all of them if it names none. */
export function inVlan<R extends { readonly vlan: string | null }>(rows: readonly R[], vlan: string | undefined): R[] {
  return rows.filter((row) => vlan === undefined || row.vlan === vlan);
}
