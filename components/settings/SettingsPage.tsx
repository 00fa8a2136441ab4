"use client";

import { ArrowLeft } from "lucide-react";
import Link from "next/link";
import { ConsoleOperators } from "../accounts/ConsoleOperators";
import { useOperator } from "../api/queries";
import { ConsoleFrame } from "../frames/ConsoleFrame";
import { buttonClass } from "../ui/Button";
import { Tabs } from "../ui/Tabs";
import { ApiTokens } from "./ApiTokens";
import { Destinations } from "./Destinations";
import { RadiusSettings } from "./RadiusSettings";

export function SettingsPage() {
  const operator = useOperator();
  const isAdmin = operator?.level === "admin";
  const back = (
    <Link href="/" prefetch={false} className={buttonClass()}>
      <ArrowLeft size={15} aria-hidden />
      Switches
    </Link>
  );
  return (
    <ConsoleFrame title="Settings" actions={back}>
      {operator && (
        <Tabs
          tabs={{
            Destinations: isAdmin && <Destinations />,
            Operators: isAdmin && <ConsoleOperators />,
            RADIUS: isAdmin && <RadiusSettings />,
            "API tokens": <ApiTokens />,
          }}
        />
      )}
    </ConsoleFrame>
  );
}
