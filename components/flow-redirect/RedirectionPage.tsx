"use client";

import type { FlowRedirect } from "@/lib/features/flow-redirect/config";
import { RowsCard } from "../forms/RowsCard";
import { Page } from "../frames/Page";
import { withPort } from "../nat/wording";

export function RedirectionPage() {
  return (
    <Page>
      <RowsCard
        table="flowRedirects"
        title="Redirection rules"
        note="The best match wins: by port, then destination, then source."
        add="New rule"
        empty="A rule sends routed traffic to web caches, or to a router of your choice, whatever the routing table says."
        fields={["name", "protocol", "destination", "destinationPort", "source", "sourcePort", "nextHops", "enabled"]}
        columns={[
          "name",
          "protocol",
          { header: "To", kind: "code", value: (row: FlowRedirect) => withPort(row.destination, row.destinationPort) },
          { header: "From", kind: "code", value: (row: FlowRedirect) => withPort(row.source, row.sourcePort) },
          "nextHops",
          "enabled",
        ]}
      />
    </Page>
  );
}
