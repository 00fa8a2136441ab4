"use client";

import { Download } from "lucide-react";
import { count } from "@/lib/values/wording";
import { useAction } from "../api/actions";
import { apiText } from "../api/client";
import { Page } from "../frames/Page";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { Code } from "../ui/Code";
import { downloadText } from "../ui/download";
import { Facts } from "../ui/Facts";

export function BundlePage() {
  const { name } = useSwitch();
  const collect = useAction(() => apiText("GET /api/switches/{name}/support-bundle", { params: { name } }), {
    success: null,
  });
  const text = collect.data;
  const fileName = `${name}-support.txt`;
  const collectButton = (
    <Button variant={text ? "plain" : "primary"} isDisabled={collect.isPending} onPress={() => collect.mutate()}>
      {text ? "Collect again" : "Collect"}
    </Button>
  );
  return (
    <Page>
      <Card title="One file for whoever helps you" actions={collectButton}>
        <Facts
          facts={[
            ["It holds", "The show screens, the log and the running configuration."],
            ["Removed", "Accounts, passwords, communities, trap receivers, keys and shared secrets."],
            ["Still there", "Addresses, names, descriptions and banners."],
            [
              "Kept lines",
              "Their syntax is unknown, so each is cut at the first word that announces a secret. Read them before you send the file.",
            ],
          ]}
        />
      </Card>
      {text && (
        <Card
          title={fileName}
          note={count(text.split("\n").length - 1, "line")}
          actions={
            <Button variant="primary" icon={Download} onPress={() => downloadText(fileName, text)}>
              Download
            </Button>
          }
        >
          <Code label="Support bundle" className="max-h-[55vh]">
            {text}
          </Code>
        </Card>
      )}
    </Page>
  );
}
