import { useState } from "react";
import type { RateShaper } from "@/lib/features/qos/config";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { Card } from "../ui/Card";
import { FIRST_QUEUE, QueueForm } from "./QueueForm";

export function RateShaping() {
  const shapers = useTable("rateShapers");
  const queues = useTable("portQueues").rows;
  const [vlan, setVlan] = useState("");
  const [queue, setQueue] = useState(FIRST_QUEUE);
  const current = shapers.find({ vlan }) ?? shapers.rows[0];

  function limitsOf({ loopback }: RateShaper): string {
    const own = queues.filter(({ port }) => port === loopback);
    return own.map(({ profile, maxbw }) => `${profile} ${maxbw}%`).join(", ") || "As the profiles";
  }

  return (
    <>
      <RowsCard
        table="rateShapers"
        title="Rate-shaped VLANs"
        note="The ports named here move into the VLAN, untagged."
        add="Shape a VLAN"
        empty="Rate shaping limits what ports take in, by sending it through the queues of a spare port in their VLAN."
        columns={["vlan", "loopback", "tag", "shaped", { header: "Limits", kind: "prose", value: limitsOf }]}
        removalNote={() => <p>Its ports stay in the VLAN, and take in traffic at their full speed.</p>}
        onSelect={(shaper) => setVlan(shaper.vlan)}
        isSelected={(shaper) => shaper === current}
      />
      {current && (
        <Card
          title={`Rate of ${current.vlan}`}
          note={`The maximum bandwidth of each queue of port ${current.loopback}, as a share of that port's speed.`}
        >
          <QueueForm ports={[current.loopback]} queue={queue} onQueue={setQueue} />
        </Card>
      )}
    </>
  );
}
