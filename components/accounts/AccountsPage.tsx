"use client";

import { Page } from "../frames/Page";
import { ConsoleOperators } from "./ConsoleOperators";
import { SwitchAccounts } from "./SwitchAccounts";

export function AccountsPage() {
  return (
    <Page>
      <SwitchAccounts />
      <ConsoleOperators />
    </Page>
  );
}
