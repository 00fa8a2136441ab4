"use client";

import { useState } from "react";
import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";
import { ServerChoices } from "./ServerChoices";
import { ServerForm } from "./ServerForm";
import { ServiceCard } from "./ServiceCard";
import { serverName, type ServerKey } from "./services";

const ACCOUNTING = "Reports each session.";

export function AuthenticationPage() {
  const { radius, tacacs } = useTable("authentication").get();
  const [editing, setEditing] = useState<ServerKey>();
  const checker = radius ? "RADIUS" : tacacs ? "TACACS+" : "the switch's own accounts";
  return (
    <Page note={`Logins are checked by ${checker}`}>
      <Tabs
        tabs={{
          RADIUS: (
            <>
              <ServiceCard
                service="radius"
                note="Checks management sessions and network logins."
                fields={["radius", "radiusTimeout"]}
                onEdit={setEditing}
              />
              <ServiceCard
                service="radius-accounting"
                note={ACCOUNTING}
                fields={["radiusAccounting", "radiusAccountingTimeout"]}
                onEdit={setEditing}
              />
            </>
          ),
          "TACACS+": (
            <>
              <ServiceCard
                service="tacacs"
                note="Checks management sessions."
                fields={["tacacs", "tacacsTimeout", "tacacsAuthorization"]}
                onEdit={setEditing}
              />
              <ServiceCard
                service="tacacs-accounting"
                note={ACCOUNTING}
                fields={["tacacsAccounting", "tacacsAccountingTimeout"]}
                onEdit={setEditing}
              />
            </>
          ),
          "Servers by session": <ServerChoices />,
        }}
      />
      {editing && <ServerForm key={serverName(editing)} server={editing} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
