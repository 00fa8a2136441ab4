import type { Profile } from "@/lib/features/qos/config";
import type { Direction } from "@/lib/features/qos/queues";
import { portSpec } from "@/lib/hardware/inventory";
import type { Operation } from "@/lib/switch/draft/edits";
import { describePorts, type PortList } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { useTable } from "../draft/tables";
import { useInventory } from "../faceplate/useInventory";
import { SettingFields } from "../forms/Settings";
import { Button } from "../ui/Button";
import { FieldGrid, Segments } from "../ui/fields";

export interface QueueChoice {
  readonly profile: Profile;
  readonly direction: Direction;
}

export const FIRST_QUEUE: QueueChoice = { profile: "QP1", direction: "egress" };

const DIRECTIONS = [
  { value: "egress", label: "Egress" },
  { value: "ingress", label: "Ingress" },
] as const;

interface Props {
  readonly ports: PortList;
  readonly queue: QueueChoice;
  onQueue(queue: QueueChoice): void;
}

/** One queue of some ports: it follows its profile, or has settings of its own that start as the profile's. */
export function QueueForm({ ports, queue, onQueue }: Props) {
  const { stage } = useDraft();
  const inventory = useInventory();
  const profiles = useTable("qosProfiles");
  const queues = useTable("portQueues");

  const hasIngress = ports.every((port) => !portSpec(inventory, port).ethernet);
  const { profile } = queue;
  const direction = hasIngress ? queue.direction : "egress";
  const keys = ports.map((port) => ({ profile, port, direction }));
  const following = keys.filter((key) => !queues.find(key));
  const subject = capitalise(describePorts(ports));

  function override(): void {
    const { minbw, maxbw, priority, minbuf, maxbuf } = profiles.get({ name: profile });
    const values = { minbw, maxbw, priority, minbuf, maxbuf };
    stage(
      `${subject}: own settings for ${profile}`,
      following.map((key): Operation => ({ op: "create", table: "portQueues", values: { ...key, ...values } })),
    );
  }

  function follow(): void {
    const removals = keys.map((key): Operation => ({ op: "remove", table: "portQueues", key }));
    stage(`${subject}: follow ${profile}`, removals);
  }

  return (
    <div className="flex flex-col gap-3.5 border-t pt-3.5">
      <div className="flex flex-wrap items-center gap-2">
        <Segments<Profile>
          label="Queue"
          choices={profiles.rows.map(({ name }) => ({ value: name as Profile, label: name }))}
          value={profile}
          onChange={(chosen) => onQueue({ profile: chosen, direction })}
        />
        {hasIngress && (
          <Segments<Direction>
            label="Direction"
            choices={DIRECTIONS}
            value={direction}
            onChange={(chosen) => onQueue({ profile, direction: chosen })}
          />
        )}
        {following.length > 0 && <Button onPress={override}>Set separately</Button>}
        {following.length < keys.length && <Button onPress={follow}>Follow the profile</Button>}
      </div>
      {following.length > 0 ? (
        <p className="text-muted">
          This queue follows profile {profile} on {describePorts(following.map(({ port }) => port))}.
        </p>
      ) : (
        <FieldGrid>
          <SettingFields table="portQueues" keys={keys} />
        </FieldGrid>
      )}
    </div>
  );
}
